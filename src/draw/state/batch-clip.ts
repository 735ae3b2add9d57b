import type { Canvas } from '../canvas.js';
import type { CommandList } from '../commands/command-list.js';
import { QUADS, type QuadsCommand } from '../commands/quads-command.js';
import { CUT, FLAG_TRIMMED, MAX_QUADS, QUAD_WORDS, RECORD, STYLE_SHIFT } from '../quads/quad-format.js';
import type { RoundBox } from '../quads/shape-quads.js';
import { STYLES } from '../quads/style-record.js';
import { clipTo } from './clipper.js';
import type { Clip } from './draw-state.js';

/**
 * Calls `draw` with `subject`, clipped to `box` as by `clipRect`, but with no draw call of its own.
 *
 * It draws under a scissor, which is right for anything. Then, if the box is upright and the drawing ended in plain
 * quads, those that cross the box's edge are pointed at a record of it for the shader to cut them by, and the scissor
 * is taken away again.
 */
export function clipInBatch<T>(
  canvas: Canvas,
  box: RoundBox,
  draw: (subject: T, canvas: Canvas) => void,
  subject: T,
): void {
  const { writer, stack } = canvas;
  const outer = writer.state.clip;
  const saved = stack.enter();
  try {
    clipTo(stack, box, canvas.plainPaint);
    const inner = writer.state.clip;
    if (inner.right === inner.left) return;
    draw(subject, canvas);
    if (inner.mask === outer.mask && !inner.coversAs(outer) && !canvas.isRecording)
      liftScissor(writer.list, inner, outer);
  } finally {
    stack.leave(saved);
  }
}

function liftScissor(list: CommandList, inner: Clip, outer: Clip): void {
  const command = list.open;
  if (command?.kind !== QUADS || command.material.effect || !isSameClip(command.clip, inner)) return;
  const end = list.quadCount;
  if (2 * end - command.first > MAX_QUADS) return;
  for (let slot = command.first; slot < end; slot++) {
    if (crossesEdge(list, slot * QUAD_WORDS, inner)) cut(list, command, slot * QUAD_WORDS);
  }
  command.clip = outer;
  list.fastClip = null;
  if (list.length > 1) joinPrevious(list, command, list.commands[list.length - 2] as QuadsCommand);
}

function crossesEdge({ quads: { floats, words } }: CommandList, at: number, clip: Clip): boolean {
  const meta = words[at + 11];
  // One that is cut already is cut by a box inside this one.
  if (meta === RECORD || (meta & 127) === CUT) return false;
  // The shader grows a trimmed sprite by half a texel, and a shape's smooth edge reaches past a turned corner.
  if (meta & FLAG_TRIMMED) return true;
  const margin = floats[at + 1] === floats[at + 3] && floats[at] === floats[at + 4] ? 0 : 1;
  for (let i = at; i < at + 8; i += 2) {
    if (floats[i] < clip.left + margin || floats[i] > clip.right - margin) return true;
    if (floats[i + 1] < clip.top + margin || floats[i + 1] > clip.bottom - margin) return true;
  }
  return false;
}

/** The record's words: 0–3 the box, in device pixels · 8 the last word that the quad had. */
function cut(list: CommandList, { material, clip }: QuadsCommand, at: number): void {
  list.prepare(null, material, clip, 1);
  const { floats, words } = list.quads;
  const slot = list.quadCount++;
  const record = slot * QUAD_WORDS;
  floats[record] = clip.left;
  floats[record + 1] = clip.top;
  floats[record + 2] = clip.right;
  floats[record + 3] = clip.bottom;
  words[record + 8] = words[at + 11];
  words[record + 11] = RECORD;
  words[at + 11] = CUT | (slot << STYLE_SHIFT);
  list.features |= STYLES;
}

function joinPrevious(list: CommandList, command: QuadsCommand, previous: QuadsCommand): void {
  if (previous.kind !== QUADS || previous.quads !== command.quads || previous.material !== command.material) return;
  if (previous.first + previous.count !== command.first || !isSameClip(previous.clip, command.clip)) return;
  if (previous.texture && command.texture && previous.texture !== command.texture) return;
  previous.texture ??= command.texture;
  list.features |= previous.features;
  list.open = previous;
  list.length--;
  command.release();
}

function isSameClip(a: Clip, b: Clip): boolean {
  return a.target === b.target && a.coversAs(b);
}
