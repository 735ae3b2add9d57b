import type { GlyphInfo, GlyphPosition } from 'harfbuzzjs';

const PAIR_BYTES = 6;

/**
 * The pairs of a `kern` table, which is how fonts were kerned before GPOS. harfbuzzjs is built without it, and
 * opentype.js reads only the first subtable.
 */
export class KernTable {
  /** In font units, by `left glyph << 16 | right glyph`. */
  private readonly pairs = new Map<number, number>();

  /** Reads the lists of horizontal pairs, in Microsoft's or Apple's layout. Of a table cut short, it keeps the start. */
  constructor(table: DataView) {
    if (table.byteLength < 8) return;
    const isApple = table.getUint16(0) === 1;
    const headerBytes = isApple ? 8 : 6;
    let at = isApple ? 8 : 4;
    for (let left = isApple ? table.getUint32(4) : table.getUint16(2); left > 0; left--) {
      const first = at + headerBytes + 8;
      if (first > table.byteLength) return;
      const coverage = table.getUint16(at + 4);
      const isList = (isApple ? coverage & 0xff : coverage >> 8) === 0;
      // The other bits mark vertical, cross-stream, minimum and variation values.
      const isHorizontal = isApple ? (coverage & 0xe000) === 0 : (coverage & 7) === 1;
      const end = first + PAIR_BYTES * table.getUint16(at + headerBytes);
      if (isList && isHorizontal) this.addPairs(table, first, Math.min(end, table.byteLength));
      // A long list overflows Microsoft's 16-bit length.
      at = Math.max(isList ? end : first, at + (isApple ? table.getUint32(at) : table.getUint16(at + 2)));
    }
  }

  /** What to add to the advance of each shaped glyph; they run from left to right. Marks stay with their letters. */
  kern(glyphs: readonly GlyphInfo[], positions: readonly GlyphPosition[], isRightToLeft: boolean): number[] {
    const added = glyphs.map(() => 0);
    let left = -1;
    for (let right = 0; right < glyphs.length; right++) {
      if (positions[right].xAdvance === 0) continue;
      const kerning = left < 0 ? 0 : this.pairs.get((glyphs[left].codepoint << 16) | glyphs[right].codepoint);
      if (kerning) added[isRightToLeft ? left : right - 1] = kerning;
      left = right;
    }
    return added;
  }

  private addPairs(table: DataView, from: number, to: number): void {
    for (let at = from; at + PAIR_BYTES <= to; at += PAIR_BYTES) {
      const pair = table.getInt32(at);
      this.pairs.set(pair, (this.pairs.get(pair) ?? 0) + table.getInt16(at + 4));
    }
  }
}
