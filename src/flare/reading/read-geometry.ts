import { mat2d } from 'gl-matrix';
import { identityMatrix, type Matrix } from '../../math/matrix.js';
import type { Drawable, Mesh, Node, Path, Skin } from '../model.js';
import type { Draft, Entry } from './draft.js';
import { type Fields, FormatError } from './fields.js';

/** By Skia's numbering. Modes that Canvas 2D lacks are drawn as normal, and "modulate" as multiply. */
const BLEND_MODES: Readonly<Record<number, GlobalCompositeOperation>> = {
  4: 'destination-over',
  8: 'destination-out',
  9: 'source-atop',
  11: 'xor',
  12: 'lighter',
  13: 'multiply',
  14: 'screen',
  15: 'overlay',
  16: 'darken',
  17: 'lighten',
  18: 'color-dodge',
  19: 'color-burn',
  20: 'hard-light',
  21: 'soft-light',
  22: 'difference',
  23: 'exclusion',
  24: 'multiply',
  25: 'hue',
  26: 'saturation',
  27: 'color',
  28: 'luminosity',
};

/** Reads the rest of a shape or an image. */
export function readDrawable(draft: Draft, entry: Entry, node: Node, fields: Fields): Drawable {
  const isVisible = fields.flag('isVisible', true);
  const mode = fields.integer('blendMode', 1, 3);
  const blend = (draft.version >= 21 && BLEND_MODES[mode]) || 'source-over';
  draft.store([fields.integer('drawOrder', 2)]);
  const scalesStrokes = node.type === 'shape' && draft.version >= 22 && fields.flag('transformAffectsStroke');
  const mesh = node.type === 'image' && isVisible ? readMesh(draft, entry, fields) : null;
  return { node, isVisible, blend, scalesStrokes, mesh, paths: [], brushes: [], clips: [] };
}

/** Reads the rest of a free-form path. Undefined if it is hidden. */
export function readPath(draft: Draft, entry: Entry, node: Node, fields: Fields): Path | undefined {
  const skin = readSkin(draft, fields);
  const isVisible = fields.flag('isVisible', true);
  const isClosed = fields.flag('isClosed');
  const values: number[] = [];
  const curved = fields.list('points', 2, (point) => {
    const isCurved = point.integer('pointType', 1) !== 0;
    values.push(...point.floats('translation', 2));
    if (isCurved) values.push(...point.floats('in', 2), ...point.floats('out', 2));
    else values.push(point.float('radius'));
    skin?.weights.push(...point.floats('weights', isCurved ? 24 : 8));
    return isCurved;
  });
  draft.spend(curved.length);
  draft.storeKeyable(entry, values, 'pathVertices');
  return isVisible ? { node, isClosed, count: curved.length, curved, skin } : undefined;
}

/** Reads the rest of an ellipse, rectangle, triangle, polygon or star. */
export function readFigure(draft: Draft, entry: Entry, node: Node, fields: Fields): Path {
  draft.storeKeyable(entry, [fields.float('width')], 'width');
  draft.storeKeyable(entry, [fields.float('height')], 'height');
  let count = node.type === 'triangle' ? 3 : 4;
  if (node.type === 'rectangle') draft.storeKeyable(entry, [fields.float('cornerRadius')], 'cornerRadius');
  if (node.type === 'polygon') count = fields.integer('sides', 4);
  if (node.type === 'star') {
    count = 2 * fields.integer('points', 4);
    draft.storeKeyable(entry, [fields.float('innerRadius')], 'innerRadius');
  }
  draft.spend(count);
  return { node, isClosed: true, count, curved: [], skin: null };
}

function readMesh(draft: Draft, entry: Entry, fields: Fields): Mesh {
  const skin = readSkin(draft, fields);
  const atlas = fields.integer('atlas', 1);
  const stride = skin ? 12 : 4;
  const count = fields.lengthOf('vertices', 4, stride);
  draft.spend(count);
  const vertices = fields.floats('vertices', count * stride);
  const positions: number[] = [];
  const uvs: number[] = [];
  for (let at = 0; at < vertices.length; at += stride) {
    positions.push(vertices[at], vertices[at + 1]);
    uvs.push(vertices[at + 2], vertices[at + 3]);
    skin?.weights.push(...vertices.slice(at + 4, at + 12));
  }
  draft.storeKeyable(entry, positions, 'vertices');
  if (draft.version >= 24 && fields.flag('isDynamic')) fields.floats('uv', count * 2);
  const triangles = fields.indices('triangles', 3 * fields.lengthOf('triangles', 4, 3));
  draft.spend(triangles.length);
  const stray = triangles.find((index) => index < 0 || index >= count);
  if (stray !== undefined) throw new FormatError(`the image "${entry.name}" has no vertex ${stray}`);
  return { atlas, uvs, triangles, skin };
}

function readSkin(draft: Draft, fields: Fields): Skin | null {
  const bones = fields.list('bones', 1, (bone) => ({
    id: bone.id('component'),
    bind: bone.floats('bind', 6) as Matrix,
  }));
  if (bones.length === 0) return null;
  draft.spend(bones.length);
  const world = fields.floats('worldTransform', 6) as Matrix;
  const binds = bones.map(({ bind }) => {
    const matrix = identityMatrix();
    mat2d.invert(matrix, bind);
    mat2d.multiply(matrix, matrix, world);
    return matrix;
  });
  return { boneIds: bones.map(({ id }) => id), bones: [], binds, world, weights: [] };
}
