import { Anchor } from '../../math/anchor.js';
import { checkChoice, checkInstance } from '../../math/checks.js';

const FITS = ['contain', 'cover', 'fill', 'fitWidth', 'fitHeight', 'none', 'scaleDown'] as const;

/** How an artboard is scaled into a box of another size. Only `'fill'` changes its proportions. */
export type ArtFit = (typeof FITS)[number];

/** Where an artboard lands in a box: artboard point `p` is at `offset + p · scale`. */
export class ArtFrame {
  width = Number.NaN;
  height = Number.NaN;
  scaleX = 1;
  scaleY = 1;
  offsetX = 0;
  offsetY = 0;
  #fit: ArtFit = 'contain';
  #alignment = Anchor.center;

  constructor(
    readonly artWidth: number,
    readonly artHeight: number,
  ) {}

  get fit(): ArtFit {
    return this.#fit;
  }
  set fit(value: ArtFit) {
    this.#fit = checkChoice('fit', value, FITS);
    this.width = Number.NaN;
  }

  get alignment(): Anchor {
    return this.#alignment;
  }
  set alignment(value: Anchor) {
    this.#alignment = checkInstance('alignment', value, Anchor, 'an Anchor, such as Anchor.center');
    this.width = Number.NaN;
  }

  /** Lays the artboard out in a box. Returns whether anything changed since the last call. */
  resize(width: number, height: number): boolean {
    if (width === this.width && height === this.height) return false;
    const across = width / this.artWidth;
    const down = height / this.artHeight;
    this.width = width;
    this.height = height;
    this.scaleX = this.#fit === 'fill' ? across : evenScale(this.#fit, across, down);
    this.scaleY = this.#fit === 'fill' ? down : this.scaleX;
    this.offsetX = (width - this.artWidth * this.scaleX) * this.#alignment.x;
    this.offsetY = (height - this.artHeight * this.scaleY) * this.#alignment.y;
    return true;
  }
}

function evenScale(fit: ArtFit, across: number, down: number): number {
  if (fit === 'cover') return Math.max(across, down);
  if (fit === 'fitWidth') return across;
  if (fit === 'fitHeight') return down;
  if (fit === 'none') return 1;
  return Math.min(across, down, fit === 'scaleDown' ? 1 : Infinity);
}
