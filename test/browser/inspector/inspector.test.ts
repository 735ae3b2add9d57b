import {
  Anchor,
  CameraComponent,
  Component,
  FixedSizeViewport,
  FlameGame,
  Paint,
  PositionComponent,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  StaticLayer,
} from 'flamelet';
import { Inspector } from 'flamelet/inspector';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ROAMS, SETTLED } from '../../../src/components/tree/tree-node.js';
import { box, imageOf, loseAndRestore, pixelAt, pixelsOf, show } from '../../support/stage.js';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const BLACK = [0, 0, 0, 255];
const at = (x, y = x) => ({ x, y });
const square = (color, options = {}) =>
  new RectangleComponent({ size: at(10), paint: new Paint({ color }), ...options });
const press = (target, key, options = {}) =>
  target.dispatchEvent(
    new KeyboardEvent('keydown', { key, code: key, bubbles: true, composed: true, cancelable: true, ...options }),
  );

/** A game of 64 × 64 with these in its world, and an inspector beside it. */
async function inspect(children = [], game = new FlameGame()) {
  game.world.addAll(children);
  const widget = await show(game);
  const inspector = new Inspector({ widget, parent: box(320, 600) });
  const root = inspector.element.shadowRoot;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const type = (input, text) => {
    input.focus();
    input.value = text;
    input.dispatchEvent(new Event('input'));
  };
  const field = (name) => root.querySelector(`[name="${name}"]`);
  const stage = widget.canvas.parentElement;
  return {
    ...{ game, widget, inspector, root, all, type, field, stage },
    tree: root.querySelector('[role=tree]'),
    selectedRow: () => root.querySelector('[role=treeitem][aria-selected=true]'),
    click: (text) =>
      all('button')
        .find((button) => button.textContent === text)
        .click(),
    edit(name, text) {
      type(field(name), text);
      press(field(name), 'Enter');
    },
    pick(x, y) {
      const { left, top } = widget.canvas.getBoundingClientRect();
      const options = { clientX: left + x, clientY: top + y, bubbles: true };
      document.elementFromPoint(left + x, top + y).dispatchEvent(new PointerEvent('pointerdown', options));
    },
    outlines: () => [...stage.querySelectorAll('polygon')].map((shape) => shape.getAttribute('points')),
    pixel: (x, y) => pixelAt(pixelsOf(widget), x, y),
    times: () =>
      Object.fromEntries(
        all('.times tbody tr').map(({ cells: [name, ...rest] }) => [
          name.textContent,
          rest.map((cell) => cell.textContent),
        ]),
      ),
  };
}

test('100,000 still sprites take a screenful of rows, and no way of looking takes one off the fast path', async () => {
  const sprite = new Sprite(imageOf(4, 4, 'red'));
  const sprites = Array.from(
    { length: 100_000 },
    (_, i) => new SpriteComponent({ sprite, position: at(8 * (i % 400), 8 * Math.floor(i / 400)) }),
  );
  const { widget, inspector, root, all, tree, type, click, pick, selectedRow, times } = await inspect(sprites);
  const before = sprites.map(({ _node }) => _node.flags);
  expect(before.every((flags) => flags & SETTLED && !(flags & ROAMS))).toBe(true);
  expect(root.querySelector('footer').textContent).toContain('100,006 components');

  inspector.selected = sprites[77_777];
  const row = selectedRow();
  expect([row.ariaLevel, row.ariaPosInSet, row.ariaSetSize]).toEqual(['3', '77778', '100000']);
  expect(tree.getAttribute('aria-activedescendant')).toBe(row.id);
  expect(row.getBoundingClientRect().top).toBeGreaterThan(tree.getBoundingClientRect().top);
  expect(row.getBoundingClientRect().bottom).toBeLessThan(tree.getBoundingClientRect().bottom);
  expect(all('[role=treeitem]').length).toBeLessThan(40);

  type(root.querySelector('[type=search]'), 'sprite');
  expect(root.querySelector('.search span').textContent).toBe('100,000 found');
  expect(all('[role=treeitem]').length).toBeLessThan(40);
  click('Pick');
  pick(42, 42);
  expect(sprites.indexOf(inspector.selected)).toBe(401);
  click('Time');
  widget.step(0);
  inspector.refresh();
  expect(times().SpriteComponent).toEqual(['100,000', '–', '–']);
  click('Drawing');
  expect(sprites.every(({ _node }, i) => _node.flags === before[i])).toBe(true);
});

