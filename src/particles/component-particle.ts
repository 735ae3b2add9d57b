import { Component } from '../components/component.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance } from '../math/checks.js';
import { Particle, type ParticleOptions } from './particle.js';

/** Updates and draws a component that is in no game, so its `onLoad` and `onMount` do not run. */
export class ComponentParticle extends Particle {
  readonly component: Component;

  constructor(options: ParticleOptions & { component: Component }) {
    super(options);
    this.component = checkInstance('component', options?.component, Component, 'a Component');
  }

  override update(dt: number): void {
    super.update(dt);
    this.component.updateTree(dt);
  }

  override render(canvas: Canvas): void {
    this.component.renderTree(canvas);
  }
}
