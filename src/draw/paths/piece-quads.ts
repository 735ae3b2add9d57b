import type { Paint } from '../paint/paint.js';
import { fadeColor, KIND_FILL, QUAD_WORDS, USES_SHAPES } from '../quads/quad-format.js';
import type { QuadWriter } from '../quads/quad-writer.js';

/** Numbers per piece of a path: four corners, then the coverage of the last two. */
const STRIDE = 9;
/** Pieces go in runs, so that a style record and its quads always share an upload. */
const RUN = 4096 * STRIDE;

/** Draws triangles and edge fringes, at `coverage` from 0 to 1. */
export function writePieces(writer: QuadWriter, pieces: ArrayLike<number>, coverage: number, paint: Paint): void {
  const { list } = writer;
  const { a, b, c, d, e, f, opacity } = writer.state;
  const color = fadeColor(paint.fillColor, opacity);
  writer.dependsOnScale = true;
  for (let start = 0; start < pieces.length; start += RUN) {
    const end = Math.min(pieces.length, start + RUN);
    const meta = KIND_FILL | paint.flags | writer.prepare(null, paint, (end - start) / STRIDE);
    const { words, floats } = list.quads;
    list.features |= USES_SHAPES;
    for (let i = start; i < end; i += STRIDE) {
      const at = list.quadCount++ * QUAD_WORDS;
      for (let k = 0; k < 8; k += 2) {
        floats[at + k] = a * pieces[i + k] + c * pieces[i + k + 1] + e;
        floats[at + k + 1] = b * pieces[i + k] + d * pieces[i + k + 1] + f;
      }
      floats[at + 8] = coverage;
      floats[at + 9] = coverage * pieces[i + 8];
      words[at + 10] = color;
      words[at + 11] = meta;
    }
  }
}
