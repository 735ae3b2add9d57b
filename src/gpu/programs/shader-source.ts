import fragment from '../../../shaders/quad.frag.glsl?raw';
import vertex from '../../../shaders/quad.vert.glsl?raw';
import format from '../../../shaders/quad-format.glsl?raw';
import sampling from '../../../shaders/sampling.glsl?raw';
import shape from '../../../shaders/shape.glsl?raw';
import { USES_SHAPES } from '../../draw/quads/quad-format.js';

/** The vertex and fragment source for a set of features, with the optional `parts`, and `ending` after the last. */
export function shaderSource(features: number, parts: Iterable<string>, ending = ''): [string, string] {
  const stage = (isVertex: number, direction: string, ...code: string[]) =>
    [
      `#version 300 es\n#define FEATURES ${features}\n#define IS_VERTEX ${isVertex}\n#define VARYING ${direction}`,
      format,
      ...code,
    ].join('\n');
  return [
    stage(1, 'out', ...parts, vertex),
    stage(0, 'in', sampling, features & USES_SHAPES ? shape : '', ...parts, fragment, ending),
  ];
}
