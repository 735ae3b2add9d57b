import { blaming } from '../../../src/assets/blaming.js';
import { decodeText } from '../../../src/assets/decode-text.js';
import { GameImage } from '../../../src/draw/images/game-image.js';
import { SpineAtlas } from '../../../src/spine/index.js';
import { parseAtlas } from '../../../src/spine/reading/read-atlas.js';
import { ATLAS } from '../../support/spine-writer.js';

const image = new GameImage({ name: 'page', width: 64, height: 64, pixels: null });

export default {
  seeds: [
    ATLAS,
    '\nold.png\nformat: RGBA8888\nhead\n  rotate: true\n  xy: 2, 2\n  size: 8, 9\n  orig: 10, 10\n  offset: 1, 0\n',
  ],
  parse(bytes) {
    const text = decodeText(bytes);
    const images = blaming('fuzz', () => parseAtlas(text)).pages.map(() => image);
    for (const { u, v, u2, v2, texture } of SpineAtlas.fromText(text, images).textureAtlas.regions) {
      const { width, height } = texture.region;
      if (!(width > 0 && height > 0 && Number.isFinite(u + v + u2 + v2)))
        throw new Error(`A region is ${width}×${height}.`);
    }
  },
};
