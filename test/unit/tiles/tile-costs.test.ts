import { Session } from 'node:inspector/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { FlameGame, TileLayerComponent, TileSolids } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';
import { SIZE, sheetOf } from '../../support/tile-maps.js';

const tilesets = sheetOf({ tiles: { 0: { animation: [1, 2].map((id) => ({ id, duration: 0.1 })) } } });
const blockOf = (side) => ({ width: side, data: new Uint8Array(side * side).map((_, i) => 1 + (i % 7)) });
const layerOf = (options) => new TileLayerComponent({ grid: { cellSize: SIZE }, tilesets, ...options });

function bytesInUse() {
  setFlagsFromString('--expose-gc');
  for (let i = 0; i < 2; i++) runInNewContext('gc')();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that one call of `work` allocates once it is optimised: the least of several tries. */
async function garbageOf(work, calls) {
  const session = new Session();
  const sum = ({ selfSize, children }) => children.reduce((total, child) => total + sum(child), selfSize);
  const options = {
    samplingInterval: 128,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  };
  let least = Infinity;
  session.connect();
  for (let round = 0; round < 8; round++) {
    await session.post('HeapProfiler.startSampling', options);
    for (let i = 0; i < calls; i++) work(i);
    least = Math.min(least, sum((await session.post('HeapProfiler.stopSampling')).profile.head) / calls);
  }
  session.disconnect();
  return least;
}

test('a cell takes under 3 bytes, and the space between far cells takes none', () => {
  const tiles = blockOf(1024);
  const before = bytesInUse();
  const layer = layerOf({ tiles });
  layer.setTile(-1e8, 1e8, 1);
  expect((bytesInUse() - before) / tiles.data.length).toBeLessThan(3);
  expect(layer.getTileId(1023, 1023)).toBe(tiles.data.at(-1));
});

test('a query of solids leaves no garbage', async () => {
  const layer = layerOf({ tiles: blockOf(100), solid: { ids: [1, 2, 3, 4] } });
  const found = new TileSolids();
  const area = { left: 0.5, top: 500.5, right: 0.5, bottom: 540.5 };
  const query = (i) => {
    area.left = (i % 1000) + 0.25;
    area.right = area.left + 40;
    layer.findSolids(area, found);
  };
  expect(await garbageOf(query, 5000)).toBeLessThan(8);
  expect(found.count).toBeGreaterThan(2);
});

// Sorting by y is counted in the benchmark: only in a bundle does V8 inline what the quad writer imports.
test('a panning frame leaves no garbage for its 300 tiles', async () => {
  const layer = layerOf({ tiles: blockOf(200) });
  const { game, step } = await mountGame(new FlameGame(), { size: { x: 320, y: 240 } });
  const frame = (i) => {
    layer.x = -200.5 - (i % 1000);
    step(1 / 60);
  };
  layer.y = -300.5;
  const without = await garbageOf(frame, 1000);
  game.world.add(layer);
  expect((await garbageOf(frame, 1000)) - without).toBeLessThan(300);
});