test('the selected row stays put through adds, removals and sorting, and says when it has gone', async () => {
  const crowd = Array.from({ length: 300 }, () => new PositionComponent());
  const { game, widget, inspector, root, tree, field, selectedRow } = await inspect(crowd);
  const chosen = crowd[150];
  inspector.selected = chosen;
  const { top } = selectedRow().getBoundingClientRect();
  const changes = [
    [() => game.world.addAll([0, 0, 0].map(() => new Component({ priority: -1 }))), '154'],
    [() => game.world.removeAll(crowd.slice(0, 50)), '104'],
    [() => crowd.slice(200).map((other) => Object.assign(other, { priority: -2 })), '204'],
  ];
  for (const [change, place] of changes) {
    change();
    widget.step(0);
    inspector.refresh();
    expect([selectedRow().ariaPosInSet, selectedRow().getBoundingClientRect().top]).toEqual([place, top]);
  }
  chosen.removeFromParent();
  widget.step(0);
  inspector.refresh();
  expect([selectedRow(), field('x').disabled]).toEqual([null, true]);
  expect(root.querySelector('.properties').textContent).toContain('Removed from the game.');
  press(tree, 'ArrowDown');
  expect(crowd.indexOf(inspector.selected)).toBe(151);
});

test('the keys walk, open and close the tree, and none of them reaches the game', async () => {
  const child = new Component({ key: 'child' });
  const parent = new PositionComponent({ children: [child] });
  const { game, inspector, root, tree, type, selectedRow } = await inspect([parent]);
  const heard = [];
  game.onKeyDown = ({ code }) => heard.push(code);
  const after = (...keys) => {
    for (const key of keys) press(tree, key);
    return inspector.selected;
  };
  expect(after('ArrowDown')).toBe(game);
  expect(after('ArrowDown', 'ArrowDown')).toBe(parent);
  expect(selectedRow().ariaExpanded).toBe('false');
  expect(after('ArrowRight', 'ArrowRight')).toBe(child);
  expect(after('ArrowLeft', 'ArrowLeft', 'ArrowDown')).toBe(game.camera);
  expect(after('Home')).toBe(game);
  expect(after('End')).toBe(game.camera);
  const search = root.querySelector('[type=search]');
  type(search, '#chi');
  press(search, 'Enter');
  expect(inspector.selected).toBe(child);
  for (const button of root.querySelectorAll('header button')) press(button, 'KeyW');
  press(document.body, 'KeyA');
  expect(heard).toEqual(['KeyA']);
});

test('a paused game is picked topmost first, then deeper, and hears no click until picking ends', async () => {
  const [low, high] = [square('red'), square('blue')];
  const { game, inspector, tree, click, pick } = await inspect([low, high]);
  let taps = 0;
  high.onTapDown = () => taps++;
  click('Pause');
  click('Pick');
  const picked = [0, 0, 0].map(() => {
    pick(36, 36);
    return [low, high].indexOf(inspector.selected);
  });
  expect([picked, taps, game.paused]).toEqual([[1, 0, 1], 0, true]);
  press(tree, 'Escape');
  pick(36, 36);
  expect(taps).toBe(1);
});

