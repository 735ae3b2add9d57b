import {
  Anchor,
  BlurFilter,
  CameraComponent,
  ClipComponent,
  ColorMatrixFilter,
  Component,
  DropShadowFilter,
  FixedSizeViewport,
  GlowFilter,
  Gradient,
  Mesh,
  OutlineFilter,
  Paint,
  PositionComponent,
  Rect,
  RenderTexture,
  SpriteBatch,
  StaticLayer,
  TextComponent,
  TextPaint,
  TextureLayer,
} from 'flamelet';
import { expect, onTestFinished, test } from 'vitest';
import { countGlObjects } from '../../support/count-gl-objects.js';
import { at, block, filteredRect, spriteOf, stage } from '../../support/filtering.js';
import { difference, loseAndRestore, pixelAt } from '../../support/stage.js';

/** A filter that takes a pass and changes nothing. */
const clear = () => new DropShadowFilter({ offset: at(0), sigma: 0, color: 'rgb(0 0 0 / 0.01%)' });
const hardShadow = (color = 'blue', offset = at(6)) => new DropShadowFilter({ offset, sigma: 0, color });
const filtered = (component, ...imageFilters) => Object.assign(component, { imageFilters });
const drawing = (render) => Object.assign(new Component(), { render });

test('the bounds are those of what is really drawn, and render is called once a frame', async () => {
  const paint = new Paint({ color: 'red' });
  const faded = new Paint({ gradient: Gradient.linear({ from: at(0), to: at(96), colors: ['red', 'blue'] }) });
  const mesh = new Mesh({ positions: [70, 60, 95, 70, 75, 90] });
  const batch = new SpriteBatch();
  batch.add({ sprite: await spriteOf(8, 8, 'green'), position: at(20, 70) });
  let renders = 0;
  const kinds = [
    drawing((canvas) => {
      renders++;
      canvas.drawCircle(at(20.3, 17.6), 9, faded);
    }),
    new PositionComponent({ position: at(40, 30), size: at(2), children: [await block('navy', 20, -20, 9, 9)] }),
    new TextComponent({ text: 'Jg', position: at(5, 36), textRenderer: new TextPaint({ color: 'black' }) }),
    drawing((canvas) => canvas.drawMesh(mesh, paint)),
    drawing((canvas) => batch.render(canvas)),
    new StaticLayer({ position: at(40), angle: 0.3, children: [await block('teal', 0, 0, 12, 9)] }),
    new TextureLayer({ children: [await block('gold', 40, 76, 9, 9)] }),
    drawing((canvas) => {
      canvas.clipOval(Rect.fromLTWH(70, 30, 20, 20));
      canvas.drawRect(Rect.fromLTWH(60, 20, 25, 40), paint);
    }),
  ];
  const { shot } = await stage(kinds);
  shot();
  const plain = shot();
  for (const kind of kinds) kind.imageFilters = [clear()];
  renders = 0;
  expect(difference(shot(), plain).max).toBeLessThanOrEqual(3);
  expect(renders).toBe(1);
});

test('filters nest, and one filter serves many components', async () => {
  const shared = hardShadow();
  const inner = [await block('red', 10, 10, 20, 20, [shared]), await block('red', 50, 14, 20, 20, [shared])];
  const { shot, expected } = await stage([filtered(new Component({ children: inner }), hardShadow('lime', at(0, 40)))]);
  const picture = expected((context) => {
    for (const [x, y] of [
      [10, 10],
      [50, 14],
    ])
      filteredRect('drop-shadow(6px 6px 0 blue) drop-shadow(0 40px 0 lime)', 'red', x, y, 20, 20)(context);
  });
  expect(difference(shot(), picture).max).toBeLessThanOrEqual(1);
});

test('nested filters that must keep their turn do not share a texture', async () => {
  const clipped = ClipComponent.circle({ size: at(60), children: [await block('red', 20, 20, 20, 20)] });
  const outer = new Component({ children: [await block('red', 8, 8, 6, 6), filtered(clipped, hardShadow())] });
  const picture = (await stage([filtered(outer, hardShadow('lime', at(0, 40)))])).shot();
  const colors = [
    [10, 10],
    [30, 30],
    [43, 43],
    [43, 83],
  ].map(([x, y]) => pixelAt(picture, x, y).slice(0, 3).join());
  expect(colors).toEqual(['255,0,0', '255,0,0', '0,0,255', '0,255,0']);
});

