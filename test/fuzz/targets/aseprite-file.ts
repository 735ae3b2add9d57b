import { SpriteAtlas } from '../../../src/sprites/sprite-atlas.js';
import * as write from '../../support/aseprite-writer.js';

const { aseprite, cel, layer, linkedCel } = write;

/** One of everything, in the colour mode of `pixel`. */
function fileOf(pixel, depth) {
  const square = Array(4).fill(pixel);
  const first = [
    write.palette([
      [9, 9, 9, 9],
      [200, 0, 0, 255],
    ]),
    write.oldPalette([[1, 2, 3]]),
    write.tileset(0, 2, [square, square]),
    layer('background', { flags: 9 }),
    layer('group', { kind: 1, opacity: 99, mode: 13 }),
    layer('inner', { depth: 1, mode: 9 }),
    layer('map', { kind: 2, mode: 6 }),
    write.tags({ name: 'a', from: 0, to: 1, direction: 2, repeat: 3 }),
    write.slice('s', 3, [0, 1, 1, 2, 2, 0, 0, 1, 1, 1, 1]),
    cel(0, square, { width: 2, raw: true }),
    cel(2, square, { width: 2, x: 1, y: -1, z: 2 }),
    write.tilemapCel(3, [1, 1 + write.SWAP]),
  ];
  return aseprite([first, [linkedCel(2, 0), linkedCel(3, 0)]], { width: 4, height: 4, depth, flags: 3 });
}

export default {
  seeds: [fileOf([200, 100, 0, 128], 32), fileOf([100, 255], 16), fileOf(1, 8)],
  async parse(bytes) {
    const atlas = await SpriteAtlas.load(`data:;base64,${Buffer.from(bytes).toString('base64')}`, {
      resolve: () => 'data:,',
    });
    for (const name of ['', ...atlas.animationNames]) atlas.animation(name);
    for (const name of atlas.sliceNames) atlas.slice(name);
  },
};
