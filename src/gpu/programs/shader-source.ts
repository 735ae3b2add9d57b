import corner from '../../../shaders/corner.glsl?raw';
import fragment from '../../../shaders/quad.frag.glsl?raw';
import vertex from '../../../shaders/quad.vert.glsl?raw';
import common from '../../../shaders/quad-format.glsl?raw';
import sampling from '../../../shaders/sampling.glsl?raw';
import shape from '../../../shaders/shape.glsl?raw';
import * as format from '../../draw/quads/quad-format.js';
import { shaderParts } from '../../draw/quads/shader-parts.js';

/** The `fl_fetchCorner` of plain quads. */
export const QUAD_CORNERS = 'fl_Corner fl_fetchCorner() { return fl_quadCorner(); }';

/** A `#define FL_NAME` for each whole number, so that GLSL and TypeScript cannot disagree. */
export function defines(constants: Readonly<Record<string, unknown>>): string {
  return Object.entries(constants)
    .filter(([, value]) => Number.isInteger(value))
    .map(([name, value]) => `#define FL_${name} ${value}\n`)
    .join('');
}

/** The vertex and fragment source for a set of features. `corners` defines `fl_fetchCorner`; `user` defines `effect`. */
export function shaderSource(features: number, corners = QUAD_CORNERS, user = ''): [string, string] {
  const constants = defines({ ...format, ROW_SHIFT: Math.log2(format.QUADS_PER_ROW), FEATURES: features });
  const parts = [...shaderParts.values()];
  const stage = (isVertex: number, direction: string, ...code: string[]) =>
    [
      '#version 300 es',
      constants,
      `#define FL_IS_VERTEX ${isVertex}`,
      `#define FL_VARYING ${direction}`,
      common,
      ...code,
    ].join('\n');
  return [
    stage(1, 'out', ...parts, corner, corners, vertex),
    stage(0, 'in', sampling, shape, ...parts, fragment, user),
  ];
}