test('treeOpacity fades the filtered picture as one, from the component or from above', async () => {
  const box = await block('red', 10, 10, 20, 20, [hardShadow(), new OutlineFilter({ width: 0 })]);
  const parent = new Component({ children: [box] });
  const { shot, expected } = await stage([parent]);
  const half = expected(filteredRect('drop-shadow(6px 6px 0 blue) opacity(0.5)', 'red', 10, 10, 20, 20));
  box.treeOpacity = 0.5;
  expect(difference(shot(), half).max).toBeLessThanOrEqual(2);
  [box.treeOpacity, parent.treeOpacity] = [1, 0.5];
  expect(difference(shot(), half).max).toBeLessThanOrEqual(2);
});

test('a filtered sprite keeps its blend mode', async () => {
  const box = await block('rgb(200 100 50)', 10, 10, 20, 20);
  box.add(await block('rgb(90 200 150)', 10, 10, 20, 20));
  const { shot } = await stage([box], { background: 'rgb(40 120 160)' });
  for (const blendMode of ['additive', 'multiply', 'screen']) {
    box.paint.blendMode = box.children[0].paint.blendMode = blendMode;
    box.imageFilters = [];
    const plain = shot();
    box.imageFilters = [new ColorMatrixFilter({ hue: 1e-4 })];
    expect(difference(shot(), plain).max, blendMode).toBeLessThanOrEqual(2);
  }
});

test('an outer clip cuts the result, but not what the filter reads', async () => {
  const box = await block('red', -12, 0, 10, 60, [hardShadow('blue', at(22, 0))]);
  const { shot } = await stage([ClipComponent.circle({ position: at(20), size: at(60), children: [box] })]);
  const picture = shot();
  expect([pixelAt(picture, 35, 50), pixelAt(picture, 31, 21), pixelAt(picture, 12, 50)].map(([r]) => r)).toEqual([
    0, 255, 255,
  ]);
});

test('it works inside a StaticLayer and a TextureLayer, through two cameras, and after a lost context', async () => {
  const still = new StaticLayer({ children: [await block('red', 4, 4, 10, 10, [hardShadow()])] });
  const grey = new StaticLayer({
    children: [await block('white', 24, 4, 10, 10, [new ColorMatrixFilter({ brightness: 0.4 })])],
  });
  const layer = new TextureLayer({
    size: at(48),
    isCached: true,
    children: [await block('red', 4, 24, 10, 10, [hardShadow()])],
  });
  const { game, widget, shot, expected } = await stage([still, grey, layer], { width: 145, height: 97 });
  const second = new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 96, height: 96 }) });
  second.viewport.position = at(48, 0);
  second.viewfinder.anchor = Anchor.topLeft;
  second.imageFilters = [hardShadow('lime', at(40, 0))];
  game.add(second);
  await game.ready();
  const picture = expected((context) => {
    for (const [x, more] of [
      [0, ''],
      [48, 'drop-shadow(40px 0 0 lime)'],
    ]) {
      for (const y of [4, 24]) filteredRect(`drop-shadow(6px 6px 0 blue) ${more}`, 'red', x + 4, y, 10, 10)(context);
      filteredRect(`brightness(0.4) ${more}`, 'white', x + 24, 4, 10, 10)(context);
    }
  });
  for (let i = 0; i < 2; i++) expect(difference(shot(), picture).max).toBeLessThanOrEqual(1);
  await loseAndRestore(widget);
  expect(difference(shot(), picture).max).toBeLessThanOrEqual(1);
});

test('more quads than one upload holds still go through nested filters', async () => {
  const paint = new Paint({ color: 'red' });
  const speck = Rect.fromLTWH(10, 10, 0.01, 0.01);
  const many = drawing((canvas) => {
    canvas.drawRect(Rect.fromLTWH(10, 10, 9, 9), paint);
    for (let i = 0; i < 2 ** 18; i++) canvas.drawRect(speck, paint);
    canvas.drawRect(Rect.fromLTWH(60, 10, 9, 9), paint);
  });
  const outer = filtered(
    new Component({ children: [filtered(many, hardShadow('blue', at(0, 20)))] }),
    hardShadow('lime', at(0, 40)),
  );
  outer.isVisible = false;
  const { shot } = await stage([outer]);
  outer.isVisible = true;
  const picture = shot();
  for (const x of [14, 64])
    expect([14, 34, 54, 74].map((y) => pixelAt(picture, x, y).slice(0, 3).join())).toEqual([
      '255,0,0',
      '0,0,255',
      '0,255,0',
      '0,255,0',
    ]);
});

