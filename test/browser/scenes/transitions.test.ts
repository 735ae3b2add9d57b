import {
  CameraComponent,
  ColorMatrixFilter,
  Curves,
  DomComponent,
  FadeTransition,
  FlameGame,
  Lighting,
  OverlayRoute,
  Paint,
  RectangleComponent,
  Route,
  RouterComponent,
  SlideTransition,
  Sprite,
  SpriteComponent,
  WipeTransition,
  World,
  WorldRoute,
} from 'flamelet';
import { expect, test } from 'vitest';
import { loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';

const SIDE = 64;
const timing = { duration: 1, curve: Curves.linear };
const box = (color, x, y, side) =>
  new RectangleComponent({ position: { x, y }, size: { x: side, y: side }, paint: new Paint({ color }) });
/** A picture is a ground colour, which overflows the canvas, with a square on it. */
const RED = ['#f00', '#ff0', 8] as const;
const BLUE = ['#00f', '#0f0', 40] as const;
const parts = ([ground, spot, at], shift) => [box(ground, shift - 200, -200, 400), box(spot, shift + at, at, 16)];

/** A world whose picture is far from its origin, so that only the right view shows it. */
function farWorld(picture) {
  const shift = picture[2] * 1000;
  const world = new World<FlameGame>({ children: parts(picture, shift) });
  world.onLoad = () => world.game.camera.follow({ position: { x: shift + SIDE / 2, y: SIDE / 2 } }, { snap: true });
  return world;
}
const kinds = {
  page: (picture) =>
    new Route(() =>
      Object.assign(box('#0000', 0, 0, 0), {
        onLoad() {
          this.addAll(parts(picture, 0));
        },
      }),
    ),
  shared: (picture) => new WorldRoute(() => farWorld(picture)),
  // A dim light and a filter that undoes it, each drawn through a pass.
  lit: (picture) =>
    new WorldRoute(() => {
      const world = farWorld(picture);
      world.onMount = () => {
        world.game.camera.lighting = new Lighting({ ambient: '#999' });
        world.game.camera.imageFilters = [new ColorMatrixFilter({ brightness: 2 })];
      };
      return world;
    }),
  own: (picture) => new WorldRoute(() => farWorld(picture), { camera: new CameraComponent() }),
};

async function stage(routes, { transition = null, game = new FlameGame(), ...options } = {}) {
  const router = game.add(new RouterComponent({ initialRoute: Object.keys(routes)[0], routes, transition }));
  const widget = await show(game, options);
  widget.step(0);
  return { router, widget, game };
}

function draw(context, [ground, spot, at], x = 0, y = 0, clip = [0, 0, SIDE, SIDE]) {
  context.save();
  context.translate(x, y);
  context.beginPath();
  context.rect(...clip);
  context.clip();
  context.fillStyle = ground;
  context.fillRect(0, 0, SIDE, SIDE);
  context.fillStyle = spot;
  context.fillRect(at, at, 16, 16);
  context.restore();
}

const transitions = {
  slide: [
    new SlideTransition(timing),
    (context, t) => {
      draw(context, RED, -SIDE * t);
      draw(context, BLUE, SIDE * (1 - t));
    },
  ],
  wipe: [
    new WipeTransition({ ...timing, from: 'top' }),
    (context, t) => {
      draw(context, RED);
      draw(context, BLUE, 0, 0, [0, 0, SIDE, SIDE * t]);
    },
  ],
  fade: [
    new FadeTransition({ ...timing, color: 'white' }),
    (context, t) => {
      draw(context, t < 0.5 ? RED : BLUE);
      context.fillStyle = `rgb(255 255 255 / ${1 - Math.abs(2 * t - 1)})`;
      context.fillRect(0, 0, SIDE, SIDE);
    },
  ],
} as const;

function expectPicture(widget, paint) {
  const { data } = painted(SIDE, SIDE, paint).pixels();
  const shown = pixelsOf(widget).data;
  expect(data.reduce((most, value, i) => Math.max(most, Math.abs(value - shown[i])), 0)).toBeLessThanOrEqual(2);
}

test.each([
  ['page', 'page'],
  ['page', 'shared'],
  ['shared', 'shared'],
  ['shared', 'own'],
  ['own', 'page'],
  ['lit', 'lit'],
])('slide, wipe and fade go from a %s route to a %s one and back', async (lower, upper) => {
  const { router, widget } = await stage({ a: kinds[lower](RED), b: kinds[upper](BLUE) });
  for (const [transition, paint] of Object.values(transitions)) {
    router.transition = transition;
    const expectAfter = (dt, t) => {
      widget.step(dt);
      expectPicture(widget, (context) => paint(context, t));
    };
    router.pushNamed('b');
    expectAfter(0.25, 0.25);
    // A pop in mid-push turns back from where it is, and so does the next push.
    router.pop();
    expectAfter(0.125, 0.125);
    router.pushNamed('b');
    expectAfter(0.625, 0.75);
    expectAfter(0.25, 1);
    router.pop();
    expectAfter(0.25, 0.75);
    expectAfter(1, 0);
  }
});

test('a pause menu fades in over a WorldRoute and its HUD, through a lost context', async () => {
  const pause = new Route(() => box('#fff', 0, 0, 32), { transparent: true, pausesBelow: true });
  const { router, widget, game } = await stage(
    { level: kinds.shared(BLUE), pause },
    { transition: new FadeTransition(timing) },
  );
  game.camera.viewport.add(box('#f00', 24, 0, 16));
  const paint = (opacity) => (context) => {
    draw(context, BLUE);
    context.fillStyle = '#f00';
    context.fillRect(24, 0, 16, 16);
    context.fillStyle = `rgb(255 255 255 / ${opacity})`;
    context.fillRect(0, 0, 32, 32);
  };
  router.pushNamed('pause');
  widget.step(0.5);
  await loseAndRestore(widget);
  expectPicture(widget, paint(0.5));
  widget.step(0.5);
  expectPicture(widget, paint(1));
  expect(widget.stats.drawCalls).toBe(1);
  router.previousRoute.treeOpacity = 0.5;
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 60, 20)[2]).toBeCloseTo(128, -0.5);
});

