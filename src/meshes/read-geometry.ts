import { MAX_ENTRIES } from '../draw/commands/mesh-command.js';
import type { Geometry } from '../draw/meshes/write-triangles.js';
import { packColor } from '../draw/quads/quad-format.js';
import { checkInteger, refuse } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';
import { Rect } from '../math/rect.js';

/** The arrays that a {@link Mesh} is made from. */
export interface MeshArrays {
  /** x and y for each vertex. A `Float32Array` or `Float64Array` is kept, not copied, as for `uvs`. */
  positions: ArrayLike<number>;
  /** Three vertices for each triangle. Default: the vertices in order. */
  indices?: ArrayLike<number>;
  /** u and v for each vertex, from 0 to 1 over the sprite. Default: over the box around the positions. */
  uvs?: ArrayLike<number>;
  /**
   * A colour for each vertex, which multiplies what is drawn; or red, green, blue and alpha for each, from 0 to 1
   * (to 255 in an array of bytes). Default white.
   */
  colors?: ArrayLike<ColorLike> | ArrayLike<number>;
}

/** One entry of the vertex stream is the mesh's header. */
export const MAX_VERTICES = MAX_ENTRIES - 1;

/** Checks the arrays against each other. */
export function readGeometry({ positions: given, indices, uvs, colors }: MeshArrays): Geometry {
  const positions = readFloats('positions', given);
  if (positions.length % 2) refuse('The length of positions', 'even: an x and a y for each vertex', positions.length);
  const vertexCount = checkInteger('The number of vertices', positions.length / 2, 0, MAX_VERTICES);
  if (uvs && uvs.length !== positions.length)
    refuse('The length of uvs', `${positions.length}, as for positions`, uvs.length);
  const triangles = readIndices(indices, vertexCount);
  return {
    positions,
    uvs: uvs ? readFloats('uvs', uvs) : spreadUvs(positions),
    colors: colors ? readColors(colors, vertexCount) : null,
    indices: triangles,
    vertexCount,
    indexCount: triangles.length,
  };
}

/** The box around pairs of x and y. */
export function boundsOf(positions: ArrayLike<number>): Rect {
  if (positions.length === 0) return Rect.fromLTWH(0, 0, 0, 0);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < positions.length; i += 2) {
    left = Math.min(left, positions[i]);
    right = Math.max(right, positions[i]);
    top = Math.min(top, positions[i + 1]);
    bottom = Math.max(bottom, positions[i + 1]);
  }
  return Rect.fromLTRB(left, top, right, bottom);
}

/** Packs any colour as a vertex holds it. */
export function vertexColor(color: ColorLike): number {
  const { r, g, b, a } = Color.from(color);
  return packColor(r, g, b, a);
}

function checkArray(name: string, values: ArrayLike<unknown>): void {
  if (typeof values !== 'object' || !Number.isInteger(values?.length)) refuse(name, 'a flat array', values);
}

function readFloats(name: string, values: ArrayLike<number>): Float32Array | Float64Array {
  checkArray(name, values);
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) refuse(`${name}[${i}]`, 'a finite number', values[i]);
  }
  return values instanceof Float32Array || values instanceof Float64Array ? values : Float64Array.from(values);
}

function readIndices(indices: ArrayLike<number> | undefined, vertexCount: number): Uint32Array {
  if (!indices) {
    if (vertexCount % 3) refuse('With no indices, the number of vertices', 'a multiple of 3', vertexCount);
    return new Uint32Array(vertexCount).map((_, i) => i);
  }
  checkArray('indices', indices);
  if (indices.length % 3) refuse('The length of indices', 'a multiple of 3', indices.length);
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i];
    if (!(Number.isInteger(index) && index >= 0 && index < vertexCount)) {
      refuse(`indices[${i}]`, `a whole number below ${vertexCount}, the number of vertices`, index);
    }
  }
  return Uint32Array.from(indices);
}

function spreadUvs(positions: Float32Array | Float64Array): Float64Array {
  const { left, top, width, height } = boundsOf(positions);
  return Float64Array.from(positions, (value, i) => (i % 2 ? (value - top) / height : (value - left) / width) || 0);
}

function readColors(colors: ArrayLike<ColorLike> | ArrayLike<number>, vertexCount: number): Int32Array {
  checkArray('colors', colors);
  if (colors.length === vertexCount) return Int32Array.from(colors as ArrayLike<ColorLike>, vertexColor);
  if (colors.length !== 4 * vertexCount) {
    refuse(
      'The length of colors',
      `${vertexCount}, a colour for each vertex, or ${4 * vertexCount} channels`,
      colors.length,
    );
  }
  const full = colors instanceof Uint8Array || colors instanceof Uint8ClampedArray ? 255 : 1;
  const channel = (i: number) => {
    const value = colors[i];
    return typeof value === 'number' && value >= 0 && value <= full
      ? value / full
      : refuse(`colors[${i}]`, `a channel from 0 to ${full}`, value);
  };
  return new Int32Array(vertexCount).map((_, i) =>
    packColor(255 * channel(4 * i), 255 * channel(4 * i + 1), 255 * channel(4 * i + 2), channel(4 * i + 3)),
  );
}