test('many shadowed cards change the render target a few times, and each keeps its turn', async () => {
  const shadow = new DropShadowFilter({ offset: at(3), sigma: 1, color: 'blue' });
  const places = Array.from({ length: 100 }, (_, i) => [(i * 17) % 60, (i * 29) % 50, `hsl(${i * 40} 80% 50%)`]);
  const cards = await Promise.all(places.map(([x, y, color]) => block(color, x, y, 60, 70, [shadow])));
  const { widget, shot, expected } = await stage(cards, { width: 128, height: 128 });
  const gl = widget.canvas.getContext('webgl2');
  const { bindFramebuffer } = gl;
  const bound = [];
  gl.bindFramebuffer = (target, framebuffer) => {
    if (framebuffer !== bound.at(-1)) bound.push(framebuffer);
    bindFramebuffer.call(gl, target, framebuffer);
  };
  const picture = shot();
  expect(bound.length).toBeLessThan(10);
  shadow.sigma = 0;
  const sharp = expected((context) => {
    for (const [x, y, color] of places) {
      filteredRect('none', 'blue', x + 3, y + 3, 60, 70)(context);
      filteredRect('none', color, x, y, 60, 70)(context);
    }
  });
  expect(difference(shot(), sharp).max).toBeLessThanOrEqual(1);
  expect(difference(picture, sharp).mean).toBeLessThan(20);
});

test('a filter sees a render texture as it was at its turn', async () => {
  const texture = new RenderTexture({ width: 8, height: 8 });
  const fill = (clear) => drawing((canvas) => canvas.renderTo(texture, () => {}, { clear }));
  const shown = (x) =>
    filtered(
      drawing((canvas) => canvas.drawImage(texture, at(x, 0))),
      hardShadow(),
    );
  const picture = (await stage([fill('red'), shown(0), fill('lime'), shown(20)])).shot();
  expect([2, 22].map((x) => pixelAt(picture, x, 2).join())).toEqual(['255,0,0,255', '0,255,0,255']);
});

test('a filter that is off, idle or out of view costs no pass and ends no batch', async () => {
  const boxes = [
    await block('red', 0, 0, 9, 9, [new BlurFilter({ isEnabled: false })]),
    await block('red', 500, 0, 9, 9, [new BlurFilter()]),
    await block('red', 20, 0, 9, 9, [new BlurFilter({ sigma: 0 })]),
    Object.assign(await block('red', 40, 0, 9, 9, [new BlurFilter()]), { scale: at(0) }),
  ];
  const { widget } = await stage(boxes);
  widget.step(0);
  expect(widget.stats).toMatchObject({ drawCalls: 1, atlas: { ownTextures: 0 } });
});

test('a component may throw or remove itself while it is filtered', async () => {
  const paint = new Paint({ color: 'red' });
  const faulty = filtered(
    drawing((canvas) => {
      canvas.drawRect(Rect.fromLTWH(10, 10, 9, 9), paint);
      faulty.removeFromParent();
      throw new Error('On purpose');
    }),
    new BlurFilter(),
  );
  const { game, errors, shot } = await stage([await block('red', 50, 50, 9, 9, [hardShadow()])]);
  game.world.add(Object.assign(faulty, { priority: -1 }));
  const picture = shot();
  expect(errors.splice(0).map(({ message }) => message)).toEqual(['On purpose']);
  expect(pixelAt(picture, 62, 62)).toEqual([0, 0, 255, 255]);
});

test('moving and animating allocate no texture once warm, and textures go when the filters do', async () => {
  const objects = countGlObjects();
  onTestFinished(objects.stop);
  const glow = new GlowFilter();
  const box = await block('red', 0, 0, 40, 30, [glow, new DropShadowFilter()]);
  const { widget } = await stage([box], { width: 160, height: 120 });
  const lap = (phase) => {
    for (let i = 0; i < 24; i++) {
      const time = ((i + phase) * Math.PI) / 12;
      glow.sigma = 10 + 10 * Math.sin(time);
      Object.assign(box, { x: 80 + 220 * Math.sin(time / 2) ** 8, angle: time, scale: at(1.5 + Math.cos(time)) });
      widget.step(0);
    }
  };
  lap(0);
  lap(0);
  const gl = widget.canvas.getContext('webgl2');
  let created = 0;
  gl.texStorage3D = () => created++;
  lap(0.4);
  expect(created).toBe(0);
  const before = objects.count();
  box.imageFilters = [];
  for (let i = 0; i < 121; i++) widget.step(0);
  expect(widget.stats.atlas.ownTextures).toBe(0);
  expect(objects.count()).toBeLessThan(before);
});