test.each(['slide', 'wipe'])('a %s leaves no seam on an odd canvas at pixel ratio 1.5', async (name) => {
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 41, height: 41 }) });
  const green = () => new WorldRoute(() => new World({ children: [box('#0f0', -500, -500, 1000)] }));
  const { router, widget } = await stage(
    { a: green(), b: green() },
    { game, transition: transitions[name][0], width: 41, height: 41, pixelRatio: 1.5 },
  );
  router.pushNamed('b');
  for (let i = 0; i < 16; i++) {
    widget.step(i < 8 ? 1 / 16 : 0.059);
    expect(pixelsOf(widget).data.filter((value, at) => at % 4 === 1 && value < 255).length).toBe(0);
  }
});

test('the default bar fills as files arrive, and leaving gives the atlas its room back', async () => {
  const url = painted(32, 32, (context) => draw(context, RED)).toDataURL();
  let finish = () => {};
  const load = (assets) =>
    Promise.all([assets.load(url), assets.own(new Promise((resolve) => (finish = () => resolve({ dispose() {} }))))]);
  const level = new Route(() => new SpriteComponent({ sprite: new Sprite(game.images.fromCache(url)) }), { load });
  const { router, widget, game } = await stage({ title: kinds.page(BLUE), level });
  router.pushNamed('level');
  const image = await game.images.load(url);
  await new Promise((resolve) => setTimeout(resolve));
  widget.step(0);
  expect([22, 42, 2].map((x) => pixelAt(pixelsOf(widget), x, 32)[0])).toEqual([255, 0x3c, 0]);
  finish();
  await game.ready();
  widget.step(0);
  expect([pixelAt(pixelsOf(widget), 2, 2), pixelAt(pixelsOf(widget), 40, 32)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 0, 255],
  ]);
  router.pop();
  widget.step(0);
  expect([image.isDisposed, image.slots.length]).toEqual([true, 0]);
});

test('an element that follows a component slides with its route', async () => {
  const element = document.createElement('div');
  const page = () => new DomComponent({ element, size: { x: 20, y: 20 } });
  const { router, widget } = await stage(
    { a: kinds.page(RED), b: new Route(page) },
    { transition: transitions.slide[0] },
  );
  router.pushNamed('b');
  widget.step(0.5);
  expect(element.getBoundingClientRect().left - widget.canvas.getBoundingClientRect().left).toBeCloseTo(32);
});

test.each(['declared', 'built'])(
  'a %s overlay is inert when covered, and hidden under an opaque route',
  async (kind) => {
    const button = Object.assign(document.createElement('button'), { textContent: 'Go' });
    const menu = kind === 'built' ? new OverlayRoute(() => button) : OverlayRoute.existing();
    const hint = new Route(() => box('#fff', 0, 0, 1), { transparent: true });
    const overlayBuilderMap = kind === 'built' ? {} : { menu: () => button };
    const { router } = await stage({ menu, hint, a: kinds.page(RED) }, { overlayBuilderMap });
    const state = () => {
      const { left, top } = button.getBoundingClientRect();
      return {
        isHit: document.elementFromPoint(left + 4, top + 4) === button,
        isSeen: button.checkVisibility({ visibilityProperty: true }),
      };
    };
    expect(state()).toEqual({ isHit: true, isSeen: true });
    router.pushNamed('hint');
    expect(state()).toEqual({ isHit: false, isSeen: true });
    router.pushNamed('a');
    expect(state()).toEqual({ isHit: false, isSeen: false });
    router.popUntilNamed('menu');
    expect(state()).toEqual({ isHit: true, isSeen: true });
    router.pushReplacementNamed('a');
    expect(button.isConnected).toBe(false);
  },
);
