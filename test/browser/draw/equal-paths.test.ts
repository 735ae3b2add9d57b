// Random scenes of sprites: every fast or packed way to draw one equals the plain way, and that equals Canvas 2D.
import {
  Anchor,
  Component,
  FlameGame,
  FragmentShader,
  Paint,
  PostProcess,
  Random,
  Rect,
  Sprite,
  SpriteBatchComponent,
  SpriteComponent,
  StaticLayer,
  TextureLayer,
  Vector2,
} from 'flamelet';
import * as ecs from 'flamelet/ecs';
import { expect, test } from 'vitest';
import { packedFrames } from '../../support/packed-frames.js';
import { difference, imageOf, painted, pixelsOf, show, showDrawing } from '../../support/stage.js';

const CANVASES = [
  { width: 41, height: 41, pixelRatio: 1 },
  { width: 42, height: 38, pixelRatio: 1.5 },
];
const SCENES = 16;
const BACKDROP = '#456';

/** Nine sprites with one paint, on whole and half pixels, flipped, and turned by quarters or freely. */
function randomScene(seed, { mayTurnFreely = true } = {}) {
  const random = new Random(seed);
  const pick = (...choices) => choices[random.nextInt(choices.length)];
  const filter = seed % 2 ? 'pixelated' : 'smooth';
  const paint = new Paint({
    filter,
    blendMode: pick('normal', 'normal', 'additive', 'multiply', 'screen'),
    opacity: pick(1, 1, 0.6),
  });
  const items = Array.from({ length: 9 }, () => {
    const scale = pick(1, 1, 1.5, 2, 3);
    return {
      position: { x: random.nextInt(90) / 2 - 2, y: random.nextInt(90) / 2 - 2 },
      // Rounding decides which texel a freely turned pixel centre is in, so pixel art turns by quarters.
      angle:
        filter === 'smooth' && mayTurnFreely && random.nextInt(3) === 0
          ? random.nextDouble() * 6
          : (pick(0, 0, 1, 2, 3) * Math.PI) / 2,
      scale: { x: scale * pick(1, 1, -1), y: scale * pick(1, 1, -1) },
      anchor: pick(Anchor.topLeft, Anchor.center),
      packing: random.nextInt(3),
    };
  });
  return { paint, items, fade: pick(1, 1, 0.5) };
}

/** A class with a `render` of its own is drawn through that, and never in a run. */
class Plain extends SpriteComponent {
  render(canvas) {
    super.render(canvas);
  }
}

/** An opaque backdrop, then its children under the canvas's opacity. */
class Faded extends Component {
  constructor(fade, children) {
    super({ children });
    this.fade = fade;
  }
  renderTree(canvas) {
    canvas.drawRect(Rect.fromLTWH(-9, -9, 99, 99), new Paint({ color: BACKDROP }));
    canvas.multiplyOpacity(this.fade);
    super.renderTree(canvas);
  }
}

const spritesOf = ({ items, paint }, Kind, pickSprite) =>
  items.map((item) => new Kind({ ...item, paint, sprite: pickSprite(item) }));

function batchOf({ items, paint }, pickSprite) {
  const component = new SpriteBatchComponent({ paint });
  for (const item of items) {
    const sprite = pickSprite(item);
    component.batch.add({
      sprite,
      ...item.position,
      angle: item.angle,
      anchor: item.anchor,
      size: sprite.size.clone().multiply(item.scale),
    });
  }
  return [component];
}

const PATHS = {
  'sprite run': (scene, pick) => new Faded(scene.fade, spritesOf(scene, SpriteComponent, pick)),
  'static layer': (scene, pick) =>
    new Faded(scene.fade, [new StaticLayer({ children: spritesOf(scene, SpriteComponent, pick) })]),
  'texture layer': (scene, pick) => new TextureLayer({ children: [PATHS['sprite run'](scene, pick)] }),
  'sprite batch': (scene, pick) => new Faded(scene.fade, batchOf(scene, pick)),
};

