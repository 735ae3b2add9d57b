import { CameraComponent, ClipComponent, Draggable, DropZone, FixedSizeViewport, FlameGame } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { at, finger, near, piece, run } from '../../support/pointing.js';

/** The world's (0, 0) is at (400, 300) of the canvas, and the item is there. */
async function table(options = {}) {
  const game = new FlameGame();
  const log = [];
  const item = game.world.add(piece({}, { priority: 9, children: [new Draggable(options)] }));
  const mounted = await run(game);
  const zone = (name, parent, place, own = {}) => {
    const tell = (what) => () => log.push(`${what} ${name}`);
    const added = new DropZone({ onEnter: tell('enter'), onLeave: tell('leave'), onDrop: tell('drop'), ...own });
    parent.add(piece({}, { ...place, children: [added] }));
    mounted.step(0);
    return added;
  };
  const carry = (...points) => {
    mounted.pointerDown(at(410, 310));
    for (const point of points) mounted.pointerMove(point);
  };
  const dropAt = (point) => [carry(point), mounted.pointerUp(point)];
  return { ...mounted, item, log, zone, carry, dropAt };
}

test('of overlapping zones the front one alone is entered and dropped on, before onDragEnd', async () => {
  const onDrop = vi.fn();
  const { game, item, log, zone, carry, pointerUp } = await table({ onDrop });
  const front = zone('front', game.world, { position: at(130, 0), priority: 1 });
  zone('back', game.world, { position: at(100, 0) });
  item.onDragEnd = () => log.push('end');
  carry(at(510, 310), at(515, 310), at(540, 310));
  expect(front.state).toBe('accepting');
  pointerUp(at(540, 310));
  expect(log).toEqual(['enter back', 'leave back', 'enter front', 'leave front', 'drop front', 'end']);
  expect([onDrop.mock.calls, front.state, item.x]).toEqual([[[front]], 'idle', 130]);
});

test('a zone inside a zone wins, and hidden, clipped and carried ones do not count', async () => {
  const { game, item, log, zone, dropAt } = await table();
  const outer = zone('outer', game.world, { position: at(100, 0) });
  zone('inner', outer.parent, {});
  zone('hidden', game.world, { position: at(100, 0), isVisible: false });
  zone('clipped', game.world.add(new ClipComponent({ size: at(5, 5) })), { position: at(100, 0) });
  zone('own', item, {});
  dropAt(at(510, 310));
  expect(log).toEqual(['enter inner', 'leave inner', 'drop inner']);
});

test('a refused item glides back, also in a paused world, and the zone behind does not get it', async () => {
  const { game, item, log, zone, carry, pointerUp, step } = await table();
  zone('back', game.world, { position: at(100, 0) });
  const front = zone('front', game.world, { position: at(100, 0) }, { accepts: (offered) => offered !== item });
  game.world.timeScale = 0;
  carry(at(510, 310));
  expect(front.state).toBe('refusing');
  pointerUp(at(510, 310));
  step(0.075);
  expect(item.x).toBeCloseTo(12.5);
  step(0.1);
  expect([item.x, item.y, log]).toEqual([0, 0, []]);
});

test.each([
  ['refused', 200, 0],
  ['notDropped', 0, 0],
  ['never', 200, 100],
])('with returnWhen %s, a miss ends at %i and a refusal at %i', async (returnWhen, missed, refused) => {
  const { game, item, zone, dropAt } = await table({ returnWhen, returnDuration: 0 });
  zone('full', game.world, { position: at(100, 0) }, { accepts: () => false });
  dropAt(at(610, 310));
  expect(item.x).toBe(missed);
  item.x = 0;
  dropAt(at(510, 310));
  expect(item.x).toBe(refused);
});

test('an item that is caught on its way back keeps its home, and one that is placed meanwhile stays', async () => {
  const { item, dropAt, pointerDown, pointerMove, pointerUp, step } = await table({ returnWhen: 'notDropped' });
  dropAt(at(610, 310));
  step(0.075);
  pointerDown(at(435, 310));
  pointerMove(at(435, 400));
  step(1);
  expect(item.position).toMatchObject(near(25, 90));
  pointerUp(at(435, 400));
  step(1);
  expect(item.position).toMatchObject(near(0, 0));
  item.onDragEnd = () => (item.x = 77);
  dropAt(at(610, 310));
  step(1);
  expect(item.x).toBe(77);
});

