import { PASS_LAYOUT, type PassShader } from '../commands/pass-command.js';
import type { FilterTarget } from './filter-targets.js';
import { PixelArea } from './pixel-area.js';

/** The stage of a picture that is drawn at its turn in the frame, after every stage of the sheets. */
export const IN_ORDER = 1 << 20;

/** Whether a shader reads a texture that is drawn into. */
export function readsTarget(shader: PassShader | null): boolean {
  for (const name in shader?.textures) if (shader.textures[name].image.isTarget) return true;
  return false;
}

/** The component's box, or whatever else a pass's uv runs over, in the component's units. */
export class Frame {
  left = 0.5;
  top = 0.5;
  width = 0.5;
  height = 0.5;

  copy({ left, top, width, height }: Frame): void {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }
}

/**
 * A grid of texels, upright over the canvas's surface, whose outermost ones are clear. It starts as the recipe of a
 * pass, and gets a texture only when another pass reads it, so the last pass can draw straight to the surface.
 */
export class Picture {
  /** Where it may not be clear. */
  readonly area = new PixelArea();
  /** Device pixels per texel. */
  stepX = 0.5;
  stepY = 0.5;
  /** The corner of its first texel; until it has a texture, of any one. */
  left = 0.5;
  top = 0.5;
  columns = 0;
  rows = 0;
  target: FilterTarget | null = null;
  /** Where it lies in its target, and when it is drawn: see sheets.ts. */
  cellX = 0;
  cellY = 0;
  stage = IN_ORDER;
  /** The recipe. */
  shader: PassShader | null = null;
  input: Picture | null = null;
  other: Picture | null = null;
  readonly values = new Float32Array(4 * PASS_LAYOUT.VALUE_VECTORS);
  readonly frame = new Frame();
  /** Whether a filter may still use it. */
  isUsable = false;

  get isCoarse(): boolean {
    return this.stepX !== 1 || this.stepY !== 1;
  }

  /** The earliest stage at which its recipe can run. */
  get earliestStage(): number {
    const after = Math.max(this.input?.stage ?? 0, this.other?.stage ?? 0);
    return readsTarget(this.shader) ? IN_ORDER : Math.min(IN_ORDER, after + 1);
  }

  /** Chooses the texels that cover `area`, with a rim around them. */
  layOut(): void {
    const { area, stepX, stepY } = this;
    this.left += (Math.floor((area.left - this.left) / stepX) - 1) * stepX;
    this.top += (Math.floor((area.top - this.top) / stepY) - 1) * stepY;
    this.columns = Math.ceil((area.right - this.left) / stepX) + 1;
    this.rows = Math.ceil((area.bottom - this.top) / stepY) + 1;
    this.fitArea();
  }

  /** Makes `area` that of its texels. A coarse one is filtered when read, and fades out halfway across the rim. */
  fitArea(): void {
    const { area, stepX, stepY } = this;
    area.left = this.left;
    area.top = this.top;
    area.right = this.left + this.columns * stepX;
    area.bottom = this.top + this.rows * stepY;
    area.grow(stepX === 1 ? -1 : -stepX / 2, stepY === 1 ? -1 : -stepY / 2);
  }
}
