import type { FragmentShader } from '../../gpu/effects/fragment-shader.js';
import { checkMember, checkNonNegative } from '../../math/checks.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';

/** The settings of a {@link ShaderFilter}. */
export interface ShaderFilterOptions extends ImageFilterOptions {
  /** It may be on a `Paint` too, if it calls only `sampleImage` and `imageSize`. */
  shader: FragmentShader;
  /** How far from a point it reads, and so how far beyond the component it draws, in units. Default 0. */
  reach?: number;
}

/** One pass of your own shader: see {@link FilterPasses.shade}. */
export class ShaderFilter extends ImageFilter {
  #shader!: FragmentShader;
  #reach = 0;

  constructor(options: ShaderFilterOptions) {
    super(options);
    this.shader = options?.shader;
    this.reach = options.reach ?? 0;
  }

  get shader(): FragmentShader {
    return this.#shader;
  }
  set shader(value: FragmentShader) {
    this.#shader = checkMember('shader', value, '_materialFor', 'a FragmentShader');
  }

  override get reach(): number {
    return this.#reach;
  }
  override set reach(value: number) {
    this.#reach = checkNonNegative('reach', value);
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    return passes.shade(this.#shader, input, this);
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { reach: [0, Infinity] };
  }
}
