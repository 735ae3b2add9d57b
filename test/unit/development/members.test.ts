import * as flamelet from 'flamelet';
import { Component, FlameGame, Game, PositionComponent, RectangleComponent, Vector2, World } from 'flamelet';
import { expect, test } from 'vitest';
import { watch } from './watch.js';

const size = new Vector2(10, 10);

test.each([
  ['onTapdown', 'onTapDown'],
  ['ontapdown', 'onTapDown'],
  ['onTapDwon', 'onTapDown'],
  ['on_tap_up', 'onTapUp'],
  ['onCollisionstart', 'onCollisionStart'],
  ['onColissionStart', 'onCollisionStart'],
  ['onCollisionEnter', 'onCollisionStart'],
  ['onDragUpdated', 'onDragUpdate'],
  ['onKeydown', 'onKeyDown'],
  ['onload', 'onLoad'],
  ['Update', 'update'],
  ['udpate', 'update'],
  ['rendr', 'render'],
  ['onpointerdown', 'onTapDown'],
  ['onClick', 'onTapUp'],
  ['onPointerOver', 'onHoverEnter'],
  ['preUpdate', 'update'],
  ['onResize', 'onGameResize'],
  ['onRender', 'render'],
])('a method named %s is reported once for all its instances, with %s as the cure', async (name, meant) => {
  class Crate extends PositionComponent {}
  Object.defineProperty(Crate.prototype, name, { value() {} });
  const { run } = await watch([new Crate({ size }), new Crate({ size })]);
  expect(run(3)).toEqual([`Flamelet: FlameGame > World > Crate: ${name} is never called. Did you mean ${meant}?`]);
});

test('a misspelt handler is found as a field, in a base class, on the game, and when assigned later', async () => {
  class Base extends PositionComponent {
    onHoverenter() {}
  }
  class Button extends Base {
    onTapup = () => {};
  }
  class Scene extends FlameGame {
    preload() {}
    backgroundcolor() {}
  }
  const late = new PositionComponent({ size });
  const { run } = await watch([new Button({ size }), late], new Scene());
  late.onclick = () => {};
  const names = run(1).map((text) => /(\w+) is never called/.exec(text)[1]);
  expect(names.sort()).toEqual(['backgroundcolor', 'onHoverenter', 'onTapup', 'onclick', 'preload']);
});

test('a game’s own helpers and callbacks are no mistake', async () => {
  class Door extends PositionComponent {
    onUpdate = () => {};
    updates = 0;
    onTapUp() {
      this.onClick();
    }
    update() {
      this.onUpdate();
    }
    onClick() {}
    onDestroy() {}
    onTapped() {}
    onKick() {}
    onCount() {}
    onDrawStart() {}
    unload() {}
    sender() {}
    updated() {}
    create() {}
    onTick() {}
    _update() {}
  }
  class Bomb extends Component {
    explode(door) {
      door.onDestroy();
    }
  }
  expect((await watch([new Door({ size }), new Bomb()])).run(3)).toEqual([]);
});

test.each(['size', 'position', 'x', 'angle', 'priority', 'width', 'scale', 'anchor', 'isVisible', 'children', 'game'])(
  'a field named %s is reported once, even with no value',
  async (name) => {
    class Crate extends PositionComponent {}
    const make = () => Object.defineProperty(new Crate(), name, { value: undefined, enumerable: true });
    const { run } = await watch([make(), make()]);
    expect(run(1)).toEqual([expect.stringContaining(`World > Crate: The field ${name} hides`)]);
  },
);

test('fields that hide the accessors of other classes are reported, those of a game before it loads', async () => {
  class Wall extends RectangleComponent {
    opacity = 0.5;
  }
  class MyGame extends FlameGame {
    canvasSize = new Vector2(1, 1);
    onLoad() {
      expect(console.warn).toHaveBeenCalledWith(expect.stringContaining("MyGame: The field canvasSize hides Game's"));
    }
  }
  const { warnings } = await watch([new Wall({ size })], new MyGame());
  expect(warnings.slice(1)).toEqual([expect.stringContaining("The field opacity hides PaintedComponent's")]);
});

test('fields that work are no mistake', async () => {
  class Card extends PositionComponent {
    debugMode = true;
    debugColor = 'red';
    key = 'card';
    cursor = 'grab';
    isDragged = false;
    isMounting = false;
    onTapDown = () => {};
    update = () => {};
    distance = 3;
    constructor(game) {
      super({ size });
      Object.defineProperty(this, 'game', { value: game, enumerable: true });
      this.x = 5;
    }
  }
  class Bare extends Game {
    world = this.add(new World());
    timeScale = 2;
  }
  const game = new Bare();
  expect((await watch([new Card(game)], game)).run(3)).toEqual([]);
});

test('opacity on a component with no paint is reported, whenever it is set', async () => {
  class Ghost extends PositionComponent {
    update(dt) {
      this.opacity = 0.5;
      this.opacity -= dt;
    }
  }
  const group = new PositionComponent();
  const { run } = await watch([group, new Ghost()]);
  expect(run(1)).toEqual([expect.stringContaining('Ghost: Setting opacity changes nothing')]);
  group.opacity = 0.5;
  expect(run(1).slice(1)).toEqual([expect.stringMatching(/> PositionComponent: Setting opacity.*treeOpacity/)]);
});

test.each([
  ['alpha', 'opacity'],
  ['rotation', 'angle'],
  ['zIndex', 'priority'],
  ['visible', 'isVisible'],
  ['eventMode', 'onTapDown'],
])('setting %s, as in other engines, points to %s', async (name, cure) => {
  const { run } = await watch([Object.assign(new RectangleComponent({ size }), { [name]: 1 })]);
  expect(run(1)).toEqual([expect.stringMatching(new RegExp(`Setting ${name} changes nothing.*${cure}`))]);
});

test('a property that the game reads or declares is its own', async () => {
  class Fog extends PositionComponent {
    opacity = 1;
    depth = 3;
    render(canvas) {
      canvas.multiplyOpacity(this.opacity);
    }
  }
  class Mist extends PositionComponent {
    opacity = 1;
    render(canvas) {
      const { opacity } = this;
      canvas.multiplyOpacity(opacity);
    }
  }
  const faded = Object.assign(new RectangleComponent({ size }), { opacity: 0.5 });
  expect((await watch([new Fog(), new Mist(), faded])).run(3)).toEqual([]);
});

test('no component of the engine that can be made with no options is itself a mistake', async () => {
  const made = Object.values(flamelet).flatMap((type) => {
    try {
      return type.prototype instanceof Component && !(type.prototype instanceof Game) ? [new type()] : [];
    } catch {
      return [];
    }
  });
  const game = Object.assign(new FlameGame(), { onError() {} });
  const { warnings } = await watch([new PositionComponent({ size, children: made })], game);
  expect(made.length).toBeGreaterThan(15);
  expect(warnings).toEqual([]);
});
