import { decodeImage } from '../../../src/assets/decode-image.js';
import { readImageSize } from '../../../src/assets/image-size.js';
import { HEADERS } from '../../support/image-headers.js';

export default {
  seeds: Object.values(HEADERS),
  async parse(bytes) {
    const { width, height } = await decodeImage('fuzz', bytes, { size: readImageSize(bytes) });
    if (!(width > 0 && height > 0)) throw new Error(`Its size is ${width}×${height}.`);
  },
};
