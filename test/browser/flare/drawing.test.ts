import { AssetError } from 'flamelet';
import { FlareAnimation, FlareFile } from 'flamelet/flare';
import { describe, expect, test } from 'vitest';
import * as part from '../../support/flare-parts.mjs';
import { ENCODINGS } from '../../support/flare-writer.js';
import { difference, painted, pixelAt, pixelsOf, showDrawing } from '../../support/stage.js';

const { animation, bone, box, fill, follows, keys, node, oval, path, point, shape, stroke } = part;
const [RED, GREEN, BLUE] = [0, 1, 2].map((channel) => [0, 1, 2, 3].map((i) => +(i === channel || i === 3)));
const MIDDLE = { x: 50, y: 50 };
const IDENTITY = [1, 0, 0, 1, 0, 0];
const line = (y, from, to) => path([point(from, y), point(to, y)], { isClosed: false });

describe.each(ENCODINGS)('%s', (_, encode) => {
  /** Gives a function that draws parts half-way through their keys, and one that compares that with Canvas 2D. */
  async function easel() {
    let player = null;
    const widget = await showDrawing((canvas) => player?.render(canvas), { width: 100, height: 100 });
    const draw = async (parts, keyed = [], settings = {}) => {
      const file = await FlareFile.fromBytes(encode(part.flareDocument(parts, [animation('a', {}, keyed)], settings)));
      player = new FlareAnimation({ file, animationName: 'a' });
      player.update(0.5);
      widget.step(0);
      return pixelsOf(widget);
    };
    // The browser flattens arcs and Bézier curves differently, by up to a third of a pixel.
    const same = async (pixels, paint, tolerance = 85) => {
      const expected = painted(100, 100, (context) => {
        context.fillRect(0, 0, 100, 100);
        context.fillStyle = context.strokeStyle = 'red';
        paint(context);
      });
      expect(difference(await pixels, expected.pixels()).max).toBeLessThanOrEqual(tolerance);
    };
    return { draw, same };
  }

  const fills = (data) => (context) => context.fill(new Path2D(data));

  test('figures, rounded corners, curves and morphs', async () => {
    const { draw, same } = await easel();
    const red = (figure, keyed) => draw([shape('s', MIDDLE, figure, fill(RED))], keyed);
    await same(red(oval(80, 40)), fills('M10 50 a40 20 0 0 1 80 0 a40 20 0 0 1 -80 0'));
    await same(red({ type: 'triangle', width: 80, height: 40 }), fills('M50 30 90 70 10 70'));
    await same(red({ type: 'polygon', width: 80, height: 40, sides: 4 }), fills('M50 30 90 50 50 70 10 50'));
    const star = { type: 'star', width: 80, height: 80, points: 2, innerRadius: 1 };
    await same(red(star, keys('s.0', 'innerRadius', [0, 0], [1, 0.5])), fills('M50 10 60 50 50 90 40 50'));
    const grown = [keys('s.0', 'width', [0, 80]), keys('s.0', 'height', [0, 40]), keys('s.0', 'cornerRadius', [0, 99])];
    await same(red(box(1), grown), fills('M30 30 h40 a20 20 0 0 1 0 40 h-40 a20 20 0 0 1 0 -40'));
    const corner = path([point(-40, -40), point(40, -40, { radius: 30 }), point(40, 40)]);
    await same(red(corner), fills('M10 10 h50 a30 30 0 0 1 30 30 v50'));
    const curved = path([point(0, 0), point(0, 0, { handles: [0, 0, 0, 0] })]);
    const morph = keys('s.0', 'pathVertices', [0, new Array(9).fill(0)], [1, [-80, 0, 0, 80, 0, 80, -80, 80, 80]]);
    await same(red(curved, morph), fills('M10 50 C10 50 90 10 90 50 C90 90 10 50 10 50'));
  });

  test('every version reads its strokes, order and blend mode', async () => {
    const { draw } = await easel();
    for (let version = 18; version <= 24; version++) {
      const pen = stroke(RED, 20, { cap: 2, trim: 1, start: 0, end: 0.5, offset: 0 });
      const top = { drawOrder: 2, blendMode: 14, scale: [1, 2], transformAffectsStroke: true };
      const parts = [
        shape('top', top, line(25, 20, 80), pen),
        shape('under', { ...MIDDLE, drawOrder: 1 }, box(100), fill(BLUE)),
      ];
      const pixels = await draw(parts, [], { version });
      const isRed = (x, y) => pixelAt(pixels, x, y)[0] === 255;
      const seen = [isRed(15, 50), !isRed(75, 50), pixelAt(pixels, 30, 50)[2] === 255, isRed(30, 35)];
      expect(seen).toEqual([19, 20, 21, 22].map((since) => version >= since));
    }
  });

  test('trim runs through paths in sequence or in step, and wraps round a closed one', async () => {
    const { draw, same } = await easel();
    const lines = (trim, keyed) =>
      draw(
        [
          shape(
            's',
            {},
            line(20, 0, 100),
            line(60, 0, 100),
            stroke(RED, 10, { trim, start: 0.2, end: 0.7, offset: 0 }),
          ),
        ],
        keyed,
      );
    await same(lines(1), fills('M40 15 H100 V25 H40 M0 55 H40 V65 H0'));
    await same(lines(2), fills('M20 15 H70 V25 H20 M20 55 H70 V65 H20'));
    await same(lines(1, keys('s.2', 'strokeOffset', [0, -0.3])), fills('M0 15 H80 V25 H0 M80 55 H100 V65 H80'));
    await same(lines(1, keys('s.2', 'strokeEnd', [0, 0.2])), () => {});
    const wrapped = stroke(RED, 10, { trim: 1, start: 0, end: 0.25, offset: 0.875 });
    await same(draw([shape('s', MIDDLE, box(60), wrapped)]), fills('M15 15 H50 V25 H25 V50 H15'));
  });

  test('colours, opacities and gradients, with their keys', async () => {
    const { draw, same } = await easel();
    const covered = (paint, keyed) =>
      draw([node('top', { opacity: 0.8 }), shape('s', { ...MIDDLE, parent: 'top' }, box(100), paint)], keyed);
    const keyed = [keys('s.1', 'fillColor', [0, RED], [1, BLUE]), keys('s.1', 'fillOpacity', [0, 0.5])];
    expect(pixelAt(await covered(fill(GREEN), keyed), 50, 50)).toEqual([51, 0, 51, 255]);
    const colorStops = [...RED, 0, ...BLUE, 1];
    const ramp = (make) => (context) => {
      const gradient = make(context);
      gradient.addColorStop(0, 'red');
      gradient.addColorStop(1, 'blue');
      Object.assign(context, { fillStyle: gradient, globalAlpha: 0.8 }).fillRect(-500, -500, 1000, 1000);
    };
    const gradient = (type) => fill(RED, { type, colorStops, start: [0, 0], end: [1, 1], secondaryRadiusScale: 1 });
    const linear = covered(gradient('gradientFill'), keys('s.1', 'fillGradient', [0, [-30, 0, 30, 0, ...colorStops]]));
    await same(
      linear,
      ramp((context) => context.createLinearGradient(20, 0, 80, 0)),
      3,
    );
    const radial = covered(
      gradient('radialGradientFill'),
      keys('s.1', 'fillRadial', [0, [0.5, 0, 0, 40, 0, ...colorStops]]),
    );
    const squashed = (context) => {
      context.transform(1, 0, 0, 0.5, 50, 50);
      return context.createRadialGradient(0, 0, 0, 0, 0, 40);
    };
    await same(radial, ramp(squashed), 3);
  });

  test('fill rules, clips, solos and draw-order keys', async () => {
    const { draw, same } = await easel();
    const ring = fills('M20 20 h60 v60 h-60 M40 40 v20 h20 v-20');
    await same(draw([shape('s', MIDDLE, box(60), box(20), fill(RED, { fillRule: 0 }))]), ring);
    const window = shape('window', MIDDLE, box(20));
    const clipped = (clips, version) =>
      draw([window, node('top', { clips }), shape('s', { ...MIDDLE, parent: 'top' }, box(60), fill(RED))], [], {
        version,
      });
    await same(clipped(['window'], 22), fills('M40 40 h20 v20 h-20'));
    await same(clipped([{ node: 'window', intersect: false }], 23), ring);
    await same(clipped([{ node: 's', intersect: true }], 24), fills('M20 20 h60 v60 h-60'));
    const layers = (parent) =>
      [RED, GREEN].map((color, i) => shape(`${i}`, { ...MIDDLE, parent, drawOrder: i }, box(60), fill(color)));
    const solo = [node('solo', { type: 'solo', activeChild: 2 }), layers('solo')];
    const order = keys(undefined, 'drawOrder', [0.4, 0, { drawOrder: [{ component: '0', order: 5 }] }]);
    const seen = [
      await draw(solo),
      await draw(solo, keys('solo', 'activeChild', [0, 1], [1, 2])),
      await draw(solo, keys('solo', 'activeChild', [0, 0])),
      await draw(layers()),
      await draw(layers(), order),
    ];
    expect(seen.map((pixels) => pixelAt(pixels, 50, 50).slice(0, 2).join())).toEqual([
      '0,255',
      '255,0',
      '0,0',
      '0,255',
      '255,0',
    ]);
  });

  const skeleton = [node('root', { type: 'rootBone' }), bone('still', 'root', 1), bone('moving', 'root', 1, { x: 5 })];
  const bones = [
    { component: 'still', bind: IDENTITY },
    { component: 'moving', bind: [1, 0, 0, 1, 5, 0] },
  ];
  const pull = keys('moving', 'posX', [0, 45]);

  test('a skinned path follows its bones by their weights', async () => {
    const { draw, same } = await easel();
    const half = [1, 2, 0, 0, 0.5, 0.5, 0, 0];
    const points = [
      point(0, 0, { weights: follows(1) }),
      point(20, 0, { weights: follows(2) }),
      point(20, 60, { weights: half }),
    ];
    const skinned = shape('s', {}, path(points, { bones, worldTransform: [1, 0, 0, 1, 10, 10] }), fill(RED));
    await same(draw([skeleton, skinned], pull), fills('M10 10 70 10 50 70'));
  });

  test('images: plain, deformed with no seam, skinned, faded, and external or damaged', async () => {
    const { draw } = await easel();
    const atlas = painted(64, 64, (context) => {
      Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 64, 64);
      Object.assign(context, { fillStyle: 'blue' }).fillRect(32, 0, 32, 32);
    }).toDataURL();
    const corners = [0, 1, 2, 3].map((i) => [i === 1 || i === 2 ? 50 : 10, i > 1 ? 50 : 10]);
    const picture = (more, keyed, atlases = { isOOB: false, data: [atlas] }) =>
      draw([skeleton, part.image('i', corners, more)], keyed, { atlases });
    const colors = (pixels, ...places) => places.map(([x, y]) => pixelAt(pixels, x, y).slice(0, 3).join());
    const plain = await picture({ x: 10, isDynamic: true, uv: new Array(8).fill(0) });
    expect(colors(plain, [25, 20], [55, 20], [15, 20])).toEqual(['255,0,0', '0,0,255', '0,0,0']);
    const stretch = keys('i', 'vertices', [0, [10, 10, 50, 10, 90, 90, 10, 50]]);
    const diagonal = [15, 25, 35, 65, 75].map((at) => [at, at]);
    expect(new Set(colors(await picture({}, stretch), ...diagonal))).toEqual(new Set(['255,0,0']));
    expect(new Set(colors(await picture({ opacity: 0.4 }, stretch), ...diagonal))).toEqual(new Set(['102,0,0']));
    const skinned = await picture({ bones, worldTransform: IDENTITY, weights: [1, 2, 2, 1].map(follows) }, pull);
    expect(colors(skinned, [45, 20], [85, 20])).toEqual(['255,0,0', '0,0,255']);
    expect(colors(await picture({}, [], { isOOB: true, data: [atlas] }), [45, 20])).toEqual(['0,0,255']);
    await expect(picture({}, [], { isOOB: false, data: ['data:image/png;base64,AAAA'] })).rejects.toThrow(AssetError);
  });
});
