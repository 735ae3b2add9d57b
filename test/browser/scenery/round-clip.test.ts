import {
  Anchor,
  ClipComponent,
  FlameGame,
  Gradient,
  Mesh,
  MeshComponent,
  Paint,
  PositionComponent,
  Random,
  Rect,
  RectangleComponent,
  RRect,
  Sprite,
  SpriteComponent,
  StaticLayer,
  TextComponent,
  TextureLayer,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { imageOf, loseAndRestore, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);
/** The rasteriser moves the corners of a turned quad by up to a sixteenth of a pixel, and an edge's coverage with them. */
const SNAPPING = 16;
const sprite = new Sprite(imageOf(8, 8, 'orange'));
const fill = (size, more) => new SpriteComponent({ sprite, position: v(-3), size: v(size + 6), ...more });

/** The same clip through the canvas, which uses a mask. */
class Masked extends PositionComponent {
  constructor({ builder, ...options }) {
    super(options);
    this.shape = builder(this.size);
  }

  renderTree(canvas) {
    const { x, y, angle, scale, anchor, size, shape } = this;
    canvas.translate(x, y);
    canvas.rotate(angle);
    canvas.scale(scale.x, scale.y);
    canvas.translate(-anchor.x * size.x, -anchor.y * size.y);
    if (shape instanceof RRect) canvas.clipRRect(shape);
    else canvas.clipRect(shape);
    for (const child of this.children) child.renderTree(canvas);
  }
}

async function draw(components, options = {}) {
  const game = new FlameGame();
  game.world.addAll(components);
  const widget = await show(game, { width: 65, ...options });
  widget.step(0);
  widget.step(0);
  return widget;
}

function largestGap(...widgets) {
  const [a, b] = widgets.map((widget) => pixelsOf(widget).data);
  expect(a.some((value, i) => i % 4 < 3 && value > 0)).toBe(true);
  return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
}

const rounded = (radius) => (size) =>
  radius ? RRect.fromLTRBR(0, 0, size.x, size.y, radius) : Rect.fromLTWH(0, 0, size.x, size.y);

test('200 round portraits, with what lies between them, take one draw call, and each covers a circle’s area', async () => {
  const portraits = Array.from({ length: 200 }, (_, i) => [
    ClipComponent.circle({
      position: v((i % 20) * 16 - 160, Math.floor(i / 20) * 16 - 80.3),
      size: v(12),
      children: [fill(12)],
    }),
    new RectangleComponent({ size: v(1), paint: new Paint({ color: 'blue' }) }),
  ]);
  const widget = await draw(portraits.flat(), { width: 330, height: 170 });
  expect(widget.stats.drawCalls).toBe(1);
  const { data } = pixelsOf(widget);
  const area = data.reduce((sum, value, i) => sum + (i % 4 ? 0 : value / 255), 0);
  expect(area / 200 / (Math.PI * 36)).toBeCloseTo(1, 1.7);
  await loseAndRestore(widget);
  widget.step(0);
  expect(pixelsOf(widget).data).toEqual(data);
});

test('one that is nearly out of view takes no draw call either', async () => {
  const widget = await draw(
    [-54, 0].map((x) => ClipComponent.circle({ position: v(x, 0), size: v(24), children: [fill(24)] })),
  );
  expect(widget.stats.drawCalls).toBe(1);
  expect([32, 44].map((y) => pixelAt(pixelsOf(widget), 0, y)[0])).toEqual([0, 255]);
});

test('turned, flipped and stretched, it is the picture that a mask gives', async () => {
  const scene = (Clip) => {
    const random = new Random(3);
    const gradient = Gradient.linear({ from: v(0), to: v(16, 0), colors: ['red', 'blue'] });
    return Array.from({ length: 9 }, (_, i) => {
      const children = [
        fill(16),
        new RectangleComponent({ position: v(-2, 8), size: v(20, 5), paint: new Paint({ gradient }) }),
        new TextComponent({ text: 'W', position: v(6, -6) }),
      ];
      const position = v((i % 3) * 21 - 21 + random.between(0, 1), Math.floor(i / 3) * 21 - 21);
      const scale = v(i % 2 ? -1 : 1, i % 4 ? 1 : 0.6);
      return new Clip({
        builder: rounded([8, 3, 0][i % 3]),
        size: v(16),
        position,
        scale,
        angle: i,
        anchor: Anchor.center,
        children,
      });
    });
  };
  const [cut, masked] = [
    await draw(scene(ClipComponent), { pixelRatio: 1.5 }),
    await draw(scene(Masked), { pixelRatio: 1.5 }),
  ];
  expect(cut.stats.drawCalls).toBe(1);
  expect(largestGap(cut, masked)).toBeLessThanOrEqual(SNAPPING);
});

const triangle = () => new MeshComponent({ mesh: new Mesh({ positions: [-9, -9, 50, -9, -9, 50] }) });
test.each([
  [
    'another round clip',
    (Clip) => [new Clip({ builder: rounded(10), position: v(8), size: v(20), children: [fill(20)] })],
  ],
  ['a mesh', () => [triangle()]],
  ['a static layer', () => [new StaticLayer({ children: [fill(24)] })]],
  ['a texture layer', () => [new TextureLayer({ size: v(24), children: [fill(24)] })]],
  ['two blend modes', () => [fill(24), fill(12, { paint: new Paint({ blendMode: 'multiply' }) })]],
  ['a huge sprite', () => [fill(900)]],
  ['nothing', () => []],
])('it clips %s as a mask does', async (_, childrenOf) => {
  const scene = (Clip) => [
    fill(4, { position: v(-30) }),
    new Clip({ builder: rounded(12), size: v(24), children: childrenOf(Clip) }),
    fill(4, { position: v(-16) }),
  ];
  expect(largestGap(await draw(scene(ClipComponent)), await draw(scene(Masked)))).toBeLessThanOrEqual(2);
});

test('under a shear, and inside layers, the corners stay clear', async () => {
  const portrait = (angle = 0) => ClipComponent.circle({ size: v(24), angle, children: [fill(24)] });
  for (const layer of [
    new StaticLayer({ children: [portrait()] }),
    new TextureLayer({ size: v(24), children: [portrait()] }),
  ]) {
    const pixels = pixelsOf(await draw([layer], { width: 64 }));
    expect([pixelAt(pixels, 33, 33)[0], pixelAt(pixels, 44, 44)[0]]).toEqual([0, 255]);
  }
  const sheared = (Clip) => [
    new PositionComponent({
      scale: v(1, 0.5),
      children: [new Clip({ builder: rounded(12), size: v(24), angle: 0.7, children: [fill(24)] })],
    }),
  ];
  expect(largestGap(await draw(sheared(ClipComponent)), await draw(sheared(Masked)))).toBeLessThanOrEqual(SNAPPING);
});