test('the outline follows in the same frame, in each camera, and is no part of the picture', async () => {
  const hero = square('red', { anchor: Anchor.center });
  const game = new FlameGame();
  const minimap = new CameraComponent({
    world: game.world,
    viewport: new FixedSizeViewport({ width: 20, height: 20 }),
  });
  game.add(minimap);
  game.camera.viewfinder.zoom = 2;
  const { widget, inspector, outlines, pixel } = await inspect([hero], game);
  const { quads } = widget.stats;
  inspector.selected = hero;
  hero.x = 3;
  widget.step(0);
  expect(outlines()).toEqual(['28,22 48,22 48,42 28,42', '8,5 18,5 18,15 8,15']);
  expect([widget.stats.quads, pixel(28, 30), pixel(27, 30)]).toEqual([quads, RED, BLACK]);
  hero.removeFromParent();
  widget.step(0);
  expect(outlines()).toEqual([]);
});

test('edits are drawn while paused with no update, also inside a static layer and after a lost context', async () => {
  const [red, blue] = [square('red'), square('blue')];
  const { game, widget, inspector, field, edit, click, pixel } = await inspect([
    new StaticLayer({ children: [red, blue] }),
  ]);
  let updates = 0;
  game.update = () => updates++;
  click('Pause');
  inspector.selected = red;
  expect(pixel(36, 36)).toEqual(BLUE);
  edit('priority', '1');
  expect(pixel(36, 36)).toEqual(RED);
  await loseAndRestore(widget, () => edit('x', '-20'));
  expect([pixel(16, 36), pixel(36, 36), pixel(26, 36)]).toEqual([RED, BLUE, BLACK]);
  edit('width', ' 1.5e1 ');
  expect(pixel(26, 36)).toEqual(RED);
  press(field('y'), 'ArrowDown', { shiftKey: true });
  expect([pixel(16, 26), pixel(16, 36)]).toEqual([RED, BLACK]);
  field('visible').click();
  expect([pixel(16, 26), red.isVisible]).toEqual([BLACK, false]);
  inspector.selected = game.camera.viewfinder;
  edit('zoom', '3');
  expect([pixel(60, 60), updates]).toEqual([BLUE, 0]);
});

test('a bad value is explained and kept, and a draft is neither overwritten nor given to the next component', async () => {
  const [first, second] = [square('red'), square('blue')];
  const { game, inspector, root, field, type, edit } = await inspect([first, second]);
  const problemOf = (name, text) => {
    edit(name, text);
    inspector.refresh();
    expect([field(name).value, field(name).ariaInvalid]).toEqual([text, 'true']);
    const { textContent } = root.querySelector('[role=alert]');
    press(field(name), 'Escape');
    return textContent;
  };
  inspector.selected = first;
  expect(problemOf('x', '1,5')).toBe('x must be a number, such as 12.5, but is "1,5".');
  expect(problemOf('y', '')).toBe('y must be a number, such as 12.5, but is "".');
  expect(problemOf('angle', 'Infinity')).toContain('angle must be a number');
  expect(problemOf('width', '-1')).toBe('width must be 0 or more, but is -1.');
  expect(problemOf('opacity', '50')).toBe('opacity must be from 0 to 1, but is 50.');
  expect([first.x, first.y, first.angle, first.width, first.treeOpacity]).toEqual([0, 0, 0, 10, 1]);
  type(field('x'), '7');
  first.position = at(1, 2);
  inspector.refresh();
  expect([field('x').value, field('y').value]).toEqual(['7', '2']);
  inspector.selected = second;
  expect([first.x, second.x]).toEqual([7, 0]);
  inspector.selected = game.camera.viewfinder;
  expect(problemOf('zoom', '0')).toBe('zoom must be a number above 0, but is 0.');
});

test('Step pauses and runs one tick of the game’s own length', async () => {
  const { game, click, root } = await inspect();
  const ticks = [];
  game.update = (dt) => ticks.push(dt);
  click('Step');
  game.timeScale = 0.5;
  click('Step');
  game.fixedTimeStep = 0.02;
  click('Step');
  expect([ticks, game.paused]).toEqual([[1 / 60, 1 / 120, 0.02], true]);
  game.resumeEngine();
  expect(root.querySelector('.pause').textContent).toBe('Pause');
});

