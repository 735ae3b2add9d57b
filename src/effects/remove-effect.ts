import type { Component } from '../components/component.js';
import { checkNonNegative } from '../math/checks.js';
import { Effect, type EffectSettings } from './effect.js';

/** Removes its target from the game, after `delay` seconds (default 0). */
export class RemoveEffect extends Effect<Component> {
  constructor(options: EffectSettings<Component> & { delay?: number } = {}) {
    super({ ...options, controller: { duration: checkNonNegative('delay', options.delay ?? 0) } });
  }

  override apply(progress: number): void {
    if (progress < 1) return;
    this._targetWith('removeFromParent').removeFromParent();
  }
}
