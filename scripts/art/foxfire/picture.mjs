import { mkdirSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

/** Saves a file among the playground's assets. */
export function saveAsset(path, content) {
  const file = new URL(`../../../playground/public/assets/${path}`, import.meta.url);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, content);
}

/** From 0 to 1, and always the same for the same whole numbers. */
export function noise(x, y = 0, seed = 0) {
  let word = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y + 71, 0x165667b1) ^ Math.imul(seed + 13, 0x9e3779b1);
  word = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return ((word ^ (word >>> 16)) >>> 0) / 2 ** 32;
}

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
/** The threshold of an ordered dither at a pixel, from 0 to 1. */
export const dither = (x, y) => (BAYER[(y & 3) * 4 + (x & 3)] + 0.5) / 16;

/** The colour of a list that is nearest to an index. */
export const shade = (ramp, index) => ramp[Math.max(0, Math.min(ramp.length - 1, Math.floor(index)))];

/** A colour part of the way to another. Both are `#rrggbb`. */
export function mix(from, to, share) {
  const channel = (color, at) => Number.parseInt(color.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `#${Buffer.from(mixed).toString('hex')}`;
}

/** Pixels, each `#rrggbb`, `#rrggbbaa` or undefined. Wherever a colour is asked for, a function of x and y will do. */
export class Picture {
  constructor(width, height, { wraps = false } = {}) {
    Object.assign(this, { width, height, wraps, pixels: Array(width * height).fill() });
  }

  /** Rows of pictures, each at the top left of a cell. */
  static sheet(rows, width, height = width) {
    const sheet = new Picture(width * Math.max(...rows.map((row) => row.length)), height * rows.length);
    for (const [y, row] of rows.entries())
      for (const [x, cell] of row.entries()) sheet.paste(cell, x * width, y * height);
    return sheet;
  }

  get(x, y) {
    return x >= 0 && x < this.width ? this.pixels[y * this.width + x] : undefined;
  }

  set(atX, atY, color) {
    const [left, y] = [Math.floor(atX), Math.floor(atY)];
    const x = this.wraps ? (left + this.width) % this.width : left;
    if (x < 0 || x >= this.width || y < 0 || y >= this.height) return this;
    const value = typeof color === 'function' ? color(left, y) : color;
    if (value) this.pixels[y * this.width + x] = value;
    return this;
  }

  box(left, top, width, height, color) {
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) this.set(left + x, top + y, color);
    return this;
  }

  fill(color) {
    return this.box(0, 0, this.width, this.height, color);
  }

  oval(middleX, middleY, radiusX, radiusY, color) {
    for (let y = Math.floor(middleY - radiusY); y <= middleY + radiusY; y++)
      for (let x = Math.floor(middleX - radiusX); x <= middleX + radiusX; x++)
        if (Math.hypot((x + 0.5 - middleX) / radiusX, (y + 0.5 - middleY) / radiusY) <= 1) this.set(x, y, color);
    return this;
  }

  line(fromX, fromY, toX, toY, color, width = 1) {
    const steps = Math.ceil(Math.max(1, Math.abs(toX - fromX), Math.abs(toY - fromY)));
    for (let i = 0; i <= steps; i++) {
      const [x, y] = [fromX + ((toX - fromX) * i) / steps, fromY + ((toY - fromY) * i) / steps];
      this.box(Math.round(x), Math.round(y), width, 1, color);
    }
    return this;
  }

  /** Draws rows of letters, with white space between the rows, in the colours that `palette` has for them. */
  stamp(left, top, rows, palette) {
    for (const [y, row] of rows.trim().split(/\s+/).entries())
      for (const [x, letter] of [...row].entries()) this.set(left + x, top + y, palette[letter]);
    return this;
  }

  paste(other, left, top) {
    return this.box(left, top, other.width, other.height, (x, y) => other.get(x - left, y - top));
  }

  outline(color) {
    const inner = new Picture(this.width, this.height).paste(this, 0, 0);
    const isBeside = (x, y) => inner.get(x - 1, y) || inner.get(x + 1, y) || inner.get(x, y - 1) || inner.get(x, y + 1);
    return this.fill((x, y) => !inner.get(x, y) && isBeside(x, y) && color);
  }

  save(path) {
    const png = new PNG({ width: this.width, height: this.height });
    for (const [i, color] of this.pixels.entries())
      if (color) png.data.write(color.slice(1).padEnd(8, 'f'), 4 * i, 'hex');
    saveAsset(path, PNG.sync.write(png, { deflateStrategy: 0, filterType: 0 }));
  }
}