async function stageOf(options) {
  const game = new FlameGame();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  const widget = await show(game, options);
  return (component, postProcess = null) => {
    game.camera.postProcess = postProcess;
    game.world.removeAll();
    game.world.add(component);
    widget.step(0);
    return pixelsOf(widget);
  };
}

/** Vertices snap to a sixteenth of a pixel, which shifts a turned sprite's filtering, and an edge by a pixel here and there. */
function expectSame(actual, expected, { items }, what) {
  const isUpright = items.every(({ angle }) => Number.isInteger(angle / (Math.PI / 2)));
  const { count } = difference(actual, expected, isUpright ? 4 : 16);
  expect(count, what).toBeLessThanOrEqual(isUpright ? 0 : 2);
}

test.each(CANVASES)('each fast or packed path equals the plain one, on %j', async (options) => {
  const picture = await stageOf(options);
  const identity = new PostProcess({
    shader: new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) { return sampleImage(uv); }' }),
  });
  for (const margins of [true, false]) {
    const { plain, packed } = packedFrames({ margins });
    for (let seed = 0; seed < SCENES; seed++) {
      const scene = randomScene(seed + (margins ? 0 : 100));
      const plainly = () =>
        new Faded(
          scene.fade,
          spritesOf(scene, Plain, () => plain),
        );
      const expected = picture(plainly());
      expect(new Set(expected.data).size).toBeGreaterThan(12);
      expectSame(picture(plainly(), identity), expected, scene, `post-process, seed ${seed}`);
      for (const [name, path] of Object.entries(PATHS)) {
        expectSame(picture(path(scene, () => plain)), expected, scene, `${name}, seed ${seed}`);
        expectSame(
          picture(path(scene, ({ packing }) => packed[packing])),
          expected,
          scene,
          `packed ${name}, seed ${seed}`,
        );
      }
    }
  }
});

test('under a shader, every path sees a packed frame as the plain one', async () => {
  const picture = await stageOf(CANVASES[0]);
  const { plain, packed } = packedFrames();
  const source =
    'vec4 effect(vec4 color, vec2 uv) { return 0.5 * sampleImage(vec2(1.0 - uv.x, uv.y)) + 0.4 * vec4(uv, imageSize().y / 12.0, 1.0); }';
  const shader = new FragmentShader({ source });
  for (const seed of [2, 4, 6, 8]) {
    const scene = randomScene(seed, { mayTurnFreely: false });
    scene.paint.shader = shader;
    const expected = picture(
      new Faded(
        scene.fade,
        spritesOf(scene, Plain, () => plain),
      ),
    );
    for (const [name, path] of Object.entries(PATHS)) {
      expectSame(picture(path(scene, ({ packing }) => packed[packing])), expected, scene, `${name}, seed ${seed}`);
    }
  }
});

test.each(CANVASES)('entities equal the plain path, on %j', async (options) => {
  const picture = await stageOf(options);
  const { plain, packed } = packedFrames();
  const game = new ecs.OxygenGame();
  game.backgroundColor = () => BACKDROP;
  game.world.registerSystem(new ecs.SpriteSystem());
  const widget = await show(game, options);
  let entities = [];
  for (let seed = 0; seed < SCENES; seed++) {
    const scene = randomScene(seed);
    // An entity flips where it stands, as a component does about its centre.
    for (const item of scene.items) item.anchor = Anchor.center;
    for (const entity of entities) entity.dispose();
    entities = scene.items.map(({ position, angle, scale, anchor, packing }) => {
      const size = { x: 12 * Math.abs(scale.x), y: 10 * Math.abs(scale.y) };
      const entity = game.createEntity({ position, size, angle, anchor, flipH: scale.x < 0, flipV: scale.y < 0 });
      entity.add(ecs.SpriteComponent, { sprite: seed % 4 < 2 ? plain : packed[packing], paint: scene.paint });
      return entity;
    });
    widget.step(0);
    expectSame(
      pixelsOf(widget),
      picture(
        new Faded(
          1,
          spritesOf(scene, Plain, () => plain),
        ),
      ),
      scene,
      `seed ${seed}`,
    );
  }
});