test('class names, keys, text, fields and image names stay text', async () => {
  const markup = '<img src=x>';
  const Odd = { [markup]: class extends SpriteComponent {} }[markup];
  const image = Object.assign(imageOf(4, 4, 'red'), { name: markup });
  const odd = Object.assign(new Odd({ key: markup, sprite: new Sprite(image) }), { text: markup, [markup]: markup });
  const { widget, inspector, root, stage, click, selectedRow, times } = await inspect([odd]);
  inspector.selected = odd;
  expect(selectedRow().textContent).toBe(`${markup}#${markup} "${markup}"`);
  click('Time');
  widget.step(0);
  inspector.refresh();
  expect(times()[markup][0]).toBe('1');
  click('Drawing');
  expect(root.querySelector('#Drawing tbody').textContent).toBe(`${markup}4 × 41`);
  expect([stage.querySelector('text').textContent, root.querySelector('img'), stage.querySelector('img')]).toEqual([
    markup,
    null,
    null,
  ]);
});

test('the Drawing tab explains each draw call, and pictures the atlas, also after a lost context', async () => {
  const sprite = new Sprite(imageOf(64, 64, 'red'));
  const multiplied = new SpriteComponent({ sprite, paint: new Paint({ blendMode: 'screen' }) });
  const { widget, inspector, root, all, click } = await inspect([new SpriteComponent({ sprite }), multiplied]);
  const ends = () => all('li').map((line) => line.textContent.split(':')[0]);
  click('Drawing');
  expect(ends()).toEqual(['1. blend mode', '2. end of frame']);
  await loseAndRestore(widget, () => {
    widget.step(0);
    inspector.refresh();
    expect(ends()).toEqual(['The last frame drew nothing.']);
  });
  inspector.refresh();
  expect(ends()).toHaveLength(2);
  const page = pixelsOf(root.querySelector('.pages canvas'));
  expect([pixelAt(page, 8, 8), pixelAt(page, 30, 8)[3]]).toEqual([RED, 0]);
});

/** A clock that moves only when it is told to, and classes that spend time on it. */
function spenders() {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const spend = (time) => {
    now += time;
  };
  class Bat extends Component {
    update() {
      spend(1);
    }
    render() {
      spend(2);
    }
  }
  class Boss extends Bat {
    update(dt) {
      super.update(dt);
      spend(10);
    }
    renderTree(canvas) {
      spend(20);
      super.renderTree(canvas);
    }
  }
  class Arrow extends Component {
    update = () => spend(5);
  }
  return { Bat, Boss, Arrow, spend, clock };
}

test('each class is charged its own time, without its children’s, the engine’s, or work outside a frame', async () => {
  const { Bat, Boss, Arrow, spend, clock } = spenders();
  const { game, widget, inspector, root, click, times } = await inspect([
    new Boss({ children: [new Bat(), new Bat()] }),
  ]);
  game._tree.afterUpdate.listen(() => spend(100));
  click('Time');
  game.world.addAll([new Arrow(), new Bat()]);
  game.add(new Bat());
  widget.step(0);
  game.updateTree(0);
  widget.step(0);
  await loseAndRestore(widget);
  widget.step(0);
  inspector.refresh();
  expect(root.querySelector('.times p').textContent).toBe('150.00 ms a frame, over 2 frames.');
  expect(times()).toMatchObject({
    Engine: ['', '100.00', '0.00'],
    Boss: ['1', '11.00', '22.00'],
    Bat: ['4', '4.00', '8.00'],
    Arrow: ['1', '5.00', '–'],
  });
  expect(Object.keys(times()).slice(0, 4)).toEqual(['Engine', 'Boss', 'Bat', 'Arrow']);

  class Mover extends Component {
    update() {}
  }
  game.world.addAll(Array.from({ length: 1000 }, () => new Mover()));
  clock.mockClear();
  widget.step(0);
  expect(clock.mock.calls.length).toBeLessThan(100);
});

