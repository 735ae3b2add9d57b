import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { inflate } from '../../../src/assets/inflate.js';

const data = Uint8Array.from({ length: 100_000 }, (_, i) => Math.imul(i, i * 2654435761) >>> 24);

describe.each([
  ['zlib', deflateSync],
  ['gzip', gzipSync],
])('%s', (format, pack) => {
  test('it inflates up to the limit, and not a byte more', async () => {
    expect(Buffer.compare(await inflate(pack(data), format, data.length), data)).toBe(0);
    await expect(inflate(pack(data), format, data.length - 1)).rejects.toThrow('over 99999 bytes');
  });

  test('cut, empty and foreign data are refused', async () => {
    for (const bytes of [pack(data).subarray(0, 500), pack(data).subarray(0, -1), new Uint8Array(), data]) {
      await expect(inflate(bytes, format, 1e6)).rejects.toThrow(`its ${format} data is damaged or cut off`);
    }
  });

  test('it stops at the limit, before it reaches the cut end of a huge stream', async () => {
    const huge = pack(new Uint8Array(2 ** 25)).subarray(0, -100);
    await expect(inflate(huge, format, 1000)).rejects.toThrow('over 1000 bytes');
  });
});
