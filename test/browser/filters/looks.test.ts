import {
  BloomFilter,
  ColorFilter,
  ColorMatrixFilter,
  ColorTableFilter,
  Component,
  DisplacementFilter,
  FragmentShader,
  GlowFilter,
  ImageFilter,
  MaskFilter,
  OutlineFilter,
  Paint,
  PixelateFilter,
  Rect,
  ShaderFilter,
  SpriteComponent,
  VignetteFilter,
} from 'flamelet';
import { expect, test } from 'vitest';
import { at, block, filteredRect, gaussianShare, spriteOf, stage } from '../../support/filtering.js';
import { difference, imageOf, pixelAt } from '../../support/stage.js';

const near = (actual, expected, slack = 2) =>
  expect(Math.max(...expected.map((level, i) => Math.abs(level - actual[i]))), `${actual}`).toBeLessThanOrEqual(slack);

test('a colour matrix matches CSS, on a lone sprite and on a group', async () => {
  const color = 'rgb(200 120 60 / 80%)';
  const lone = await block(color, 0, 0, 8, 8);
  const group = new Component({ children: [await block(color, 8, 0, 8, 8)] });
  const { shot, expected } = await stage([lone, group], { width: 16, height: 8, background: 'teal' });
  for (const [settings, css] of [
    [{ hue: 2 }, 'hue-rotate(2rad)'],
    [{ saturation: 2.5 }, 'saturate(2.5)'],
    [{ brightness: 1.6 }, 'brightness(1.6)'],
    [{ contrast: 0.4 }, 'contrast(0.4)'],
    [{ grayscale: 0.8 }, 'grayscale(0.8)'],
    [
      { hue: -1, saturation: 0.7, brightness: 0.9, contrast: 1.2, grayscale: 0.2 },
      'hue-rotate(-1rad) saturate(0.7) brightness(0.9) contrast(1.2) grayscale(0.2)',
    ],
    [{ matrix: [-1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0] }, 'invert(1)'],
    [{ matrix: [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0.5, 0] }, 'opacity(0.5)'],
  ]) {
    lone.imageFilters = group.imageFilters = [new ColorMatrixFilter(settings)];
    expect(difference(shot(), expected(filteredRect(css, color, 0, 0, 16, 8))).max, css).toBeLessThanOrEqual(3);
  }
});

test('sprites with colour matrices of their own stay in one batch, with a flash or a fade too', async () => {
  const sprite = await spriteOf(4, 4, 'red');
  const sprites = Array.from(
    { length: 600 },
    (_, i) => new SpriteComponent({ sprite, position: at(4 * (i % 24), 4 * Math.floor(i / 24)) }),
  );
  for (const [i, each] of sprites.entries())
    if (i % 3 < 2) each.imageFilters = [new ColorMatrixFilter({ brightness: i % 3 ? 0.5 : 0.2 })];
  sprites[4].paint.colorFilter = ColorFilter.overlay('white');
  sprites[7].treeOpacity = 0.5;
  const { widget, shot } = await stage(sprites, { height: 100 });
  const picture = shot();
  expect(widget.stats).toMatchObject({ drawCalls: 1, atlas: { ownTextures: 0 } });
  for (const [i, color] of [
    [0, [51, 0, 0]],
    [1, [128, 0, 0]],
    [2, [255, 0, 0]],
    [4, [128, 128, 128]],
    [7, [191, 128, 128]],
    [598, [128, 0, 0]],
  ])
    near(pixelAt(picture, sprites[i].x + 1, sprites[i].y + 1), color);
});

test('a colour table grades, as a strip or a grid', async () => {
  const filterOf = async (columns) => {
    const table = await imageOf(4 * columns, 16 / columns, (context) => {
      for (let i = 0; i < 64; i++) {
        const [r, g, b] = [i & 3, (i >> 2) & 3, i >> 4];
        context.fillStyle = `rgb(${85 * b} ${85 * r} ${85 * g})`;
        context.fillRect((b % columns) * 4 + r, Math.floor(b / columns) * 4 + g, 1, 1);
      }
    });
    return new ColorTableFilter({ table });
  };
  const box = await block('rgb(200 30 120)', 0, 0, 8, 8);
  const { shot } = await stage([box]);
  for (const columns of [4, 2]) {
    box.imageFilters = [await filterOf(columns)];
    near(pixelAt(shot(), 4, 4), [120, 200, 30]);
  }
  box.imageFilters[0].amount = 0.5;
  near(pixelAt(shot(), 4, 4), [160, 115, 75]);
  const table = await imageOf(30, 20, 'red');
  expect(() => new ColorTableFilter({ table })).toThrow(/30×20/);
});

