// Tilesets with no pixels, for tests in Node.
import { Tileset } from 'flamelet';
import { GameImage } from '../../src/draw/images/game-image.js';

export const SIZE = { x: 16, y: 16 };

export function blankImage(width, height, name = 'sheet.png') {
  return new GameImage({ name, width, height, pixels: null });
}

/** Sixteen tiles of 16 × 16. */
export function sheetOf(options = {}) {
  return new Tileset({ image: blankImage(64, 64), tileSize: SIZE, ...options });
}
