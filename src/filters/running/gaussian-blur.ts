import gaussian from '../../../shaders/filters/gaussian.glsl?raw';
import reduce from '../../../shaders/filters/reduce.glsl?raw';
import type { Canvas } from '../../draw/canvas.js';
import type { PassShader } from '../../draw/commands/pass-command.js';
import type { FilterTarget } from '../../draw/filters/filter-targets.js';
import type { Picture } from '../../draw/filters/picture.js';
import { stockShader } from './stock-shader.js';

/** In device pixels. A narrower blur changes no 8-bit level. */
const LEAST_SIGMA = 0.28;
/** A wider one, of anything that fits a texture, is all but even. */
const MOST_SIGMA = 4096;
/** Texels are averaged into blocks while a sigma spans this many. With fewer, fine patterns would shimmer. */
const BLOCKS_PER_SIGMA = 3;
/** The result keeps this many texels for a sigma, between which straight lines are true to about 2 levels. */
const TEXELS_PER_SIGMA = 1.5;
/** There is a shader for each multiple of this many pairs of taps on a side. */
const PAIR_STEP = 3;

const REDUCE = /* @__PURE__ */ stockShader(reduce);
const kernels: PassShader[] = [];

/** What a blur needs of the `PictureMaker`. */
interface Maker {
  readonly canvas: Canvas;
  pass(shader: PassShader, input: Picture): Picture;
}

/**
 * Blurs in a number of taps that does not grow with sigma: it averages blocks of texels, runs a Gaussian along each axis
 * that writes only every first, second or third, and leaves the result coarse, for its reader's filtering to enlarge.
 */
export class GaussianBlur {
  /** The pass in hand: its sigma in device pixels, and the pixels that it moves in x for each in y. */
  private sigma = 0.5;
  private shear = 0.5;

  constructor(
    private readonly maker: Maker,
    private readonly copy: PassShader,
  ) {}

  /** `sigma` is in the component's units. */
  run(input: Picture, sigma: number): Picture {
    // Under a stretch and a turn it is a slanted ellipse, which is a blur along x and then one along a slanted line.
    const { a, b, c, d } = this.maker.canvas.view;
    const scaleY = Math.sqrt(b * b + d * d);
    const sigmaX = Math.min(MOST_SIGMA, (sigma * Math.abs(a * d - b * c)) / scaleY);
    const sigmaY = Math.min(MOST_SIGMA, sigma * scaleY);
    let picture = input;
    for (;;) {
      const byX = blockOf(sigmaX, picture.stepX);
      const byY = blockOf(sigmaY, picture.stepY);
      if (byX === 1 && byY === 1) break;
      picture = this.reduce(picture, byX, byY);
    }
    this.sigma = sigmaX;
    this.shear = 0;
    if (sigmaX >= LEAST_SIGMA) picture = this.blurAlong(picture, false);
    this.sigma = sigmaY;
    this.shear = (a * b + c * d) / (scaleY * scaleY);
    return sigmaY >= LEAST_SIGMA ? this.blurAlong(picture, true) : picture;
  }

  private reduce(input: Picture, byX: number, byY: number): Picture {
    const picture = this.maker.pass(byX > 2 || byY > 2 ? REDUCE : this.copy, input);
    const { width, height } = (input.target as FilterTarget).texture;
    picture.values[0] = byX > 2 ? 1 / width : 0;
    picture.values[1] = byY > 2 ? 1 / height : 0;
    coarsen(picture, this.maker.canvas, byX, byY);
    return picture;
  }

  private blurAlong(input: Picture, isDown: boolean): Picture {
    const { sigma, shear } = this;
    const step = isDown ? input.stepY : input.stepX;
    const skip = Math.max(1, Math.floor(sigma / (TEXELS_PER_SIGMA * step)));
    // Averaging blocks has blurred it a little, and so will enlarging the result.
    const spent = (step * step - 1) / 12 + (skip * step > 1 ? (skip * step) ** 2 / 6 : 0);
    const variance = Math.max(0.01, (sigma * sigma - spent) / (step * step));
    const radius = Math.ceil(3 * Math.sqrt(variance));
    const pairs = Math.ceil(radius / (2 * PAIR_STEP)) * PAIR_STEP;
    const picture = this.maker.pass(kernelOf(pairs), input);
    const { values } = picture;
    const { width, height } = (input.target as FilterTarget).texture;
    const u = isDown ? (shear * step) / (input.stepX * width) : 1 / width;
    const v = isDown ? -1 / height : 0;
    let sum = 1;
    for (let i = 1; i <= pairs; i++) {
      const near = 2 * i - 1 > radius ? 0 : Math.exp(-((2 * i - 1) ** 2) / (2 * variance));
      const far = 2 * i > radius ? 0 : Math.exp(-((2 * i) ** 2) / (2 * variance));
      const distance = 2 * i - 1 + (near > 0 ? far / (near + far) : 0);
      values[4 * i] = u * distance;
      values[4 * i + 1] = v * distance;
      values[4 * i + 2] = near + far;
      sum += 2 * (near + far);
    }
    values[0] = 1 / sum;
    for (let i = 1; i <= pairs; i++) values[4 * i + 2] /= sum;
    coarsen(picture, this.maker.canvas, isDown ? 1 : skip, isDown ? skip : 1);
    // The middle of each texel lies on that of one of the input's, as the pairs of taps need.
    if (isDown) picture.top -= ((skip - 1) * step) / 2;
    else picture.left -= ((skip - 1) * step) / 2;
    picture.area.grow(radius * step * (isDown ? Math.abs(shear) : 1), isDown ? radius * step : 0);
    return picture;
  }
}

/**
 * Makes each texel of a recipe a block of its input's. The blocks start from the component's origin, so they move with
 * it, and stay put when only its bounds change.
 */
export function coarsen(picture: Picture, { view }: Canvas, byX: number, byY: number): void {
  const { left, top, stepX, stepY } = picture.input as Picture;
  picture.stepX = stepX * byX;
  picture.stepY = stepY * byY;
  picture.left = left + (Math.round((view.e - left) / stepX) % byX) * stepX;
  picture.top = top + (Math.round((view.f - top) / stepY) % byY) * stepY;
}

/** How many texels of `step` pixels the next pass may average along an axis. */
function blockOf(sigma: number, step: number): number {
  const room = sigma / (BLOCKS_PER_SIGMA * step);
  // A pair of pixels misplaces a line by only half of one, which a narrower blur hides too.
  return room >= 4 ? 4 : room >= 2 || (step === 1 && sigma >= 4) ? 2 : 1;
}

function kernelOf(pairs: number): PassShader {
  if (kernels[pairs]) return kernels[pairs];
  let list = '';
  for (let i = 1; i <= pairs; i++) list += ` FL_PAIR(${i})`;
  kernels[pairs] = stockShader(`#define FL_PAIRS${list}\n${gaussian}`);
  return kernels[pairs];
}
