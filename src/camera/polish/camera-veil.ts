import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import { checkOptions } from '../../math/check-options.js';
import { refuse } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import type { Point } from '../../math/vector2.js';
import { Ramp } from './ramp.js';

/** The settings of a camera's flash. */
export interface FlashOptions {
  /** Its alpha is how strongly it starts. Default white. */
  color?: ColorLike;
  /** Seconds. Default 0.25. */
  duration?: number;
}

/** The settings of a camera's fade. */
export interface FadeOptions {
  /** How much the colour hides at the end: 1, the default, fades out, and 0 fades back in. */
  to?: number;
  /** How much it hides at the start. Default: as much as now. */
  from?: number;
  /** Default: that of the fade that shows now, or else black. */
  color?: ColorLike;
  /** Seconds. Default 0.5. */
  duration?: number;
}

/** A colour over all that a camera shows. */
export class CameraVeil {
  private readonly paint = new Paint();
  private ramp: Ramp | undefined;

  /** From 0 to 1. */
  get opacity(): number {
    return this.ramp?.value ?? 0;
  }

  /** Takes over from the change that is running. */
  start(options: FadeOptions): Promise<void> {
    checkOptions('A fade', options, ['to', 'from', 'color', 'duration']);
    const { to = 1, from = this.opacity, duration = 0.5 } = options;
    const color = Color.from(options.color ?? (this.opacity > 0 ? this.paint.color : Color.black));
    const ramp = new Ramp(checkShare('from', from), checkShare('to', to), duration);
    this.stop();
    this.paint.color = color;
    this.ramp = ramp;
    return ramp.promise;
  }

  update(dt: number): void {
    if (this.ramp?.hasEnded === false) this.ramp.advance(dt);
  }

  stop(): void {
    this.ramp?.abandon();
    this.ramp = undefined;
  }

  render(canvas: Canvas, size: Point): void {
    this.paint.opacity = this.opacity;
    if (this.opacity > 0) canvas.fillBox(0, 0, size.x, size.y, this.paint);
  }
}

function checkShare(name: string, value: number): number {
  return value >= 0 && value <= 1 ? value : refuse(name, 'from 0 to 1', value);
}
