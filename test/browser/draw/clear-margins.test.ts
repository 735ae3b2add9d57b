import {
  Anchor,
  FlameGame,
  FragmentShader,
  Images,
  Paint,
  Random,
  Sprite,
  SpriteComponent,
  StaticLayer,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { imageOf, loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);

/** Two cells of 64 px. The second has a figure, one faint pixel, and a neighbour that touches its left side. */
function cell(paint = () => {}) {
  const image = imageOf(128, 64, (context) => {
    Object.assign(context, { fillStyle: 'magenta' }).fillRect(0, 0, 64, 64);
    Object.assign(context, { fillStyle: 'orange' }).fillRect(88, 20, 12, 20);
    Object.assign(context, { fillStyle: '#ffffff01' }).fillRect(104, 44, 1, 1);
    paint(context);
  });
  return new Sprite(image, { srcPosition: v(64, 0) });
}

function whole(sprite) {
  sprite.region.seeksInk = false;
  return sprite;
}

async function draw(components, options = {}) {
  const game = new FlameGame(options);
  game.world.addAll(components);
  const widget = await show(game, { width: 97, height: 96 });
  widget.step(0);
  return widget;
}

/** The pixels that the quads of the next frame cover, added up. */
function areaDrawn(widget) {
  const gl = widget.canvas.getContext('webgl2');
  const upload = gl.texSubImage2D;
  let area = 0;
  gl.texSubImage2D = (...args) => {
    const floats = new Float32Array(args[8].buffer);
    for (let at = 0; at < 12 * widget.stats.quads || at === 0; at += 12)
      area += (floats[at + 2] - floats[at]) * (floats[at + 5] - floats[at + 1]);
    upload.apply(gl, args);
  };
  widget.step(0);
  gl.texSubImage2D = upload;
  return area;
}

test('only the box around a frame’s ink is drawn, however faint that is, also after a lost context', async () => {
  const widget = await draw([new SpriteComponent({ sprite: cell(), anchor: Anchor.center })]);
  const before = pixelsOf(widget);
  expect(areaDrawn(widget)).toBe(19 * 27);
  await loseAndRestore(widget);
  widget.step(0);
  expect(areaDrawn(widget)).toBe(19 * 27);
  expect(pixelsOf(widget).data).toEqual(before.data);
});

test.each([false, true])('the picture is that of the whole frame, with pixelArt %s', async (pixelArt) => {
  const scene = (sprite, seed) => {
    const random = new Random(seed);
    return Array.from({ length: 8 }, (_, i) => {
      const zoom = [1, 2, 3, 0.2][i % 4];
      return new SpriteComponent({
        sprite,
        anchor: Anchor.center,
        position: v(Math.round(random.between(-160, 160)) / 4, Math.round(random.between(-160, 160)) / 4),
        scale: v(i % 3 ? zoom : -zoom, zoom),
        angle: i < 4 ? 0 : (Math.PI / 2) * i,
        paint: new Paint({ blendMode: ['normal', 'additive', 'multiply'][seed % 3] }),
      });
    });
  };
  const edge = (context) => Object.assign(context, { fillStyle: 'cyan' }).fillRect(64, 0, 3, 30);
  for (let seed = 0; seed < 4; seed++) {
    const paint = seed % 2 ? edge : undefined;
    const [cut, plain] = [
      await draw(scene(cell(paint), seed), { pixelArt }),
      await draw(scene(whole(cell(paint)), seed), { pixelArt }),
    ];
    const [a, b] = [cut, plain].map((widget) => pixelsOf(widget).data);
    expect(
      a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0),
      `seed ${seed}`,
    ).toBeLessThanOrEqual(1);
  }
});

test('a shader still gets the margins, and a static layer keeps them for when it is drawn small', async () => {
  const shader = new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) { return vec4(0, 1, 0, 1); }' });
  const shaded = await draw([
    new SpriteComponent({ sprite: cell(), anchor: Anchor.center, paint: new Paint({ shader }) }),
  ]);
  expect(pixelAt(pixelsOf(shaded), 18, 18)).toEqual([0, 255, 0, 255]);
  const pictures = [];
  for (const sprite of [cell(), whole(cell())]) {
    const layer = new StaticLayer({ children: [new SpriteComponent({ sprite })] });
    const widget = await draw([layer]);
    layer.scale = v(0.125);
    widget.step(0);
    pictures.push(pixelsOf(widget).data);
  }
  expect(pictures[0]).toEqual(pictures[1]);
});

test('a frame that is all clear draws nothing', async () => {
  const widget = await draw([new SpriteComponent({ sprite: new Sprite(imageOf(64, 64, 'transparent')) })]);
  expect(pixelsOf(widget).data.every((value, i) => value === (i % 4 === 3 ? 255 : 0))).toBe(true);
});

test('a frame of a decoded file is trimmed too', async () => {
  const file = painted(128, 64, (context) => Object.assign(context, { fillStyle: 'red' }).fillRect(70, 10, 8, 4));
  const sprite = new Sprite(await new Images().load(file.toDataURL()), { srcPosition: v(64, 0) });
  const widget = await draw([new SpriteComponent({ sprite })]);
  expect(areaDrawn(widget)).toBe(10 * 6);
  expect(pixelAt(pixelsOf(widget), 58, 60)).toEqual([255, 0, 0, 255]);
});
