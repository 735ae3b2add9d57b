import { CameraComponent, FlameGame, Game, Rect, SlideTransition, World, WorldRoute } from 'flamelet';
import { expect, test } from 'vitest';
import { at, piece, run } from '../../support/pointing.js';
import { Page, pageRoute, route } from '../../support/routes.js';

class Level extends World<FlameGame> {
  readonly player;

  constructor(x: number) {
    super({ children: [new Page()] });
    this.player = this.add(piece({}, { position: at(x, 0) }));
  }

  override onLoad() {
    this.game.camera.follow(this.player, { snap: true });
  }
}
const level = (x, options?) => new WorldRoute(() => new Level(x), options);

test('its world is the game’s while it is in the stack, and the game gets its own back', async () => {
  const { game, router, page, frame } = await route({ title: pageRoute(), one: level(100), menu: pageRoute() });
  const { world, camera } = game;
  router.pushNamed('one');
  expect([frame().drawn, camera.viewfinder.x]).toEqual([['one'], 100]);
  router.pushNamed('menu');
  expect(frame()).toEqual({ updated: ['menu'], drawn: ['menu'] });
  expect(game.world === page('one') && camera.world === page('one') && game.camera === camera).toBe(true);
  router.popUntilNamed('title');
  frame();
  expect([
    game.world === world,
    camera.world === world,
    camera.isVisible,
    world.timeScale,
    camera.viewfinder.x,
  ]).toEqual([true, true, true, 1, 0]);
});

test.each([null, new SlideTransition()])('each world keeps its own view of the shared camera', async (transition) => {
  const { game, router, page, step } = await route({ one: level(100), two: level(900) }, { transition });
  const { viewfinder } = game.camera;
  viewfinder.zoom = 3;
  game.camera.setBounds(Rect.fromLTRB(0, 0, 200, 200));
  router.pushNamed('two');
  step(1);
  expect([viewfinder.x, viewfinder.zoom]).toEqual([900, 1]);
  router.pop();
  page('one').player.x = 500;
  step(1);
  expect([viewfinder.x, viewfinder.zoom]).toEqual([200, 3]);
  router.pushNamed('two');
  page('two').player.x = 700;
  step(1);
  step(0);
  expect([viewfinder.x, game.descendants().filter((one) => one instanceof CameraComponent).length]).toEqual([700, 1]);
});

test('a camera of its own is game.camera meanwhile, and a made one takes its HUD away', async () => {
  const camera = () => new CameraComponent({ hudComponents: [new Page()] });
  const { game, router, frame, tap } = await route({
    title: pageRoute(),
    one: level(100, { camera, maintainState: false }),
  });
  const original = game.camera;
  router.pushNamed('one');
  frame();
  const own = game.camera;
  tap(at(5, 5));
  expect([own === router.currentRoute.camera, own.viewfinder.x, own.viewport.firstChild().taps]).toEqual([
    true,
    100,
    1,
  ]);
  router.pop();
  frame();
  expect([game.camera === original, original.viewfinder.x, own.parent]).toEqual([true, 0, null]);
});

test('the shared camera’s HUD pauses with the level, and takes no input under a menu', async () => {
  const { game, router, tap, keyDown, tick } = await route({
    one: level(0),
    pause: pageRoute({ transparent: true, pausesBelow: true }),
  });
  const hud = game.camera.viewport.add(new Page());
  await tick();
  tap(at(5, 5));
  router.pushRoute(pageRoute({ transparent: true }));
  tap(at(5, 5));
  keyDown('KeyA');
  expect([hud.taps, hud.keys]).toEqual([1, []]);
  hud.updates = 0;
  await tick();
  router.pushNamed('pause');
  await tick();
  expect(hud.updates).toBe(1);
  router.pushReplacement(pageRoute());
  router.pushNamed('one');
  router.pushReplacement(pageRoute());
  await tick();
  expect(hud.updates).toBe(2);
});

test('a world or a camera that is assigned to the game joins the route', async () => {
  const { game, router, frame, page } = await route({
    one: level(0),
    pause: pageRoute({ transparent: true, pausesBelow: true }),
  });
  const first = page('one');
  game.camera = new CameraComponent();
  game.world = new Level(50);
  frame();
  router.pushNamed('pause');
  expect(frame()).toEqual({ updated: ['pause'], drawn: ['one', 'pause'] });
  expect([page('one') === game.world, first.isMounted, game.camera.viewfinder.x]).toEqual([true, false, 50]);
});

test('in a bare Game it brings a camera', async () => {
  const { frame } = await route(
    { one: new WorldRoute(() => new World({ children: [new Page()] })) },
    { game: new Game() },
  );
  expect(frame().drawn).toEqual(['one']);
});

test('a game that is stopped and started again is where it was, and a removed router gives the world back', async () => {
  const game = new FlameGame();
  const { world } = game;
  const { router, page, dispose } = await route({ one: level(100) }, { game });
  const first = page('one');
  dispose();
  const { step } = await run(game);
  expect([game.world === first, first.isMounted, game.camera.viewfinder.x]).toEqual([true, true, 100]);
  router.removeFromParent();
  step(0.1);
  expect([game.world === world, game.camera.world === world]).toEqual([true, true]);
});
