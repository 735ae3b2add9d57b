import {
  Anchor,
  CameraComponent,
  ClipComponent,
  Component,
  FixedSizeViewport,
  FlameGame,
  PositionComponent,
  RectangleComponent,
  RectangleHitbox,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';
import { nodesUnder } from '../../../src/inspector/picking/nodes-under.js';

const at = (x, y = x) => ({ x, y });
const square = (key, x, y, options = {}) =>
  new RectangleComponent({ key, position: at(x, y), size: at(20), anchor: Anchor.center, ...options });

async function start(build) {
  const game = new FlameGame();
  build(game);
  await mountGame(game, { size: at(200) });
  return (x, y) => nodesUnder(game._node, at(x, y)).map(({ owner }) => owner.key ?? owner.constructor.name);
}

test('it looks through a moved, zoomed and turned camera, at a flipped child', async () => {
  const under = await start(({ world, camera }) => {
    const child = square('child', 40, 10, { size: at(4) });
    world.add(square('parent', 1020, 500, { scale: at(-1, 1), children: [child] }));
    Object.assign(camera.viewfinder, { position: at(1000, 500), zoom: 2, angle: Math.PI / 2 });
  });
  // The world's +x points up the screen. The parent is 20 that way, and the child 10 the other.
  expect([under(100, 60), under(119, 41), under(121, 60), under(100, 120), under(100, 125)]).toEqual([
    ['parent'],
    ['parent'],
    [],
    ['child'],
    [],
  ]);
});

test('the HUD is over the world, children over parents, and the backdrop under all', async () => {
  const under = await start(({ world, camera }) => {
    world.addAll([square('high', 0, 0, { priority: 1, children: [square('child', 10, 10)] }), square('low', 0, 0)]);
    camera.viewport.add(square('hud', 100, 100));
    camera.viewfinder.add(square('sight', 0, 0));
    camera.backdrop.add(square('sky', 100, 100));
  });
  expect(under(100, 100)).toEqual(['hud', 'sight', 'child', 'high', 'low', 'sky']);
});

test('children that are sorted by y are picked as they are drawn', async () => {
  const game = new FlameGame();
  game.world.sortChildrenByY = true;
  game.world.addAll([square('front', 0, 5), square('back', 0, 0)]);
  (await mountGame(game, { size: at(200) })).step(0);
  expect(nodesUnder(game._node, at(100)).map(({ owner }) => owner.key)).toEqual(['front', 'back']);
});

test('a minimap picks what it shows, inside its viewport only', async () => {
  const under = await start((game) => {
    const detail = square('detail', 0, 0);
    const minimap = new CameraComponent({
      world: game.world,
      viewport: new FixedSizeViewport({ width: 40, height: 40 }),
    });
    minimap.viewfinder.zoom = 0.5;
    minimap.hiddenComponents = [detail];
    game.world.addAll([square('hero', 0, 0), detail, square('far', 60, 0)]);
    game.add(minimap);
  });
  expect([under(20, 20), under(100, 100), under(50, 20)]).toEqual([['hero'], ['detail', 'hero'], []]);
});

test('what ignores events can be picked, but not what is hidden, faded out, flattened or clipped away', async () => {
  const under = await start(({ world }) =>
    world.addAll([
      Object.assign(square('deaf', 0, 0), { ignoreEvents: true }),
      new Component({ isVisible: false, children: [square('hidden', 0, 0)] }),
      new Component({ treeOpacity: 0, children: [square('faded', 0, 0)] }),
      square('flat', 0, 0, { scale: at(0, 1) }),
      ClipComponent.rectangle({ position: at(5), size: at(5), children: [square('clipped', 0, 0)] }),
    ]),
  );
  expect(under(100, 100)).toEqual(['deaf']);
  expect(under(107, 107).slice(0, 2)).toEqual(['clipped', 'deaf']);
});

test('a layer over the whole view, and then what draws nothing, come after the things that show through', async () => {
  class Rain extends PositionComponent {
    render() {}
  }
  const under = await start(({ world, camera }) => {
    world.add(square('hero', 0, 0, { children: [new RectangleHitbox()] }));
    camera.viewport.addAll([new Rain({ size: at(200) }), new PositionComponent({ key: 'zone', size: at(200) })]);
  });
  expect(under(100, 100)).toEqual(['hero', 'Rain', 'zone', 'RectangleHitbox']);
});
