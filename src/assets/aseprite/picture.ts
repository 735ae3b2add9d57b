import type { Rect } from '../../math/rect.js';
import { blendMode, scale } from './blend-modes.js';

/** RGBA bytes, not premultiplied, of one rectangle of a sprite's canvas. */
export class Picture {
  readonly data: Uint8Array;

  constructor(readonly area: Rect) {
    this.data = new Uint8Array(4 * area.width * area.height);
  }

  /** Paints `source`, which lies within this picture, over it. `opacity` is from 0 to 255. */
  blend(source: Picture, mode: number, opacity: number): void {
    const { data, area } = this;
    const { left, top, width, height } = source.area;
    const from = source.data;
    const mix = mode === 0 ? undefined : blendMode(mode);
    const [under, over, mixed] = [0, 1, 2].map(() => new Float64Array(3));
    for (let y = 0, read = 0; y < height; y++) {
      let at = 4 * ((top - area.top + y) * area.width + left - area.left);
      for (let x = 0; x < width; x++, read += 4, at += 4) {
        const alpha = scale(from[read + 3], opacity);
        if (alpha === 0) continue;
        const underAlpha = data[at + 3];
        const total = alpha + underAlpha - scale(alpha, underAlpha);
        data[at + 3] = total;
        if (!mix || underAlpha === 0) {
          for (let i = 0; i < 3; i++) data[at + i] = toward(data[at + i], from[read + i], alpha, total);
          continue;
        }
        for (let i = 0; i < 3; i++) {
          under[i] = data[at + i];
          over[i] = from[read + i];
        }
        mix(under, over, mixed);
        // Aseprite's rule: the mode counts as far as there is paint under it, and more where both are opaque.
        for (let i = 0; i < 3; i++) {
          const plain = toward(under[i], over[i], alpha, total);
          const blended = toward(under[i], mixed[i], alpha, total);
          const partly = plain + scale(blended - plain, underAlpha);
          data[at + i] = partly + scale(blended - partly, scale(underAlpha, alpha));
        }
      }
    }
  }
}

function toward(under: number, over: number, alpha: number, total: number): number {
  return under + ((((over - under) * alpha) / total) | 0);
}