test.each(CANVASES)('the plain path equals Canvas 2D, also over nothing in a layer, on %j', async (options) => {
  const picture = await stageOf(options);
  const { plain } = packedFrames();
  const source = pixelsOf(
    await showDrawing((canvas) => plain.render(canvas), { width: 12, height: 10, background: 'transparent' }),
  );
  const frame = painted(12, 10, (context) => context.putImageData(source, 0, 0));
  const operations = { normal: 'source-over', additive: 'lighter', multiply: 'multiply', screen: 'screen' };
  for (let seed = 0; seed < 3 * SCENES; seed++) {
    const scene = randomScene(seed);
    const { paint, items } = scene;
    // Additive light in a layer adds to what is under the layer, which Canvas 2D has no way to say.
    const isLayered = seed % 3 === 0 && paint.blendMode !== 'additive';
    // Which way a pixel centre on a texel's edge falls is each engine's own choice.
    if (paint.filter === 'pixelated')
      for (const item of items) item.position = new Vector2(0.125, 0.125).add(item.position);
    const children = spritesOf(scene, Plain, () => plain);
    const actual = picture(new Faded(1, isLayered ? [new TextureLayer({ children })] : children));
    const { width, height } = actual;
    const backdrop = (context) => Object.assign(context, { fillStyle: BACKDROP }).fillRect(0, 0, width, height);
    const expected = painted(width, height, (context) => {
      if (!isLayered) backdrop(context);
      context.save();
      Object.assign(context, {
        globalAlpha: paint.opacity,
        globalCompositeOperation: operations[paint.blendMode],
        imageSmoothingEnabled: paint.filter === 'smooth',
      });
      for (const { position, angle, scale, anchor } of items) {
        context.setTransform(options.pixelRatio, 0, 0, options.pixelRatio, 0, 0);
        context.translate(position.x, position.y);
        context.rotate(angle);
        context.scale(scale.x, scale.y);
        context.drawImage(frame, -12 * anchor.x, -10 * anchor.y);
      }
      context.restore();
      backdrop(Object.assign(context, { globalCompositeOperation: 'destination-over' }));
    }).pixels();
    // Canvas 2D filters in sixteenths of a texel.
    const { count, mean } = difference(actual, expected, 32);
    expect([count, mean < 3], `seed ${seed}: ${mean}`).toEqual([0, true]);
  }
});

test.each([1, -1])(
  'pixel art on half pixels keeps every row and column, with y scaled by %i, also in a layer',
  async (y) => {
    const ramp = imageOf(8, 8, (context) => {
      for (let i = 0; i < 64; i++)
        Object.assign(context, { fillStyle: `rgb(${1 + (i % 8)} ${1 + (i >> 3)} 0)` }).fillRect(i % 8, i >> 3, 1, 1);
    });
    const picture = await stageOf(CANVASES[0]);
    for (const [x, isLayered] of [
      [1, false],
      [-1, false],
      [1, true],
    ]) {
      const options = {
        position: Vector2.all(20.5),
        anchor: Anchor.center,
        scale: { x, y },
        paint: new Paint({ filter: 'pixelated' }),
      };
      const sprite = new SpriteComponent({ sprite: new Sprite(ramp), ...options });
      const { data } = picture(isLayered ? new TextureLayer({ children: [sprite] }) : sprite);
      const line = (at) => Array.from({ length: 41 }, (_, i) => data[at(i)]).filter(Boolean);
      const upwards = (sign) => [1, 2, 3, 4, 5, 6, 7, 8].sort((a, b) => sign * (a - b));
      expect([line((i) => 4 * (20 * 41 + i)), line((i) => 4 * (i * 41 + 20) + 1)]).toEqual([upwards(x), upwards(y)]);
    }
  },
);
