// Makes fonts that are kerned the old way, since no packaged one is.
import { parse } from 'opentype.js/dist/opentype.mjs';
import { woff2Decode } from 'woff-lib/woff2/decode';

const shorts = (values) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const longs = (values) => shorts(values.flatMap((value) => [value >>> 16, value]));

/**
 * A WOFF2 font as a TTF with a `kern` table, and without GPOS unless `keepsGpos`. A subtable is `{ pairs, coverage }`,
 * with pairs such as `{ AV: -100 }` in font units. `cut` takes bytes off the table's end.
 */
export async function withKernTable(woff2, subtables, { isApple = false, keepsGpos = false, cut = 0 } = {}) {
  const ttf = new Uint8Array(await woff2Decode(woff2));
  const font = parse(ttf.slice().buffer, { lowMemory: true });
  const kern = shorts(isApple ? [1, 0, 0, subtables.length] : [0, subtables.length]);
  for (const { pairs, coverage = isApple ? 0 : 1 } of subtables) {
    const rows = Object.entries(pairs)
      .map(([pair, value]) => [...[...pair].map((char) => font.charToGlyphIndex(char)), value])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const body = shorts([rows.length, ...searchHints(rows.length, 6), ...rows.flat()]);
    kern.push(...shorts(isApple ? [0, body.length + 8, coverage, 0] : [0, body.length + 6, coverage]), ...body);
  }
  const tables = tablesOf(ttf).set('kern', kern.slice(0, kern.length - cut));
  if (!keepsGpos) tables.delete('GPOS');
  return fontOf(tables);
}

function searchHints(count, size) {
  const levels = Math.floor(Math.log2(count));
  return [size << levels, levels, size * count - (size << levels)];
}

function tablesOf(ttf) {
  const view = new DataView(ttf.buffer);
  const tables = new Map();
  for (let at = 12; at < 12 + 16 * view.getUint16(4); at += 16) {
    const start = view.getUint32(at + 8);
    tables.set(String.fromCharCode(...ttf.subarray(at, at + 4)), ttf.subarray(start, start + view.getUint32(at + 12)));
  }
  return tables;
}

function fontOf(tables) {
  const padded = ({ length }) => (length + 3) & ~3;
  let end = 12 + 16 * tables.size;
  const bytes = new Uint8Array([...tables.values()].reduce((sum, table) => sum + padded(table), end));
  bytes.set(shorts([1, 0, tables.size, ...searchHints(tables.size, 16)]));
  for (const [i, tag] of [...tables.keys()].sort().entries()) {
    const table = tables.get(tag);
    bytes.set([...new TextEncoder().encode(tag), ...longs([0, end, table.length])], 12 + 16 * i);
    bytes.set(table, end);
    end += padded(table);
  }
  return bytes;
}
