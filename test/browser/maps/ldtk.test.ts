import { FlameGame, Game, Paint, RectangleComponent, StaticLayer, Vector2 } from 'flamelet';
import { LdtkLevelComponent, LdtkProject } from 'flamelet/maps';
import { expect, test } from 'vitest';
import { entity, layer, level, project, tile } from '../../support/ldtk-writer.js';
import { difference, loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';

const paint = new Paint({ filter: 'pixelated' });
/** Four tiles whose pixels all differ. The last is clear in its lower half. */
const sheet = painted(16, 4, (context) => {
  for (let i = 0; i < 64; i++) {
    context.fillStyle = `rgb(${15 * (i % 16)} ${60 * (i >> 4)} ${(i * 97) % 256})`;
    if (i % 16 < 12 || i < 32) context.fillRect(i % 16, i >> 4, 1, 1);
  }
});
const reference = (draw) =>
  painted(32, 16, (context) => {
    context.imageSmoothingEnabled = false;
    context.fillRect(0, 0, 32, 16);
    draw(context);
  }).pixels();

async function levelsOf(json) {
  const resolve = () => sheet.toDataURL();
  const loaded = await LdtkProject.load(`data:,${encodeURIComponent(JSON.stringify(json))}`, { resolve });
  return Promise.all(loaded.levelNames.map((name) => loaded.level(name)));
}

async function shown(children, game = new Game({ children })) {
  game.backgroundColor = () => 'black';
  const widget = await show(game, { width: 32, height: 16 });
  widget.step(0);
  return widget;
}

test('stacked, flipped, faded and offset tiles draw as in Canvas 2D, clipped to the level', async () => {
  const under = [0, 1, 2, 3].flatMap((f) => [tile(0, 4 * f, 0, { f }), tile(1, 4 * f, 4, { f })]);
  const over = [
    tile(2, 0, 0),
    tile(3, 0, 0, { f: 2 }),
    tile(1, 5, 1, { a: 0.5 }),
    tile(0, 4, 4),
    tile(2, 12, 4),
    tile(0, 40, 0),
  ];
  const layers = [
    layer('Hidden', 'Tiles', { gridTiles: under, visible: false, __pxTotalOffsetX: 1 }),
    layer('Over', 'IntGrid', { autoLayerTiles: over, __opacity: 0.75, __pxTotalOffsetX: 2, __pxTotalOffsetY: -1 }),
    layer('Fine grid', 'AutoLayer', { autoLayerTiles: [tile(3, 6, 2)], __gridSize: 2, __cWid: 8, __cHei: 4 }),
    layer('Under', 'Tiles', { gridTiles: under }),
  ];
  const [loaded] = await levelsOf(project([level('A', layers, { worldX: 500 })]));
  const expected = reference((context) => {
    context.setTransform(2, 0, 0, 2, -2, 2);
    context.rect(0, 0, 16, 8);
    context.clip();
    for (const it of layers.slice(1).reverse()) {
      for (const { px, src, f, a } of [...it.gridTiles, ...it.autoLayerTiles]) {
        context.save();
        context.globalAlpha = a * it.__opacity;
        context.translate(px[0] + it.__pxTotalOffsetX + 2, px[1] + it.__pxTotalOffsetY + 2);
        context.scale(f & 1 ? -1 : 1, f & 2 ? -1 : 1);
        context.drawImage(sheet, ...src, 4, 4, -2, -2, 4, 4);
        context.restore();
      }
    }
  });
  const placing = { position: new Vector2(-2, 2), scale: new Vector2(2, 2) };
  const make = () => new LdtkLevelComponent({ level: loaded, paint, background: false, ...placing });
  const widget = await shown([make()]);
  expect(difference(pixelsOf(widget), expected).max).toBeLessThanOrEqual(2);
  await loseAndRestore(widget);
  widget.step(0);
  expect(difference(pixelsOf(widget), expected).max).toBeLessThanOrEqual(2);
  const recorded = await shown([new StaticLayer({ children: [make()] })]);
  expect(difference(pixelsOf(recorded), expected).max).toBeLessThanOrEqual(2);
});

test('a background is cropped, scaled and placed, or repeats, over the level’s colour', async () => {
  const __bgPos = { topLeftPx: [3, 1], scale: [2, 1], cropRect: [4, 0, 4, 4] };
  const repeating = { bgPos: 'Repeat', __bgPos: { topLeftPx: [3, 2], scale: [1, 1], cropRect: [0, 0, 16, 4] } };
  const levels = await levelsOf(
    project([
      level('A', [], { bgRelPath: 'sky.png', __bgPos }),
      level('B', [], { bgRelPath: 'sky.png', worldX: 4, worldY: 8, pxWid: 24, pxHei: 7, ...repeating }),
    ]),
  );
  const widget = await shown(levels.map((level) => new LdtkLevelComponent({ level, paint, position: level.position })));
  const expected = reference((context) => {
    context.fillStyle = '#204060';
    context.fillRect(0, 0, 16, 8);
    context.fillRect(4, 8, 24, 7);
    context.drawImage(sheet, 4, 0, 4, 4, 3, 1, 8, 4);
    context.fillStyle = context.createPattern(sheet, 'repeat');
    context.translate(7, 10);
    context.fillRect(-3, -2, 24, 7);
  });
  expect(difference(pixelsOf(widget), expected).max).toBe(0);
});

test('no line shows between two levels, wherever the camera is', async () => {
  const levels = await levelsOf(project([level('A'), level('B', [], { worldX: -16 })]));
  const game = new FlameGame();
  game.world.addAll(levels.map((level) => new LdtkLevelComponent({ level, position: level.position })));
  const widget = await shown([], game);
  for (const x of [0.25, 0.5, 0.8]) {
    game.camera.viewfinder.position = new Vector2(x, 4);
    widget.step(0);
    for (const column of [14, 15, 16]) expect(pixelAt(pixelsOf(widget), column, 8)).toEqual([32, 64, 96, 255]);
  }
});

test.each([
  [{ parallaxScaling: false }, true, [12, 4, 4, 4]],
  [{ parallaxScaling: true }, true, [13, 6, 2, 2]],
  [{ parallaxScaling: true }, false, [10, 4, 4, 4]],
])('a layer of %j, with parallax %s, lags a camera that is 4 px off the middle', async (def, parallax, box) => {
  const entityInstances = [entity('Door', 6, 0)];
  const layers = [{ uid: 'Far', parallaxFactorX: 0.5, parallaxFactorY: 0.5, ...def }];
  const [loaded] = await levelsOf(
    project([level('A', [layer('Far', 'Entities', { entityInstances, __opacity: 0.5 })])], { layers }),
  );
  const Door = ({ position, size }) => new RectangleComponent({ position, size, paint: new Paint({ color: 'white' }) });
  const game = new FlameGame();
  game.world.add(new LdtkLevelComponent({ level: loaded, background: false, parallax, factories: { Door } }));
  game.camera.viewfinder.position = new Vector2(12, 4);
  const expected = reference((context) => Object.assign(context, { fillStyle: '#808080' }).fillRect(...box));
  expect(difference(pixelsOf(await shown([], game)), expected).max).toBeLessThanOrEqual(1);
});
