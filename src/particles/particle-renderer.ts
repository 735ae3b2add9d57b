import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import { multiplyColors } from '../draw/quads/quad-format.js';
import { checkInstance } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { checkSprite, type Sprite } from '../sprites/sprite.js';
import { LIFE_STEPS } from './life-table.js';
import { ANGLE, type ParticleBuffer, PROGRESS, SIZE, STRIDE, TINT, VX, VY, X, Y } from './particle-buffer.js';
import { writeParticles } from './particle-quads.js';

/** How an emitter's particles look. One renderer can serve many components. */
export abstract class ParticleRenderer {
  /** @internal */
  abstract _render(canvas: Canvas, buffer: ParticleBuffer, paint: Paint): void;
}

/** Draws each particle as a filled circle with a smooth edge. */
export class CircleParticleRenderer extends ParticleRenderer {
  /** @internal */
  override _render(canvas: Canvas, buffer: ParticleBuffer, paint: Paint): void {
    writeParticles(canvas, buffer, null, paint);
  }
}

/** Draws each particle as a sprite, centred, in its own proportions, and multiplied by the particle's colour. */
export class SpriteParticleRenderer extends ParticleRenderer {
  readonly sprite: Sprite;

  constructor(options: { sprite: Sprite }) {
    super();
    this.sprite = checkSprite(options?.sprite);
  }

  /** @internal */
  override _render(canvas: Canvas, buffer: ParticleBuffer, paint: Paint): void {
    writeParticles(canvas, buffer, this.sprite, paint);
  }
}

/** One particle of an emitter. The object is reused for the next, so do not keep it. */
export interface ParticleView {
  readonly position: Readonly<Vector2>;
  readonly velocity: Readonly<Vector2>;
  /** From 0 at birth to 1 at death. */
  readonly progress: number;
  /** With `scaleOverLife` applied. */
  readonly size: number;
  readonly angle: number;
  /** From 0 to 1, with `opacityOverLife` and the alpha of its colours applied. */
  readonly opacity: number;
}

/** Calls a function of yours to draw each particle. */
export class CallbackParticleRenderer extends ParticleRenderer {
  readonly #render: (canvas: Canvas, particle: ParticleView) => void;
  readonly #view = { position: new Vector2(), velocity: new Vector2(), progress: 0, size: 0, angle: 0, opacity: 0 };

  constructor(options: { render: (canvas: Canvas, particle: ParticleView) => void }) {
    super();
    this.#render = checkInstance('render', options?.render, Function, 'a function');
  }

  /** @internal */
  override _render(canvas: Canvas, { data, count, emitter }: ParticleBuffer): void {
    const view = this.#view;
    const { scales, colors, rotateToVelocity } = emitter.life;
    for (let at = 0; at < count * STRIDE; at += STRIDE) {
      const life = data[at + PROGRESS] * LIFE_STEPS;
      const step = life | 0;
      view.position.setValues(data[at + X], data[at + Y]);
      view.velocity.setValues(data[at + VX], data[at + VY]);
      view.progress = data[at + PROGRESS];
      view.size = data[at + SIZE] * (scales[step] + (scales[step + 1] - scales[step]) * (life - step));
      view.angle = data[at + ANGLE] + (rotateToVelocity ? Math.atan2(data[at + VY], data[at + VX]) : 0);
      view.opacity = (multiplyColors(colors[(life + 0.5) | 0], data[at + TINT] | 0) >>> 24) / 255;
      const outer = canvas.enter();
      try {
        this.#render(canvas, view);
      } finally {
        canvas.leave(outer);
      }
    }
  }
}
