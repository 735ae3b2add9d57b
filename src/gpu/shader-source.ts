import glyph from '../../shaders/glyph.glsl?raw';
import gradient from '../../shaders/gradient.glsl?raw';
import fragment from '../../shaders/quad.frag.glsl?raw';
import vertex from '../../shaders/quad.vert.glsl?raw';
import format from '../../shaders/quad-format.glsl?raw';
import sampling from '../../shaders/sampling.glsl?raw';
import shape from '../../shaders/shape.glsl?raw';
import varyings from '../../shaders/varyings.glsl?raw';
import { FEATURE_NAMES, USES_GLYPHS, USES_SHAPES, USES_STYLES } from '../draw/quad-format.js';

/** The vertex and fragment source for a set of features, ending with the user's `effect` if there is one. */
export function shaderSource(features: number, effect?: string): [string, string] {
  const defines = FEATURE_NAMES.filter((_, bit) => features & (1 << bit)).map((name) => `#define ${name}`);
  if (effect) defines.push('#define CUSTOM');
  const stage = (direction: string, ...parts: string[]) =>
    ['#version 300 es', ...defines, `#define VARYING ${direction}`, format, varyings, ...parts].join('\n');
  return [
    stage('out', vertex),
    stage(
      'in',
      sampling,
      features & USES_SHAPES ? shape : '',
      features & USES_GLYPHS ? glyph : '',
      features & USES_STYLES ? gradient : '',
      fragment,
      // Numbered from 1, so that the driver's messages point into the user's own text.
      effect ? `#line 1\n${effect}` : '',
    ),
  ];
}
