import {
  CameraComponent,
  CircleComponent,
  ClipComponent,
  FixedSizeViewport,
  FlameGame,
  FragmentShader,
  Game,
  Paint,
  PositionComponent,
  RectangleComponent,
  StaticLayer,
  TextureLayer,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { difference, loseAndRestore, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);
const square = (color, x, y) => new RectangleComponent({ position: v(x, y), size: v(16), paint: new Paint({ color }) });

class Counted extends CircleComponent {
  renders = 0;
  render(canvas) {
    this.renders++;
    super.render(canvas);
  }
}

test('opacity fades the children as one picture', async () => {
  const layer = new TextureLayer({ children: [square('red', 0, 0), square('lime', 8, 8)] });
  layer.opacity = 0.4;
  const pixels = pixelsOf(await show(new Game({ children: [layer] })));
  expect([pixelAt(pixels, 4, 4), pixelAt(pixels, 12, 12)]).toEqual([
    [102, 0, 0, 255],
    [0, 102, 0, 255],
  ]);
});

test.each([
  ['the whole view', { angle: 0.4 }],
  ['a box', { size: v(20) }],
  ['a flipped, cached box', { size: v(20), scale: v(-1, 1), isCached: true }],
])('capturing %s gives the pixels of drawing directly, under two cameras', async (_name, options) => {
  const [direct, through] = await Promise.all(
    [PositionComponent, TextureLayer].map(async (Group) => {
      const game = new FlameGame();
      const children = [
        new StaticLayer({ children: [new CircleComponent({ radius: 4, position: v(1) })] }),
        ClipComponent.circle({ position: v(6), size: v(9), children: [square('orange', 0, 0)] }),
      ];
      game.world.add(new Group({ position: v(-3.3, -7.6), children, ...options }));
      game.camera.viewfinder.zoom = 1.37;
      game.add(
        new CameraComponent({
          world: game.world,
          viewport: new FixedSizeViewport({ width: 20, height: 20, position: v(3) }),
        }),
      );
      return pixelsOf(await show(game, { pixelRatio: 2 }));
    }),
  );
  expect(difference(through, direct).max).toBeLessThanOrEqual(2);
});

test('a shader’s uv runs over the layer’s box', async () => {
  const shader = new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) { return sampleImage(1.0 - uv); }' });
  const layer = new TextureLayer({ size: v(40), paint: new Paint({ shader }), children: [square('red', 0, 0)] });
  const pixels = pixelsOf(await show(new Game({ children: [layer] })));
  expect([15, 23, 24, 39, 40].map((at) => pixelAt(pixels, at, at)[0])).toEqual([0, 0, 255, 255, 0]);
});

test('a cached layer redraws only when it must, and returns after each lost context', async () => {
  const game = new FlameGame();
  const child = new Counted({ radius: 8 });
  const layer = game.world.add(new TextureLayer({ size: v(16), isCached: true, children: [child] }));
  const widget = await show(game);
  const redraws = (change) => {
    child.renders = 0;
    change();
    for (let i = 0; i < 4; i++) widget.step(0);
    return child.renders;
  };
  expect(redraws(() => (layer.x = -5))).toBe(0);
  expect(redraws(() => layer.invalidate())).toBe(1);
  expect(redraws(() => child.add(square('red', 8, 8)))).toBe(1);
  expect(redraws(() => (game.camera.viewfinder.zoom = 1.2))).toBe(1);
  const before = pixelsOf(widget);
  expect(pixelAt(before, 40, 46)).toEqual([255, 0, 0, 255]);
  for (let i = 0; i < 3; i++) {
    await loseAndRestore(widget, () => widget.step(0));
    expect(difference(pixelsOf(widget), before).max).toBe(0);
  }
});

test('zooming and removing layers leaves no texture behind', async () => {
  const game = new FlameGame();
  const widget = await show(game);
  for (let i = 1; i <= 20; i++) {
    const layer = game.world.add(new TextureLayer({ size: v(40), children: [square('red', 0, 0)] }));
    for (const zoom of [1, i / 3]) {
      game.camera.viewfinder.zoom = zoom;
      widget.step(0);
    }
    expect(widget.stats.atlas.ownTextures).toBe(1);
    layer.removeFromParent();
  }
  widget.step(0);
  expect(widget.stats.atlas.ownTextures).toBe(0);
});
