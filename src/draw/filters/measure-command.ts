import type { Command } from '../commands/command.js';
import { FIRST_MESH_INDEX, MeshCommand, VERTEX_WORDS } from '../commands/mesh-command.js';
import { PassCommand } from '../commands/pass-command.js';
import { QUADS, type QuadsCommand } from '../commands/quads-command.js';
import { FLAG_TRIMMED, FLAG_UNLIT, QUAD_WORDS, RECORD, USES_RETAINED } from '../quads/quad-format.js';
import type { PixelArea } from './pixel-area.js';

/** More quads than this are taken to fill their clip, which is quicker than looking at each in every frame. */
const MOST_QUADS = 4096;

/** Makes `area` the pixels that a command can touch. One that is placed on the GPU, as tiles are, fills its clip. */
export function measureCommand(command: Command, area: PixelArea): PixelArea {
  const quads = command as QuadsCommand;
  if (command instanceof PassCommand) return area.copy(command.area);
  if (!(command.kind === QUADS || command instanceof MeshCommand) || quads.count > MOST_QUADS)
    return area.copy(command.clip);
  area.clear();
  includeQuads(quads, area);
  if (command instanceof MeshCommand) includeVertices(command, area);
  if (quads.features & USES_RETAINED && !area.isEmpty) transform(area, quads.view);
  // The smooth edge of a shape reaches a little beyond its corners.
  return Number.isNaN(area.left + area.top) ? area.copy(command.clip) : area.grow(1, 1).limitTo(command.clip);
}

/** Whether all that a command draws is known to be left alone by lighting. */
export function isUnlit(command: Command): boolean {
  if (command.kind !== QUADS) return false;
  const { quads, first, count } = command as QuadsCommand;
  for (let slot = first; slot < first + count; slot++) {
    const meta = quads.words[slot * QUAD_WORDS + 11];
    if (meta !== RECORD && !(meta & FLAG_UNLIT)) return false;
  }
  return true;
}

function includeQuads({ quads: { words, floats }, first, count, texture }: QuadsCommand, area: PixelArea): void {
  for (let at = first * QUAD_WORDS; at < (first + count) * QUAD_WORDS; at += QUAD_WORDS) {
    if (words[at + 11] === RECORD) continue;
    let margin = 0;
    if (words[at + 11] & FLAG_TRIMMED && texture) {
      // It fades out over half a texel beyond its cut sides.
      const columns = ((words[at + 9] & 0xffff) - (words[at + 8] & 0xffff)) / texture.unit;
      const rows = ((words[at + 9] >>> 16) - (words[at + 8] >>> 16)) / texture.unit;
      const across = Math.abs(floats[at + 2] - floats[at]) + Math.abs(floats[at + 3] - floats[at + 1]);
      const down = Math.abs(floats[at + 4] - floats[at]) + Math.abs(floats[at + 5] - floats[at + 1]);
      margin = (across / columns + down / rows) / 2;
    }
    for (let k = at; k < at + 8; k += 2) {
      area.left = Math.min(area.left, floats[k] - margin);
      area.right = Math.max(area.right, floats[k] + margin);
      area.top = Math.min(area.top, floats[k + 1] - margin);
      area.bottom = Math.max(area.bottom, floats[k + 1] + margin);
    }
  }
}

function includeVertices(
  { vertices: { floats }, indices, firstIndex, indexCount }: MeshCommand,
  area: PixelArea,
): void {
  for (let i = firstIndex; i < firstIndex + indexCount; i++) {
    const at = (indices.words[i] - FIRST_MESH_INDEX) * VERTEX_WORDS;
    if (at < 0) continue;
    area.left = Math.min(area.left, floats[at]);
    area.right = Math.max(area.right, floats[at]);
    area.top = Math.min(area.top, floats[at + 1]);
    area.bottom = Math.max(area.bottom, floats[at + 1]);
  }
}

function transform(area: PixelArea, view: Float32Array): void {
  const x = (area.left + area.right) / 2;
  const y = (area.top + area.bottom) / 2;
  const halfWidth = area.right - x;
  const halfHeight = area.bottom - y;
  area.left = area.right = view[0] * x + view[2] * y + view[4];
  area.top = area.bottom = view[1] * x + view[3] * y + view[5];
  area.grow(
    Math.abs(view[0]) * halfWidth + Math.abs(view[2]) * halfHeight,
    Math.abs(view[1]) * halfWidth + Math.abs(view[3]) * halfHeight,
  );
}
