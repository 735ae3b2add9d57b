import { RetainedBuffer } from '../buffers/retained-buffer.js';
import type { WordBuffer } from '../buffers/word-buffer.js';
import { FIRST_MESH_INDEX, MeshCommand, VERTEX_WORDS } from '../commands/mesh-command.js';
import { QUADS, type QuadsCommand } from '../commands/quads-command.js';
import { SpriteBatchCommand } from '../commands/sprite-batch-command.js';
import { TilesCommand } from '../commands/tiles-command.js';
import { CUT, FLAG_TRIMMED, FLAG_UNLIT, QUAD_WORDS, RECORD, STYLE_SHIFT } from '../quads/quad-format.js';
import { Clip } from '../state/draw-state.js';

/** Covers the smooth edge of a shape. */
const MARGIN = 2;
const found = /* @__PURE__ */ new Clip();

/** What was found in the buffers of recordings, which never change. */
const recorded = /* @__PURE__ */ new WeakMap<WordBuffer, boolean>();

/**
 * Widens `box` around what a command draws unlit, or around its clip where that cannot be told. Returns how many of its
 * quads come before the first such one, or −1 if there is none.
 */
export function findUnlit(command: QuadsCommand, box: Clip): number {
  if (command.kind === QUADS && !(command.quads instanceof RetainedBuffer)) return measureUnlit(command, box);
  if (!holdsUnlit(command)) return -1;
  widen(box, command.clip);
  return 0;
}

/** Makes `box` hold `other` too. */
export function widen(box: Clip, { left, top, right, bottom }: Clip): void {
  if (right <= left || bottom <= top) return;
  if (box.right <= box.left) box.setBox(left, top, right, bottom);
  box.left = Math.min(box.left, left);
  box.top = Math.min(box.top, top);
  box.right = Math.max(box.right, right);
  box.bottom = Math.max(box.bottom, bottom);
}

/** Whether nothing that a command draws is lit. Of recordings it says no, which spares a look at all their quads. */
export function isAllUnlit(command: QuadsCommand): boolean {
  if (command instanceof TilesCommand || command instanceof SpriteBatchCommand) return holdsUnlit(command);
  if (command.quads instanceof RetainedBuffer || (command instanceof MeshCommand && hasMesh(command, 0))) return false;
  const { words } = command.quads;
  for (let i = command.first; i < command.first + command.count; i++) {
    const meta = metaOf(words, i * QUAD_WORDS);
    if (!(meta & FLAG_UNLIT) && meta !== RECORD) return false;
  }
  return true;
}

function measureUnlit({ quads, first, count, clip }: QuadsCommand, box: Clip): number {
  const { words, floats } = quads;
  let before = -1;
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0, at = first * QUAD_WORDS; i < count; i++, at += QUAD_WORDS) {
    const meta = metaOf(words, at);
    if (!(meta & FLAG_UNLIT)) continue;
    if (before < 0) before = i;
    for (let corner = at; corner < at + 8; corner += 2) {
      // A trimmed frame fades over half a texel beyond its quad, which may be as much as half of its size.
      const reach = meta & FLAG_TRIMMED ? 0.5 : 0;
      const x = floats[corner] + reach * (floats[corner] - floats[2 * at + 6 - corner]);
      const y = floats[corner + 1] + reach * (floats[corner + 1] - floats[2 * at + 7 - corner]);
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
  }
  if (before < 0) return -1;
  found.left = Math.max(clip.left, Math.floor(left) - MARGIN) | 0;
  found.top = Math.max(clip.top, Math.floor(top) - MARGIN) | 0;
  found.right = Math.min(clip.right, Math.ceil(right) + MARGIN) | 0;
  found.bottom = Math.min(clip.bottom, Math.ceil(bottom) + MARGIN) | 0;
  if (found.right <= found.left || found.bottom <= found.top) return -1;
  widen(box, found);
  return before;
}

function holdsUnlit(command: QuadsCommand): boolean {
  if (command instanceof TilesCommand) return (command.pass[2] & FLAG_UNLIT) !== 0;
  if (command instanceof SpriteBatchCommand) return (command.flags & FLAG_UNLIT) !== 0;
  if (command instanceof MeshCommand && hasMesh(command, FLAG_UNLIT)) return true;
  const { quads, first, count } = command;
  if (!(quads instanceof RetainedBuffer)) return hasUnlitQuad(quads, first, count);
  if (!recorded.has(quads)) recorded.set(quads, hasUnlitQuad(quads, 0, quads.usedWords / QUAD_WORDS));
  return recorded.get(quads) === true;
}

function hasUnlitQuad({ words }: WordBuffer, first: number, count: number): boolean {
  for (let i = first; i < first + count; i++) if (metaOf(words, i * QUAD_WORDS) & FLAG_UNLIT) return true;
  return false;
}

/** Whether any of its meshes has `flag`, which is FLAG_UNLIT or 0. */
function hasMesh({ vertices: { words }, indices, firstIndex, indexCount }: MeshCommand, flag: number): boolean {
  for (let i = firstIndex; i < firstIndex + indexCount; i += 3) {
    const entry = indices.words[i] - FIRST_MESH_INDEX;
    if (entry >= 0 && (words[words[entry * VERTEX_WORDS + 5] * VERTEX_WORDS + 7] & FLAG_UNLIT) === flag) return true;
  }
  return false;
}

/** The last word of the quad at `at`. One that is cut to a box keeps it in a record. */
function metaOf(words: Int32Array, at: number): number {
  const meta = words[at + 11];
  return (meta & 127) === CUT ? words[(meta >>> STYLE_SHIFT) * QUAD_WORDS + 8] : meta;
}