test('two games that share classes are timed apart, and every method is put back in any order', async () => {
  const { Bat, Boss, Arrow } = spenders();
  const [arrow, changed] = [new Arrow(), new Arrow()];
  const holders = [
    arrow,
    Bat.prototype,
    Boss.prototype,
    Object.getPrototypeOf(FlameGame.prototype),
    CameraComponent.prototype,
  ];
  const members = () => holders.map((holder) => Object.getOwnPropertyDescriptors(holder));
  const one = await inspect([new Bat(), arrow, changed]);
  const two = await inspect([new Bat(), new Bat(), new Boss()]);
  const before = members();
  for (const { click } of [one, two]) click('Time');
  expect(Bat.prototype.update).not.toBe(before[1].update.value);
  for (const { widget } of [one, two]) widget.step(0);
  for (const { inspector } of [one, two]) inspector.refresh();
  expect([one.times().Bat, two.times().Bat, one.times().Boss]).toEqual([
    ['1', '1.00', '2.00'],
    ['2', '2.00', '4.00'],
    undefined,
  ]);
  const replacement = () => {};
  changed.update = replacement;
  one.click('Components');
  two.root.querySelector('.fold').click();
  expect(members()).toEqual(before);
  expect(changed.update).toBe(replacement);
});

test('an exception of a timed method is reported as it would have been', async () => {
  class Faulty extends Component {
    update(dt) {
      if (dt > 0) throw new Error('Broken.');
    }
  }
  const { game, widget, click } = await inspect([new Faulty()]);
  const reports = [];
  game.onError = (error, { path }) => reports.push(`${path}: ${error.message}`);
  click('Time');
  widget.step(1);
  expect(reports).toEqual(['FlameGame > World > Faulty: Broken.']);
});

test.each(['inspector', 'widget'])(
  'disposing the %s leaves no element, listener, timer, wrapper or pause',
  async (which) => {
    const hero = square('red');
    const game = new FlameGame();
    game.world.add(hero);
    const widget = await show(game);
    const stage = widget.canvas.parentElement;
    const signals = [
      widget._onFrame,
      game._onPausedChange,
      ...Object.values(game._tree).filter((value) => value?.listeners),
    ];
    const state = () => [
      stage.childElementCount,
      widget._lifetime.cleanUps.length,
      ...signals.map(({ listeners }) => listeners.length),
    ];
    const before = state();
    const { render } = RectangleComponent.prototype;
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const inspector = new Inspector({ widget });
    const root = inspector.element.shadowRoot;
    inspector.selected = hero;
    Object.assign(root.querySelector('[type=search]'), { value: 'rect' }).dispatchEvent(new Event('input'));
    for (const button of root.querySelectorAll('button'))
      if (/^(Pick|Pause|Time)$/.test(button.textContent)) button.click();
    expect([game.paused, vi.getTimerCount(), stage.childElementCount]).toEqual([true, 1, 3]);
    ({ inspector, widget })[which].dispose();
    if (which === 'inspector') expect(state()).toEqual(before);
    expect([game.paused, vi.getTimerCount(), stage.childElementCount, inspector.selected]).toEqual([false, 0, 1, null]);
    expect(RectangleComponent.prototype.render).toBe(render);
    inspector.dispose();
    inspector.refresh();
  },
);

test('a pause that the game began outlasts the inspector', async () => {
  const { game, inspector, click } = await inspect();
  game.paused = true;
  click('Step');
  inspector.dispose();
  expect(game.paused).toBe(true);
});

test('wrong arguments are refused by name', async () => {
  const { game, widget, inspector } = await inspect();
  expect(() => new Inspector({ widget: game })).toThrow('widget must be a GameWidget, but is an object (FlameGame).');
  expect(() => new Inspector({ widget, parent: null })).toThrow('parent must be an element, but is null.');
  expect(() => (inspector.selected = 'hero')).toThrow('selected must be a Component or null');
  expect(() => (inspector.selected = new FlameGame().world)).toThrow('selected must be in the inspected game');
  widget.dispose();
  expect(() => new Inspector({ widget })).toThrow('This widget has been disposed');
});
