import type { Canvas } from '../canvas.js';
import type { CommandList } from '../commands/command-list.js';
import { FLAG_TRIMMED, QUAD_WORDS, RECORD } from '../quads/quad-format.js';
import type { RoundBox } from '../quads/shape-quads.js';
import { clipTo } from './clipper.js';
import { cutOf, cutQuad, joinOuter, openQuadsUnder } from './cut-quads.js';
import type { Clip } from './draw-state.js';
import { liftMask } from './lift-mask.js';

/**
 * Calls `draw` with `subject`, clipped to `box` as by `clipRRect`, but mostly with no draw call of its own.
 *
 * It draws under a scissor or a mask, which is right for anything. Then, if the drawing ended in plain quads, they are
 * pointed at a record of the box for the shader to cut them by, and the scissor or mask is taken away again. With
 * `keepsScissor` an upright box stays a scissor, which spares the pixels outside it.
 */
export function clipInBatch<T>(
  canvas: Canvas,
  box: RoundBox,
  draw: (subject: T, canvas: Canvas) => void,
  subject: T,
  keepsScissor = false,
): void {
  const { writer, stack } = canvas;
  const outer = writer.state.clip;
  const saved = stack.enter();
  try {
    clipTo(stack, box, canvas.plainPaint);
    const inner = writer.state.clip;
    if (inner.right === inner.left) return;
    const { list } = writer;
    const { open: mask, length } = list;
    const { version } = list.quads;
    draw(subject, canvas);
    if (canvas.isRecording) return;
    const isOneRun = list.length === length + 1 && list.quads.version === version;
    if (inner.mask === outer.mask) {
      if (!keepsScissor && !inner.coversAs(outer)) liftScissor(list, inner, outer);
    } else if (isOneRun && mask?.clip.writesMask === inner.mask && mask.count === 1) liftMask(list, box, inner, outer);
  } finally {
    stack.leave(saved);
  }
}

function liftScissor(list: CommandList, inner: Clip, outer: Clip): void {
  const command = openQuadsUnder(list, inner);
  if (!command) return;
  const end = list.quadCount;
  for (let slot = command.first; slot < end; slot++) {
    if (crossesEdge(list, slot * QUAD_WORDS, inner)) cutQuad(list, command, slot * QUAD_WORDS);
  }
  joinOuter(list, command, outer);
}

function crossesEdge({ quads: { floats, words } }: CommandList, at: number, clip: Clip): boolean {
  const meta = words[at + 11];
  // One that is cut already is cut by a box inside this one.
  if (meta === RECORD || cutOf(words, at) !== undefined) return false;
  // The shader grows a trimmed sprite by half a texel, and a shape's smooth edge reaches past a turned corner.
  if (meta & FLAG_TRIMMED) return true;
  const margin = floats[at + 1] === floats[at + 3] && floats[at] === floats[at + 4] ? 0 : 1;
  for (let i = at; i < at + 8; i += 2) {
    if (floats[i] < clip.left + margin || floats[i] > clip.right - margin) return true;
    if (floats[i + 1] < clip.top + margin || floats[i + 1] > clip.bottom - margin) return true;
  }
  return false;
}
