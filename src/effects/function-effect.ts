import type { Component } from '../components/component.js';
import { checkInstance } from '../math/checks.js';
import { Effect, type EffectOptions } from './effect.js';

/** Calls a function of yours with the target and the progress, to animate anything else. */
export class FunctionEffect<T extends object = Component> extends Effect<T> {
  readonly #onProgress: (target: T, progress: number) => void;

  constructor(options: EffectOptions<T> & { onProgress: (target: T, progress: number) => void }) {
    super(options);
    this.#onProgress = checkInstance('onProgress', options.onProgress, Function, 'a function');
  }

  override apply(progress: number): void {
    this.#onProgress(this.target, progress);
  }
}
