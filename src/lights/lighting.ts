import type { Component } from '../components/component.js';
import { nodeOf } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import { checkOptions } from '../math/check-options.js';
import { Color, type ColorLike } from '../math/color.js';
import { LitView } from './lit-view.js';

/** The settings of a {@link Lighting}. */
export interface LightingOptions {
  /** The light that is everywhere: white leaves the world as it is, and black hides it. Default `#333333`. */
  ambient?: ColorLike;
  /**
   * Whether all that is behind the world is lit with it: the camera's backdrop and the game's background colour. Turn it
   * off for a sky. Default true.
   */
  lightsBackground?: boolean;
}

/**
 * Lights what a camera shows of its world, with the lights that are in that world: `camera.lighting = new Lighting()`.
 * The HUD and the viewfinder's children are not lit. Cameras can share one.
 */
export class Lighting {
  /** See {@link LightingOptions.lightsBackground}. */
  lightsBackground: boolean;
  #ambient: Color;

  constructor(options: LightingOptions = {}) {
    checkOptions('Lighting', options, ['ambient', 'lightsBackground']);
    this.#ambient = Color.from(options.ambient ?? 0x333333);
    this.lightsBackground = options.lightsBackground ?? true;
  }

  /** See {@link LightingOptions.ambient}. */
  get ambient(): Color {
    return this.#ambient;
  }
  set ambient(value: ColorLike) {
    this.#ambient = Color.from(value);
  }

  /** @internal The canvas is in world coordinates and clipped to the viewport, and the backdrop is drawn. */
  _render(canvas: Canvas, world: Component, drawWorld: (canvas: Canvas) => void): void {
    LitView.render(canvas, this, nodeOf(world), drawWorld);
  }
}