test('zones are found in the HUD and through another camera, with the point in their own units', async () => {
  const { game, item, zone, dropAt } = await table();
  const onDrop = vi.fn();
  const minimap = game.add(
    new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 100, height: 100 }) }),
  );
  Object.assign(minimap.viewfinder, { zoom: 2, angle: Math.PI / 2, position: at(5000, 0) });
  zone('far', game.world, { position: at(5000, 0) }, { onDrop });
  zone('hud', game.camera.viewport, { position: at(700, 500), scale: at(2, 2) }, { onDrop });
  dropAt(at(720, 540));
  item.position = at(0, 0);
  dropAt(at(70, 10));
  expect(onDrop.mock.calls.map(([, point]) => point)).toMatchObject([near(10, 20), near(20, 10)]);
});

test('an item that was lifted into the HUD returns to its place in a zoomed world, with no jump', async () => {
  const { game, item, carry, pointerUp, step } = await table({ returnWhen: 'notDropped' });
  game.camera.viewfinder.zoom = 2;
  item.onDragStart = () => (item.parent = game.camera.viewport);
  carry(at(600, 310));
  step(0);
  const onCanvas = item.position.clone();
  pointerUp(at(600, 310));
  step(0);
  expect(game.camera.localToGlobal(item.position)).toMatchObject(near(onCanvas.x, onCanvas.y));
  step(1);
  expect([item.parent === game.world, item.x, item.y]).toEqual([true, 0, 0]);
});

test('a zone that the camera brings under a resting pointer is entered, and left when it fills or goes', async () => {
  const { game, log, zone, carry, step, pointerUp } = await table();
  let isFull = false;
  const slot = zone('slot', game.world, { position: at(1000, 0) }, { accepts: () => !isFull });
  carry(at(420, 310));
  game.camera.viewfinder.x = 1000;
  for (isFull of [false, true, false]) step(0);
  slot.parent.removeFromParent();
  pointerUp(at(420, 310));
  expect(log).toEqual(['enter slot', 'leave slot', 'enter slot', 'leave slot']);
});

test('removing the item, or stopping the game, leaves the zone with no drop', async () => {
  const { game, item, log, zone, carry, step, pointerUp, dispose } = await table({ returnWhen: 'notDropped' });
  zone('slot', game.world, { position: at(100, 0) });
  carry(at(510, 310));
  item.removeFromParent();
  step(1);
  pointerUp(at(510, 310));
  expect(item.parent).toBeNull();
  game.world.add(item).x = 0;
  step(0);
  carry(at(510, 310));
  dispose();
  expect(log).toEqual(['enter slot', 'leave slot', 'enter slot', 'leave slot']);
});

test('two items share a zone, which may remove what it takes; two fingers on one item drop it once', async () => {
  const { game, log, zone, pointerDown, pointerMove, pointerUp } = await table();
  const other = game.world.add(piece({}, { position: at(0, 100), children: [new Draggable()] }));
  const taken = [];
  const bin = zone(
    'bin',
    game.world,
    { position: at(100, 0) },
    { onDrop: (item) => [taken.push(item), item.removeFromParent()] },
  );
  for (const [id, y] of [
    [1, 310],
    [2, 410],
    [3, 420],
  ])
    pointerDown(at(410, y), finger(id));
  for (const id of [1, 2]) pointerMove(at(510, 310), finger(id));
  for (const id of [1, 2]) pointerUp(at(510, 310), finger(id));
  expect([taken.length, bin.state]).toEqual([1, 'accepting']);
  pointerUp(at(410, 420), finger(3));
  expect([taken[1] === other, taken.length, log.length, bin.state]).toEqual([true, 2, 4, 'idle']);
});

test('a tap drops nothing, drop() serves keys, and a handler that throws sends the item back', async () => {
  const { game, item, log, zone, tap, dropAt } = await table({ returnDuration: 0 });
  const home = zone('home', game.world, {});
  tap(at(410, 310));
  expect([home.drop(item), log]).toEqual([true, ['drop home']]);
  game.onError = vi.fn();
  zone('faulty', game.world, { position: at(100, 0) }, { onDrop: () => JSON.parse('{') });
  dropAt(at(510, 310));
  expect([game.onError.mock.calls.length, item.x]).toEqual([1, 0]);
  expect(() => new DropZone({ accepts: 'sword' })).toThrow(/accepts must be a function, but is "sword"/);
  expect(() => new Draggable({ returnWhen: true })).toThrow(/returnWhen must be one of refused/);
});
