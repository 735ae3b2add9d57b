import type { GameRoot } from '../components/game-root.js';
import { setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import { checkInteger } from '../math/checks.js';
import { TextComponent, type TextComponentOptions } from './text-component.js';

/** The settings of an {@link FpsTextComponent}. */
export interface FpsTextComponentOptions extends Omit<TextComponentOptions, 'text'> {
  /** How many frames to average over. Default 60. */
  windowSize?: number;
  /** Default 0. */
  decimalPlaces?: number;
}

/** Shows the frame rate, such as "60 FPS", from the time steps that it is given. By default it is drawn on top. */
export class FpsTextComponent<G extends GameRoot = GameRoot> extends TextComponent<G> {
  readonly #steps: Float64Array;
  readonly #decimalPlaces: number;
  #count = 0;
  #shown = -1;

  constructor({ windowSize = 60, decimalPlaces = 0, ...options }: FpsTextComponentOptions = {}) {
    super({ priority: 2 ** 30 - 1, ...options });
    this.#steps = new Float64Array(checkInteger('windowSize', windowSize, 1, 10_000));
    this.#decimalPlaces = checkInteger('decimalPlaces', decimalPlaces, 0, 6);
    setRole(this, TICKS);
    this.#show();
  }

  /** The mean rate over the last `windowSize` frames; 0 before the first. */
  get fps(): number {
    let seconds = 0;
    for (let i = 0; i < this.#steps.length; i++) seconds += this.#steps[i];
    return seconds > 0 ? Math.min(this.#count, this.#steps.length) / seconds : 0;
  }

  /** @internal */
  override _tick(dt: number): void {
    if (dt > 0) this.#steps[this.#count++ % this.#steps.length] = dt;
    this.#show();
  }

  #show(): void {
    const { fps } = this;
    const rounded = Math.round(fps * 10 ** this.#decimalPlaces);
    if (rounded !== this.#shown) this.text = `${fps.toFixed(this.#decimalPlaces)} FPS`;
    this.#shown = rounded;
  }
}
