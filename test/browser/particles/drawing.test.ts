import {
  Anchor,
  CircleComponent,
  CircleParticle,
  ColorEffect,
  ColorFilter,
  Game,
  PackedSprite,
  Paint,
  PaintParticle,
  ParticleEmitterComponent,
  ParticleSystemComponent,
  PositionComponent,
  Rect,
  Sprite,
  SpriteAnimation,
  SpriteAnimationParticle,
  SpriteComponent,
  SpriteParticleRenderer,
} from 'flamelet';
import { expect, test } from 'vitest';
import { difference, imageOf, loseAndRestore, pixelAt, pixelsOf, show } from '../../support/stage.js';

const middle = { x: 32, y: 32 };
const near = (pixel) => pixel.map((value) => expect.toSatisfy((actual) => Math.abs(actual - value) <= 2));

async function picture(children, dt = 0) {
  const widget = await show(new Game({ children }));
  widget.step(dt);
  return pixelsOf(widget);
}

function flag() {
  return imageOf(16, 8, (context) => {
    context.fillStyle = 'red';
    context.fillRect(0, 0, 16, 8);
    context.fillStyle = 'lime';
    context.fillRect(8, 0, 8, 4);
  });
}

test('a circle particle has the pixels of a circle component', async () => {
  const emitter = { bursts: [{ count: 1 }], size: 30, color: 'orange' };
  const actual = await picture([new ParticleEmitterComponent({ emitter, position: middle })]);
  const paint = new Paint({ color: 'orange' });
  const expected = await picture([new CircleComponent({ radius: 15, position: middle, anchor: Anchor.center, paint })]);
  expect(pixelAt(actual, 32, 32)).toEqual([255, 165, 0, 255]);
  expect(difference(actual, expected).max).toBeLessThanOrEqual(1);
});

test.each([
  ['plain', {}, {}],
  ['trimmed and turned', { rotation: 'clockwise', trim: { size: { x: 16, y: 20 }, offset: { x: 5, y: 1 } } }, {}],
  ['overlaid', {}, { colorFilter: ColorFilter.overlay('#0000ff80'), filter: 'pixelated' }],
])('a sprite particle has the pixels of a sprite component: %s', async (_, frame, look) => {
  const sprite = new PackedSprite(flag(), frame);
  const paint = new Paint(look);
  const emitter = {
    bursts: [{ count: 1 }],
    size: 32,
    rotation: 0.2,
    direction: 0.5,
    spread: 0,
    speed: 1,
    rotateToVelocity: true,
  };
  const renderer = new SpriteParticleRenderer({ sprite });
  const actual = await picture([new ParticleEmitterComponent({ emitter, renderer, paint, position: middle })]);
  const expected = await picture([
    new SpriteComponent({ sprite, paint, position: middle, anchor: Anchor.center, angle: 0.7, scale: { x: 2, y: 2 } }),
  ]);
  expect(difference(actual, await picture([])).count).toBeGreaterThan(400);
  expect(difference(actual, expected).max).toBeLessThanOrEqual(1);
});

test('colour over life, a burst’s colour and the paint all multiply', async () => {
  const emitter = { size: 20, colorOverLife: ['#ff00ff', '#ffffff'], opacityOverLife: [1, 0] };
  const sparks = new ParticleEmitterComponent({ emitter, paint: new Paint({ blendMode: 'additive', opacity: 0.5 }) });
  sparks.emit(2, middle, { color: '#ffff00' });
  expect(pixelAt(await picture([sparks], 0.5), 32, 32)).toEqual(near([128, 64, 0, 255]));
});

test('world-space particles stay put when their parent moves, and survive a lost context', async () => {
  const renderer = new SpriteParticleRenderer({ sprite: new Sprite(flag()) });
  const sparks = new ParticleEmitterComponent({ emitter: { size: 16 }, renderer, worldSpace: true });
  const ship = new PositionComponent({ children: [sparks], size: { x: 9, y: 9 }, anchor: Anchor.center });
  const widget = await show(new Game({ children: [ship] }));
  sparks.emit(1, middle);
  widget.step(0);
  const before = pixelsOf(widget);
  expect(pixelAt(before, 36, 30)).toEqual([0, 255, 0, 255]);
  Object.assign(ship, { position: { x: 500, y: 7 }, angle: 1, scale: { x: 2, y: -3 } });
  await loseAndRestore(widget);
  widget.step(0);
  expect(difference(pixelsOf(widget), before).max).toBe(0);
});

test('100,000 particles share one draw call with the sprites around them', async () => {
  const sprite = new Sprite(imageOf(2, 2, 'white'));
  const sparks = new ParticleEmitterComponent({
    emitter: { maxParticles: 100_000, size: 1, shape: Rect.fromLTWH(0, 0, 32, 32), color: 'red' },
    renderer: new SpriteParticleRenderer({ sprite }),
  });
  const widget = await show(
    new Game({ children: [new SpriteComponent({ sprite }), sparks, new SpriteComponent({ sprite })] }),
  );
  sparks.emit(99_999);
  sparks.emit(1, { x: 32, y: 32 }, { color: 'lime' });
  widget.step(0.1);
  expect(widget.stats).toMatchObject({ drawCalls: 1, quads: 100_002 });
  const pixels = pixelsOf(widget);
  expect([pixelAt(pixels, 1, 1), pixelAt(pixels, 9, 9)]).toEqual([
    [255, 255, 255, 255],
    [255, 0, 0, 255],
  ]);
  expect(pixels.data.filter((value, i) => i % 4 === 1 && value === 255)).toHaveLength(4 + 1);
});

test('composed particles draw their frame and their paint’s opacity', async () => {
  const sprites = ['red', 'lime', 'blue'].map((color) => new Sprite(imageOf(8, 8, color)));
  const animation = SpriteAnimation.spriteList(sprites, { stepTime: 9 });
  const faded = new PaintParticle({
    child: new CircleParticle().translated({ x: 12, y: 12 }),
    paint: new Paint({ opacity: 0.5 }),
  });
  const pixels = await picture(
    [new SpriteAnimationParticle({ animation, position: middle }), faded].map(
      (particle) => new ParticleSystemComponent({ particle }),
    ),
    0.25,
  );
  expect(pixelAt(pixels, 29, 29)).toEqual([0, 255, 0, 255]);
  expect(pixelAt(pixels, 12, 12)).toEqual(near([128, 128, 128, 255]));
});

test('a colour effect flashes one of two sprites that share a paint', async () => {
  const shared = { sprite: new Sprite(imageOf(8, 8, 'red')), paint: new Paint() };
  const flash = new ColorEffect({ color: 'white', controller: { duration: 1 } });
  const pixels = await picture(
    [new SpriteComponent({ ...shared, children: [flash] }), new SpriteComponent({ ...shared, position: middle })],
    0.5,
  );
  expect([pixelAt(pixels, 4, 4), pixelAt(pixels, 36, 36)]).toEqual([near([255, 128, 128, 255]), [255, 0, 0, 255]]);
});
