declare module 'opentype.js/dist/opentype.mjs' {
  export interface PathCommand {
    type: 'M' | 'L' | 'Q' | 'C' | 'Z';
    x: number;
    y: number;
    x1: number;
    y1: number;
    x2: number;
    y2: number;
  }

  export interface Glyph {
    path: { commands: PathCommand[] };
  }

  export interface Font {
    glyphs: { get(index: number): Glyph; glyphs: Record<number, unknown> };
  }

  export function parse(buffer: ArrayBuffer, options: { lowMemory: boolean }): Font;
}