test('an outline is a round stroke of its width, thin or thick', async () => {
  const outline = new OutlineFilter({ color: 'blue' });
  const { shot, expected } = await stage([await block('red', 36, 38, 20, 16, [outline])]);
  for (const width of [1, 2, 5, 21]) {
    outline.width = width;
    const stroked = expected((context) => {
      Object.assign(context, { strokeStyle: 'blue', fillStyle: 'red', lineJoin: 'round', lineWidth: 2 * width });
      context.strokeRect(36, 38, 20, 16);
      context.fillRect(36, 38, 20, 16);
    });
    expect(difference(shot(), stroked, 128).count, `width ${width}`).toBeLessThanOrEqual(2 * width);
    expect(pixelAt(shot(), 36 - width, 45)).toEqual([0, 0, 255, 255]);
    expect(pixelAt(shot(), 35 - width, 45)).toEqual([255, 255, 255, 255]);
  }
  outline.knockout = true;
  expect(pixelAt(shot(), 45, 45)).toEqual([255, 255, 255, 255]);
});

test('a glow is not cut off at the frame, and can be inner, alone, or in the sprite’s own colours', async () => {
  const glow = new GlowFilter({ sigma: 5, color: 'lime', strength: 1.5 });
  const { shot } = await stage([await block('red', 30, -60, 40, 200, [glow])], { background: 'black' });
  const level = 255 * 1.5 * gaussianShare(25.5, 30, 70, 5);
  near(pixelAt(shot(), 25, 40), [0, level, 0], 4);
  near(pixelAt(shot(), 34, 40), [255, 0, 0]);
  glow.color = null;
  near(pixelAt(shot(), 25, 40), [level, 0, 0], 4);
  Object.assign(glow, { color: 'lime', inner: true });
  near(pixelAt(shot(), 25, 40), [0, 0, 0]);
  near(pixelAt(shot(), 34, 40), [255 - level, level, 0], 4);
  glow.knockout = true;
  near(pixelAt(shot(), 34, 40), [0, level, 0], 4);
});

test('bloom spreads only what is above its threshold', async () => {
  const { game, shot } = await stage([await block('yellow', 11, -60, 10, 200), await block('gray', 70, -60, 10, 200)], {
    background: 'navy',
  });
  for (const sigma of [3, 8]) {
    game.camera.imageFilters = [new BloomFilter({ sigma, threshold: 0.6, strength: 0.8 })];
    const level = 255 * 0.8 * gaussianShare(23.5, 11, 21, sigma);
    near(pixelAt(shot(), 23, 40), [level, level, 128], 4);
    near(pixelAt(shot(), 82, 40), [0, 0, 128]);
  }
});

test('pixelate makes even blocks from the component’s origin, however far away that is', async () => {
  const ramp = (context) => {
    for (let x = 0; x < 48; x++) {
      context.fillStyle = `rgb(${5 * x} 0 0)`;
      context.fillRect(x, 0, 1, 48);
    }
  };
  const group = new Component({ children: [await block(ramp, 1.2e7, 1.2e7, 48, 48)] });
  group.imageFilters = [new PixelateFilter({ size: 12 })];
  const { game, shot } = await stage([group]);
  game.camera.viewfinder.position = at(1.2e7 - 5);
  const picture = shot();
  for (let x = 12; x < 36; x++) near(pixelAt(picture, 5 + x, 25), [5 * (x < 24 ? 17.5 : 29.5), 0, 0], 3);
});

test('a displacement map shifts by its levels, and 128 not at all', async () => {
  const map = await imageOf(2, 2, 'rgb(255 128 0)');
  const { shot, expected } = await stage([
    await block('black', 40, 40, 20, 20, [new DisplacementFilter({ map, amount: at(15, 30) })]),
  ]);
  expect(difference(shot(), expected(filteredRect('none', 'black', 25, 40, 20, 20))).max).toBeLessThanOrEqual(1);
});

test('a vignette shades all of a camera’s view, but only the pixels of a component', async () => {
  const vignette = new VignetteFilter({ strength: 1, radius: 0.2, softness: 0.3 });
  const box = await block(
    (context) => Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 96, 60),
    0,
    0,
    96,
    96,
    [vignette],
  );
  const { game, shot } = await stage([box]);
  const levels = (picture) => [pixelAt(picture, 48, 48)[0], pixelAt(picture, 2, 2)[0], pixelAt(picture, 2, 94)[0]];
  expect(levels(shot())).toEqual([255, 0, 255]);
  box.isVisible = false;
  game.camera.imageFilters = [vignette];
  expect(levels(shot())).toEqual([255, 0, 0]);
});

