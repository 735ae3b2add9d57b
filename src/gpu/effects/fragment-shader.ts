import { GameImage } from '../../draw/images/game-image.js';
import { type BlendState, countShaderChange, type Effect, type Material } from '../../draw/paint/material.js';
import type { Shader, ShaderTexture, Uniforms } from '../../draw/paint/shader.js';
import { checkChoice, checkInstance, refuse } from '../../math/checks.js';
import { EffectBinder } from './effect-binder.js';

/** WebGL2 guarantees 16 texture units, and the engine takes up to four. */
const MAX_TEXTURES = 12;

/**
 * Your own GLSL ES 3.00, for a `Paint` or a camera's `postProcess`. The source defines
 * `vec4 effect(vec4 color, vec2 uv)`: `color` is what would have been drawn, premultiplied, and `uv` runs
 * from 0 to 1 over the sprite or shape. It may call `vec4 sampleImage(vec2 uv)` and `vec2 imageSize()`.
 */
export class FragmentShader implements Shader {
  readonly source: string;
  #effect: Effect;
  #materials: Partial<Record<BlendState, Material>> = {};

  // biome-ignore format: a comma after the names would show in the declarations
  constructor({ source, uniforms }: {
    source: string;
    uniforms?: Uniforms;
    /** An image for each `uniform sampler2D`, by name. Its colours are premultiplied, and uv runs from 0 to 1 over it. */
    textures?: Readonly<Record<string, GameImage | ShaderTexture>>;
  });
  constructor({ source, uniforms = {}, textures = {} }: ConstructorParameters<typeof FragmentShader>[0]) {
    if (!/\beffect\s*\(/.test(source)) {
      refuse('A shader’s source', 'GLSL that defines vec4 effect(vec4 color, vec2 uv)', source);
    }
    for (const name in uniforms) checkUniform(name, uniforms[name]);
    this.source = source;
    this.#effect = { source, uniforms: structuredClone(uniforms), textures: {}, setAt: {}, binder: EffectBinder };
    for (const name in textures) this.setTexture(name, textures[name]);
  }

  get uniforms(): Uniforms {
    return this.#effect.uniforms;
  }

  setUniform(name: string, value: Uniforms[string]): void {
    checkUniform(name, value);
    this.#change(name, { uniforms: { ...this.uniforms, [name]: typeof value === 'object' ? [...value] : value } });
  }

  /** Feeds `uniform sampler2D name`, in what is drawn from now on. */
  setTexture(name: string, texture: GameImage | ShaderTexture): void {
    const given: ShaderTexture =
      texture?.constructor === Object ? (texture as ShaderTexture) : { image: texture as GameImage };
    const checked = {
      image: checkInstance(`The texture "${name}"`, given.image, GameImage, 'a whole image, as from images.load'),
      filter: checkChoice('filter', given.filter ?? 'smooth', ['smooth', 'pixelated']),
      wrap: checkChoice('wrap', given.wrap ?? 'clamp', ['clamp', 'repeat', 'mirror']),
    };
    const textures = { ...this.#effect.textures, [name]: checked };
    const count = Object.keys(textures).length;
    if (count > MAX_TEXTURES) refuse('The number of a shader’s textures', `at most ${MAX_TEXTURES}`, count);
    this.#change(name, { textures });
  }

  /** @internal The same object until a uniform or a texture is set. */
  _materialFor(blend: BlendState): Material {
    this.#materials[blend] ??= { blend, effect: this.#effect, latest: () => this._materialFor(blend) };
    return this.#materials[blend];
  }

  #change(name: string, part: Partial<Effect>): void {
    this.#effect = { ...this.#effect, ...part, setAt: { ...this.#effect.setAt, [name]: countShaderChange() } };
    this.#materials = {};
  }
}

function checkUniform(name: string, value: unknown): void {
  if (value instanceof GameImage)
    throw new TypeError(`The uniform "${name}" is an image. Give it in textures, or to setTexture.`);
}
