// Small Tiled files, for tests and as seeds of the fuzz run.
import { deflateSync, gzipSync } from 'node:zlib';

const bytesOf = (ids) => Buffer.from(Uint32Array.from(ids).buffer);

/** A Zstandard frame of one stored block, for up to 255 bytes. */
export const zstdFrame = (bytes) =>
  Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, bytes.length, (bytes.length << 3) | 1, bytes.length >> 5, 0, ...bytes]);

const COMPRESSORS = { '': (bytes) => bytes, zlib: deflateSync, gzip: gzipSync, zstd: zstdFrame };
export const base64 = (ids, compression = '') => COMPRESSORS[compression](bytesOf(ids)).toString('base64');

/** Four tiles of 4×4, in a file of 8×8. */
export const SHEET =
  '<tileset firstgid="1" name="sheet" tilewidth="4" tileheight="4"><image source="sheet.png"/></tileset>';

export const tmx = (body, attributes = '', tilesets = SHEET) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<map ${attributes} ${attributes.includes('orientation') ? '' : 'orientation="orthogonal"'} width="3" height="2" tilewidth="4" tileheight="4">\n${tilesets}\n${body}\n</map>`;

export const layer = (data, attributes = '', name = 'Ground') =>
  `<layer name="${name}" width="3" height="2" ${attributes}>${Array.isArray(data) ? `<data encoding="csv">\n${data.join(',\n')}\n</data>` : data}</layer>`;

export const tmj = (layers, more = {}) =>
  JSON.stringify({
    width: 3,
    height: 2,
    tilewidth: 4,
    tileheight: 4,
    orientation: 'orthogonal',
    tilesets: [{ firstgid: 1, name: 'sheet', tilewidth: 4, tileheight: 4, image: 'sheet.png' }],
    layers: layers.map((each) => ({ type: 'tilelayer', name: 'Ground', width: 3, height: 2, ...each })),
    ...more,
  });