test('a mask keeps what its sprite covers, or the rest', async () => {
  const sprite = await spriteOf(40, 40, (context) => {
    context.fillStyle = 'rgb(0 255 0 / 50%)';
    context.fillRect(0, 0, 20, 40);
  });
  const mask = new MaskFilter({ sprite });
  const { shot } = await stage([await block('black', 8, 8, 80, 80, [mask])]);
  const levels = () => [20, 70].map((x) => pixelAt(shot(), x, 70)[0]);
  near(levels(), [127, 255], 1);
  mask.inverted = true;
  near(levels(), [128, 0], 1);
  Object.assign(mask, { position: at(50, 50), size: at(30) });
  near(levels(), [0, 128], 1);
  mask.position.x = 500;
  near(levels(), [0, 0], 0);
  mask.inverted = false;
  near(levels(), [255, 255], 0);
});

test('a filter of one’s own runs several passes, each with its uniforms as they were', async () => {
  const shift = new FragmentShader({
    source: 'uniform vec2 by; vec4 effect(vec4 color, vec2 uv) { return sampleNear(-by); }',
  });
  const over = new FragmentShader({
    source: 'vec4 effect(vec4 color, vec2 uv) { return color + sampleOther(vec2(0.0)) * (1.0 - color.a); }',
  });
  const blue = new Paint({ color: 'blue' });
  class Echo extends ImageFilter {
    get reach() {
      return 30;
    }
    apply(input, passes) {
      shift.setUniform('by', [30, 0]);
      const right = passes.shade(shift, input, { reach: 30 });
      shift.setUniform('by', [0, 30]);
      const both = passes.shade(over, right, { other: passes.shade(shift, input, { reach: 30 }) });
      return passes.shade(over, both, {
        other: passes.draw((canvas) => canvas.drawRect(Rect.fromLTWH(30, 30, 10, 10), blue)),
      });
    }
  }
  const { shot, expected } = await stage([await block('red', 10, 20, 10, 10, [new Echo()])]);
  const picture = expected((context) => {
    for (const [color, x, y] of [
      ['red', 40, 20],
      ['red', 10, 50],
      ['blue', 40, 50],
    ])
      filteredRect('none', color, x, y, 10, 10)(context);
  });
  expect(difference(shot(), picture).max).toBeLessThanOrEqual(1);
});

test('a shader’s uv runs over the component’s box, or over what shows of one with no size', async () => {
  const source = 'vec4 effect(vec4 color, vec2 uv) { return vec4(uv, boxSize().x / 255.0, 1.0) * sampleImage(uv).a; }';
  const filters = [new ShaderFilter({ shader: new FragmentShader({ source }) })];
  const group = new Component({ children: [await block('black', 10, 50, 40, 20)] });
  group.imageFilters = filters;
  const picture = (await stage([await block('black', 10, 10, 40, 20, filters), group])).shot();
  for (const top of [10, 50]) near(pixelAt(picture, 19, top + 14), [(255 * 9.5) / 40, (255 * 14.5) / 20, 40]);
});

test('a broken filter is reported with its cause, and the rest of the frame is drawn', async () => {
  const box = await block('black', 10, 10, 20, 20);
  const { errors, shot } = await stage([box, await block('red', 50, 50, 9, 9)]);
  const own = (members) =>
    Object.defineProperties(new (class Own extends ImageFilter {})(), Object.getOwnPropertyDescriptors(members));
  for (const [filter, message] of [
    [own({ apply() {} }), /Own’s apply returns must be a picture, but is undefined/],
    [own({ reach: Number.NaN }), /reach of Own.*NaN/],
    [own({ apply: (_, passes) => passes.blur({}, 2) }), /A pass’s picture/],
    [own({ apply: (input, passes) => passes.draw(() => passes.blur(input, 2)) }), /inside passes.draw/],
    [
      new ShaderFilter({
        shader: new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) {\nreturn oops;\n}' }),
      }),
      /line 2:\nreturn oops/,
    ],
  ]) {
    box.imageFilters = [filter, new GlowFilter({ color: 'black' })];
    const picture = shot();
    expect(errors.splice(0).at(0)?.message).toMatch(message);
    expect([pixelAt(picture, 55, 55), pixelAt(picture, 20, 20)]).toEqual([
      [255, 0, 0, 255],
      [255, 255, 255, 255],
    ]);
  }
});
