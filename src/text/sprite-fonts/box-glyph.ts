import { GameImage } from '../../draw/images/game-image.js';
import { ImageRegion } from '../../draw/images/image-region.js';
import { Glyph } from '../glyphs/glyph.js';

/** A hollow white box that stands on the baseline, for a character that a sprite font lacks. Lengths are its pixels. */
export function boxGlyph(advance: number, ascent: number, size: number): Glyph {
  const boxWidth = Math.max(3, Math.round(advance * 0.75));
  const boxHeight = Math.max(3, Math.round(Math.max(ascent, size / 2) * 0.85));
  // A large font gets a small picture, stretched, whose outline is thicker for it.
  const [width, height] = [Math.min(boxWidth, 16), Math.min(boxHeight, 24)];
  const pixels = new Uint8Array(width * height * 4).fill(255);
  for (let y = 1; y < height - 1; y++) pixels.fill(0, (y * width + 1) * 4, (y * width + width - 1) * 4);
  return Object.assign(new Glyph(null, '\ufffd', advance / size), {
    region: new ImageRegion(new GameImage({ name: 'missing glyph', width, height, pixels, transient: true })),
    left: Math.floor((advance - boxWidth) / 2) / size,
    top: -boxHeight / size,
    width: boxWidth / size,
    height: boxHeight / size,
  });
}
