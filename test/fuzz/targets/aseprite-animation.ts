import { AssetError, SpriteAnimation } from 'flamelet';
import { decodeText } from '../../../src/assets/decode-text.js';
import { GameImage } from '../../../src/draw/images/game-image.js';
import { asepriteSeed } from './atlas.js';

export default {
  seeds: [asepriteSeed],
  parse(bytes) {
    let json = null;
    try {
      json = JSON.parse(decodeText(bytes));
    } catch {
      throw new AssetError('fuzz', 'the caller parses the JSON');
    }
    const image = new GameImage({ name: 'a.png', width: 64, height: 64, pixels: null });
    for (const tag of [undefined, 'a', 'b'])
      SpriteAnimation.fromAsepriteData(image, json, { tag }).createTicker().update(1);
  },
};
