import { decodeText } from '../../../src/assets/decode-text.js';
import { readSvgSource } from '../../../src/svg/svg-source.js';

export default {
  seeds: [
    '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" width="21mm" height="100%" viewBox="0 0 21 29.7"/>',
    "<!-- hi --><svg width='16' height='1e1px' preserveAspectRatio='none'><g><path d='M0 0h4v4z'/></g></svg>",
  ],
  parse(bytes) {
    const { width, height } = readSvgSource('fuzz.svg', decodeText(bytes));
    if (!(width > 0 && height > 0 && Number.isFinite(width * height)))
      throw new Error(`Its size is ${width}×${height}.`);
  },
};
