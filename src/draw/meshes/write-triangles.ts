import type { CommandKind } from '../commands/command.js';
import {
  FIRST_MESH_INDEX,
  MAX_ENTRIES,
  MESH_INDICES,
  MESH_VERTICES,
  type MeshCommand,
  VERTEX_WORDS,
} from '../commands/mesh-command.js';
import type { ImageRegion } from '../images/image-region.js';
import type { Paint } from '../paint/paint.js';
import {
  FLAG_PIXELATED,
  FLAG_STYLED,
  fadeColor,
  KIND_FILL,
  multiplyColors,
  QUAD_WORDS,
  STYLE_SHIFT,
  USES_IMAGES,
  USES_MIPMAPS,
  USES_PIXELATED,
  USES_SHAPES,
  USES_VERTEX_COLORS,
} from '../quads/quad-format.js';
import type { QuadWriter } from '../quads/quad-writer.js';
import { writeStyle } from '../quads/style-record.js';

/** The arrays of a mesh. They may be longer than the counts. */
export interface Geometry {
  positions: Float32Array | Float64Array;
  uvs: Float32Array | Float64Array;
  /** Packed and premultiplied; null for white. */
  colors: Int32Array | null;
  indices: Uint32Array;
  vertexCount: number;
  indexCount: number;
}

/** A look for one part of a model, in place of its paint's colour and flags. */
export interface PartLook {
  /** What white texels become: packed and premultiplied. */
  light: number;
  /** What black texels become: packed, with no alpha. */
  dark: number;
  flags: number;
}

const WHITE = -1;

/** Appends a mesh to the open command, unless it is out of view. */
export function writeTriangles(
  writer: QuadWriter,
  kind: CommandKind<MeshCommand>,
  geometry: Geometry,
  region: ImageRegion | null,
  paint: Paint,
  look?: PartLook,
): void {
  const { vertexCount, indexCount } = geometry;
  if (indexCount === 0 || !mayShow(writer, geometry) || (region && !writer.use(region))) return;
  const { list } = writer;
  const vertices = list.streamOf(MESH_VERTICES);
  const indices = list.streamOf(MESH_INDICES);
  if (vertices.usedWords / VERTEX_WORDS + 1 + vertexCount > MAX_ENTRIES) list.flush('buffer full');
  const dark = look?.dark ?? 0;
  const flags = look?.flags ?? paint.flags;
  let records = writer.prepare(region, paint, dark ? 1 : 0, !!region?.trim);
  if (dark) records = addToOverlay(writer, paint, records, dark);
  list.widen(kind).catchUp(vertices, indices, list.quadCount);

  const at = vertices.append((1 + vertexCount) * VERTEX_WORDS);
  const header = at / VERTEX_WORDS;
  const { words, floats } = vertices;
  if (region) {
    const isShrunk = measureStretch(writer, geometry, region);
    floats[at] = writer.ux;
    floats[at + 1] = writer.vy;
    words[at + 4] = region.sourceFrom;
    words[at + 5] = region.sourceTo;
    list.features |= USES_IMAGES | (isShrunk ? USES_MIPMAPS : 0) | (flags & FLAG_PIXELATED ? USES_PIXELATED : 0);
  } else {
    floats[at] = floats[at + 1] = floats[at + 4] = floats[at + 5] = 1;
    list.features |= USES_SHAPES;
  }
  words[at + 2] = dark;
  words[at + 6] = fadeColor(look?.light ?? (region ? paint.imageColor : paint.fillColor), writer.state.opacity);
  words[at + 7] = (region?.meta ?? KIND_FILL) | flags | records;
  if (geometry.colors) list.features |= USES_VERTEX_COLORS;

  const { a, b, c, d, e, f } = writer.state;
  const { positions, uvs, colors } = geometry;
  for (let i = 0, to = at + VERTEX_WORDS; i < vertexCount; i++, to += VERTEX_WORDS) {
    floats[to] = a * positions[2 * i] + c * positions[2 * i + 1] + e;
    floats[to + 1] = b * positions[2 * i] + d * positions[2 * i + 1] + f;
    floats[to + 2] = uvs[2 * i];
    floats[to + 3] = uvs[2 * i + 1];
    words[to + 4] = colors === null ? WHITE : colors[i];
    words[to + 5] = header;
  }
  const first = indices.append(indexCount);
  const offset = FIRST_MESH_INDEX + header + 1;
  for (let i = 0; i < indexCount; i++) indices.words[first + i] = offset + geometry.indices[i];
}

/** Adds a colour to every texel, under the paint's own overlay. Returns the bits that point at the records. */
function addToOverlay({ list, state }: QuadWriter, paint: Paint, records: number, color: number): number {
  const bits = records & FLAG_STYLED ? records : records | writeStyle(list, state, paint);
  const { words } = list.quads;
  const at = (bits >>> STYLE_SHIFT) * QUAD_WORDS + 7;
  words[at] += multiplyColors(color, (255 - (words[at] >>> 24)) * 0x010101);
  return bits;
}

/** Positions change with no notice, so the box is found at every draw. A mesh with a NaN in it does not show. */
function mayShow(writer: QuadWriter, { positions, vertexCount }: Geometry): boolean {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < 2 * vertexCount; i += 2) {
    left = Math.min(left, positions[i]);
    right = Math.max(right, positions[i]);
    top = Math.min(top, positions[i + 1]);
    bottom = Math.max(bottom, positions[i + 1]);
  }
  writer.setBox(left, top, right - left, bottom - top);
  return writer.isVisible();
}

/**
 * Leaves in the writer's `ux` and `vy` the most device pixels that u and v span, and returns whether that is little
 * enough for mipmaps. A mesh has one level, that of its sharpest triangle, so the first that needs none settles it.
 */
function measureStretch(
  writer: QuadWriter,
  { positions, uvs, indices, indexCount }: Geometry,
  region: ImageRegion,
): boolean {
  const { a, b, c, d } = writer.state;
  writer.ux = writer.uy = writer.vx = writer.vy = 0;
  for (let i = 0; i < indexCount; i += 3) {
    const p = 2 * indices[i];
    const q = 2 * indices[i + 1];
    const r = 2 * indices[i + 2];
    const u1 = uvs[q] - uvs[p];
    const v1 = uvs[q + 1] - uvs[p + 1];
    const u2 = uvs[r] - uvs[p];
    const v2 = uvs[r + 1] - uvs[p + 1];
    const area = Math.abs(u1 * v2 - u2 * v1);
    if (area === 0) continue;
    const x1 = positions[q] - positions[p];
    const y1 = positions[q + 1] - positions[p + 1];
    const x2 = positions[r] - positions[p];
    const y2 = positions[r + 1] - positions[p + 1];
    const ux = x1 * v2 - x2 * v1;
    const uy = y1 * v2 - y2 * v1;
    const vx = x2 * u1 - x1 * u2;
    const vy = y2 * u1 - y1 * u2;
    writer.ux = Math.max(writer.ux, Math.sqrt((a * ux + c * uy) ** 2 + (b * ux + d * uy) ** 2) / area);
    writer.vy = Math.max(writer.vy, Math.sqrt((a * vx + c * vy) ** 2 + (b * vx + d * vy) ** 2) / area);
    if (!writer.shrinksFrame(region)) return false;
  }
  if (writer.ux + writer.vy > 0) return true;
  // No triangle spans any of the image, as when each takes one colour from a palette: that must not be blurred.
  writer.ux = writer.vy = Number.MAX_SAFE_INTEGER;
  return false;
}
