// Quads that the shader cuts to a clip, so that the clip needs no GL state and ends no batch.
import type { CommandList } from '../commands/command-list.js';
import { QUADS, type QuadsCommand } from '../commands/quads-command.js';
import { CUT, MAX_QUADS, QUAD_WORDS, RECORD, STYLE_SHIFT } from '../quads/quad-format.js';
import { STYLES } from '../quads/style-record.js';
import type { Clip } from './draw-state.js';

/** The word of a cut's record that holds one more than the slot of a round shape, or 0. */
export const ROUNDING_WORD = 9;

/** The open command, if it is one of plain quads under `clip`, with room for a record for each. */
export function openQuadsUnder(list: CommandList, clip: Clip): QuadsCommand | null {
  const command = list.open;
  if (command?.kind !== QUADS || command.material.effect || !isSameClip(command.clip, clip)) return null;
  return 2 * list.quadCount - command.first > MAX_QUADS ? null : command;
}

/** Where the record of the quad at the word `at` starts, if it is cut. */
export function cutOf(words: Int32Array, at: number): number | undefined {
  const meta = words[at + 11];
  return (meta & 127) === CUT ? (meta >>> STYLE_SHIFT) * QUAD_WORDS : undefined;
}

/**
 * Cuts a quad to the box of its command's clip, and returns where the record starts. Its words: 0–3 the box, in device
 * pixels · 8 the last word that the quad had · 9 see {@link ROUNDING_WORD}.
 */
export function cutQuad(list: CommandList, { material, clip }: QuadsCommand, at: number): number {
  list.prepare(null, material, clip, 1);
  const { floats, words } = list.quads;
  const slot = list.quadCount++;
  const record = slot * QUAD_WORDS;
  floats[record] = clip.left;
  floats[record + 1] = clip.top;
  floats[record + 2] = clip.right;
  floats[record + 3] = clip.bottom;
  words[record + 8] = words[at + 11];
  words[record + ROUNDING_WORD] = 0;
  words[record + 11] = RECORD;
  words[at + 11] = CUT | (slot << STYLE_SHIFT);
  list.features |= STYLES;
  return record;
}

/** Puts the open command, whose quads are cut, under `outer`; and makes it one with the command before, if it can. */
export function joinOuter(list: CommandList, command: QuadsCommand, outer: Clip): void {
  command.clip = outer;
  list.fastClip = null;
  if (list.length < 2) return;
  const previous = list.commands[list.length - 2] as QuadsCommand;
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
