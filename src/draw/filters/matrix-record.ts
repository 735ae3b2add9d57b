import type { Canvas } from '../canvas.js';
import type { ImageRegion } from '../images/image-region.js';
import type { Paint } from '../paint/paint.js';
import { FLAG_STYLED, MAX_STOPS, QUAD_WORDS, RECORD, STYLE_SHIFT, USES_MATRICES } from '../quads/quad-format.js';
import { writeStyle } from '../quads/style-record.js';

/** The quad, its style record and gradient, and the matrix. */
const MOST_SLOTS = 2 * (2 + MAX_STOPS) + 2;

/**
 * Fills what `canvas.quadOf` last gave with a region, recoloured by a matrix of 4 rows of 5 that leaves alpha alone. The
 * matrix goes into the quad stream, so the batch goes on. Word 10 of the quad's style record points at its two slots:
 *
 *   first   0–3 the factors of red, green, blue and alpha that make red · 4–7 green
 *   second  0–3 blue
 */
export function fillRecolored({ writer }: Canvas, region: ImageRegion, paint: Paint, matrix: Float32Array): void {
  const { list, state } = writer;
  const slot = writer.isVisible() ? writer.use(region) : undefined;
  if (!slot) return;
  list.prepare(slot.texture, paint.material, state.clip, MOST_SLOTS);
  writer.image(region, paint);
  const { words, floats } = list.quads;
  const meta = list.quadCount * QUAD_WORDS - 1;
  if (!(words[meta] & FLAG_STYLED)) words[meta] |= writeStyle(list, state, paint);
  words[(words[meta] >>> STYLE_SHIFT) * QUAD_WORDS + 10] = list.quadCount;
  const at = list.quadCount * QUAD_WORDS;
  for (let row = 0; row < 3; row++) {
    const to = at + (row < 2 ? 4 * row : QUAD_WORDS);
    for (let i = 0; i < 3; i++) floats[to + i] = matrix[5 * row + i];
    // Colours are premultiplied, so what is added goes with alpha.
    floats[to + 3] = matrix[5 * row + 4];
  }
  words[at + 11] = words[at + QUAD_WORDS + 11] = RECORD;
  list.quadCount += 2;
  list.features |= USES_MATRICES;
}
