import common from '../../../shaders/lights/light-format.glsl?raw';
import { EDGES_PER_ROW, LIGHT_WORDS, LIGHTS_PER_ROW } from '../../draw/lights/light-records.js';
import { Program, type UniformSetters } from '../programs/program.js';
import { defines } from '../programs/shader-source.js';

/** What a draw needs of light.glsl. */
export const CONES = 1;
export const NORMALS = 2;
export const SHADOWS = 4;
/** And of apply.glsl. */
export const COARSE = 8;
export const FINE = 16;
export const MASK = 32;
export const GLOW = 64;

/** One of the shaders of lights, compiled for each sum of features that is asked for. */
export class LightPrograms {
  private readonly variants = new Map<number, Program>();

  /** `source` holds both stages. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly source: string,
  ) {}

  /** Makes a variant the current program. */
  use(features: number): UniformSetters {
    let program = this.variants.get(features);
    if (!program) {
      program = new Program(this.gl, [this.stage(features, true), this.stage(features, false)]);
      this.variants.set(features, program);
    }
    return program.use();
  }

  private stage(features: number, isVertex: boolean): string {
    return [
      '#version 300 es',
      defines({ CONES, NORMALS, SHADOWS, COARSE, FINE, MASK, GLOW, LIGHT_WORDS, LIGHTS_PER_ROW, EDGES_PER_ROW }),
      `#define FL_HAS(bit) ((${features} & (bit)) != 0)`,
      `#define FL_IS_VERTEX ${isVertex ? 1 : 0}`,
      `#define FL_VARYING ${isVertex ? 'out' : 'in'}`,
      common,
      this.source,
    ].join('\n');
  }
}
