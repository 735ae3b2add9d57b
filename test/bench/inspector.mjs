// What the inspector costs a game of 100,000 components: node test/bench/inspector.mjs
import { startSite } from '../support/site.mjs';

/** Runs in the page. All times are milliseconds of the main thread. */
async function measure(kind) {
  const { FlameGame, GameWidget, Images, Sprite, SpriteComponent } = window.flamelet;
  class Mover extends SpriteComponent {
    update(dt) {
      this.x += dt;
    }
  }
  class Painter extends Mover {
    render(canvas) {
      super.render(canvas);
    }
  }
  const Class = { still: SpriteComponent, moving: Mover, 'own render': Painter }[kind];
  const picture = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  picture.getContext('2d').fillRect(0, 0, 4, 4);
  const sprite = new Sprite(new Images().add('dot', picture));
  const game = new FlameGame();
  for (let i = 0; i < 100_000; i++) {
    game.world.add(new Class({ sprite, position: { x: 8 * (i % 400), y: 8 * Math.floor(i / 400) } }));
  }
  const widget = new GameWidget({ game, parent: document.body, autoStart: false });
  await widget.ready;
  const time = (work) => {
    const start = performance.now();
    work();
    // Makes the browser do the layout that the work calls for.
    document.body.getBoundingClientRect();
    return +(performance.now() - start).toFixed(1);
  };
  const median = async (work) => {
    const times = [];
    for (let i = 0; i < 40; i++) {
      await new Promise(requestAnimationFrame);
      times.push(time(work));
    }
    return times.slice(15).sort((a, b) => a - b)[12];
  };
  const frame = () => median(() => widget.step(1 / 60));
  const result = { frame: await frame() };
  let inspector;
  result.open = time(() => (inspector = new window.Inspector({ widget })));
  const root = inspector.element.shadowRoot;
  const click = (text) => [...root.querySelectorAll('button')].find((button) => button.textContent === text).click();
  inspector.selected = game.world.lastChild();
  result['frame, tree'] = await frame();
  result.refresh = await median(() => inspector.refresh());
  const tree = root.querySelector('[role=tree]');
  result.scroll = await median(() => {
    tree.scrollTop -= 5000;
    inspector.refresh();
  });
  const search = Object.assign(root.querySelector('[type=search]'), { value: 'e' });
  result.search = time(() => search.dispatchEvent(new Event('input')));
  click('Pick');
  const sheet = document.elementFromPoint(402, 302);
  result.pick = await median(() =>
    sheet.dispatchEvent(new PointerEvent('pointermove', { clientX: 402, clientY: 302 })),
  );
  click('Time');
  result['frame, Time'] = await frame();
  inspector.dispose();
  result['frame after'] = await frame();
  return result;
}

const site = await startSite();
const results = {};
try {
  for (const kind of ['still', 'moving', 'own render']) {
    const page = await site.open();
    await page.evaluate('import("/src/inspector/index.ts").then((module) => Object.assign(window, module))');
    results[kind] = await page.evaluate(measure, kind);
    await page.close();
  }
} finally {
  await site.close();
}
console.table(results);
