/** What a {@link ColorMatrix} is made from. */
export interface ColorSettings {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly contrast: number;
  readonly grayscale: number;
  readonly matrix: readonly number[] | null;
}

// The numbers are those of the W3C's Filter Effects, which rounds the shares of light differently for grey.
const LIGHT = [0.213, 0.715, 0.072] as const;
const GRAY_LIGHT = [0.2126, 0.7152, 0.0722] as const;
const QUARTER_TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072] as const;

/** Four rows of five that do all the steps of a `ColorMatrixFilter`. It is made again only when a setting changes. */
export class ColorMatrix {
  readonly entries = new Float32Array(20);
  isIdentity = true;
  /** Whether it changes alpha, or colours by it. */
  involvesAlpha = false;
  private readonly step = new Float32Array(20);
  private readonly before = new Float32Array(20);
  private readonly known = new Float64Array(5).fill(Number.NaN);
  private knownMatrix: readonly number[] | null = null;

  follow({ hue, saturation, brightness, contrast, grayscale, matrix }: ColorSettings): this {
    const { known, entries, step } = this;
    const isSame = known[0] === hue && known[1] === saturation && known[2] === brightness && known[3] === contrast;
    if (isSame && known[4] === grayscale && matrix === this.knownMatrix) return this;
    known[0] = hue;
    known[1] = saturation;
    known[2] = brightness;
    known[3] = contrast;
    known[4] = grayscale;
    this.knownMatrix = matrix;

    // Hue and saturation both keep the light, so they and the two factors make one step.
    const along = Math.cos(hue) * saturation;
    const across = Math.sin(hue) * saturation;
    entries.fill(0)[18] = step.fill(0)[18] = 1;
    for (let row = 0; row < 3; row++) {
      for (let i = 0; i < 3; i++) {
        const own = row === i ? 1 : 0;
        const turned = LIGHT[i] * (1 - along) + own * along + QUARTER_TURN[3 * row + i] * across;
        entries[5 * row + i] = turned * brightness * contrast;
        step[5 * row + i] = GRAY_LIGHT[i] * grayscale + own * (1 - grayscale);
      }
      entries[5 * row + 4] = (1 - contrast) / 2;
    }
    this.append(step);
    if (matrix) this.append(matrix);

    this.isIdentity = true;
    this.involvesAlpha = false;
    for (let i = 0; i < 20; i++) {
      if (entries[i] === (i % 6 === 0 ? 1 : 0)) continue;
      this.isIdentity = false;
      this.involvesAlpha ||= i >= 15 || i % 5 === 3;
    }
    return this;
  }

  private append(next: ArrayLike<number>): void {
    const { entries, before } = this;
    before.set(entries);
    for (let row = 0; row < 20; row += 5) {
      for (let i = 0; i < 5; i++) {
        let sum = i === 4 ? next[row + 4] : 0;
        for (let k = 0; k < 4; k++) sum += next[row + k] * before[5 * k + i];
        entries[row + i] = sum;
      }
    }
  }
}
