import { EffectPrograms } from '../../gpu/programs/effect-programs.js';
import type { Program, Programs } from '../../gpu/programs/programs.js';
import { refuse } from '../../math/checks.js';
import type { Shader, Uniforms } from './shader.js';

/** Kept by the built-in programs of a context, so that it goes when they do. */
const effectsOf = /* @__PURE__ */ new WeakMap<Programs, EffectPrograms>();

/**
 * Your own GLSL ES 3.00, for a `Paint` or a camera's `postProcess`. The source defines
 * `vec4 effect(vec4 color, vec2 uv)`: `color` is what would have been drawn, premultiplied, and `uv` runs
 * from 0 to 1 over the sprite or shape. It may call `vec4 sampleImage(vec2 uv)` and `vec2 imageSize()`.
 */
export class FragmentShader implements Shader {
  readonly source: string;
  private values: Uniforms;

  constructor({ source, uniforms = {} }: { source: string; uniforms?: Uniforms }) {
    if (!/\beffect\s*\(/.test(source)) {
      refuse('A shader’s source', 'GLSL that defines vec4 effect(vec4 color, vec2 uv)', source);
    }
    this.source = source;
    this.values = structuredClone(uniforms);
  }

  get uniforms(): Uniforms {
    return this.values;
  }

  setUniform(name: string, value: Uniforms[string]): void {
    this.values = { ...this.values, [name]: typeof value === 'object' ? [...value] : value };
  }

  /** @internal Makes it the current program. The renderer reaches twgl.js only through this, so other games ship none. */
  _use(builtIn: Programs, features: number, uniforms: Uniforms | undefined): Program {
    let effects = effectsOf.get(builtIn);
    if (!effects) {
      effects = new EffectPrograms(builtIn);
      effectsOf.set(builtIn, effects);
    }
    return effects.use(this.source, features, uniforms);
  }
}
