import glsl from '../../../shaders/round-cut.glsl?raw';
import type { CommandList } from '../commands/command-list.js';
import type { QuadsCommand } from '../commands/quads-command.js';
import { QUAD_WORDS, RECORD, USES_ROUND_CUTS } from '../quads/quad-format.js';
import { withShaderPart } from '../quads/shader-parts.js';
import type { RoundBox } from '../quads/shape-quads.js';
import { cutOf, cutQuad, joinOuter, openQuadsUnder, ROUNDING_WORD } from './cut-quads.js';
import type { Clip } from './draw-state.js';

const ROUND_CUTS = /* @__PURE__ */ withShaderPart(USES_ROUND_CUTS, glsl);
/** With no scissor, all of each quad is shaded. Beyond this many times the clip's area, the mask is the cheaper. */
const MAX_OVERDRAW = 8;

/**
 * Points the quads of a drawing at a record of its round or turned clip, for the shader to work out, and takes away the
 * commands that make the mask. The list must end with the mask's clear, its one quad, and the drawing.
 */
export function liftMask(list: CommandList, box: RoundBox, inner: Clip, outer: Clip): void {
  const command = openQuadsUnder(list, inner);
  if (!command || list.length < 3 || !isWorthCutting(list, command)) return;
  const end = list.quadCount;
  const record = command.first - 1;
  writeShape(list, record * QUAD_WORDS, box);
  for (let at = command.first * QUAD_WORDS; at < end * QUAD_WORDS; at += QUAD_WORDS) {
    if (list.quads.words[at + 11] === RECORD) continue;
    const cut = cutOf(list.quads.words, at) ?? cutQuad(list, command, at);
    list.quads.words[cut + ROUNDING_WORD] = record + 1;
  }
  list.features |= ROUND_CUTS;
  list.length -= 2;
  list.commands[list.length].release();
  list.commands[list.length - 1] = command;
  command.first = record;
  joinOuter(list, command, outer);
}

/** False too if a quad has a round clip already: it can point at only one. */
function isWorthCutting({ quads: { floats, words }, quadCount }: CommandList, { first }: QuadsCommand): boolean {
  let area = MAX_OVERDRAW * areaOf(floats, (first - 1) * QUAD_WORDS);
  for (let at = first * QUAD_WORDS; at < quadCount * QUAD_WORDS; at += QUAD_WORDS) {
    if (words[at + 11] === RECORD) continue;
    const cut = cutOf(words, at);
    if (cut !== undefined && words[cut + ROUNDING_WORD] !== 0) return false;
    area -= areaOf(floats, at);
  }
  return area > 0;
}

function areaOf(floats: Float32Array, at: number): number {
  const across = (floats[at + 2] - floats[at]) * (floats[at + 5] - floats[at + 1]);
  return Math.abs(across - (floats[at + 3] - floats[at + 1]) * (floats[at + 4] - floats[at]));
}

/**
 * Turns the mask's quad into a record. Its words, in device pixels: 0–3 the normals of its sides · 4–5 half the distance
 * between them · 6–7 the radii · 8–9 the centre.
 */
function writeShape({ quads: { floats, words } }: CommandList, at: number, box: RoundBox): void {
  const ux = floats[at + 2] - floats[at];
  const uy = floats[at + 3] - floats[at + 1];
  const vx = floats[at + 4] - floats[at];
  const vy = floats[at + 5] - floats[at + 1];
  const width = Math.sqrt(ux * ux + uy * uy) || 1;
  const height = Math.sqrt(vx * vx + vy * vy) || 1;
  const area = areaOf(floats, at);
  floats[at + 8] = floats[at] + (ux + vx) / 2;
  floats[at + 9] = floats[at + 1] + (uy + vy) / 2;
  floats[at] = vy / height;
  floats[at + 1] = -vx / height;
  floats[at + 2] = -uy / width;
  floats[at + 3] = ux / width;
  floats[at + 4] = area / height / 2;
  floats[at + 5] = area / width / 2;
  floats[at + 6] = (area * box.radiusX) / (height * box.width);
  floats[at + 7] = (area * box.radiusY) / (width * box.height);
  words[at + 11] = RECORD;
}
