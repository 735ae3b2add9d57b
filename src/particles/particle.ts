import type { Canvas } from '../draw/canvas.js';
import { checkFinite, checkInstance, checkInteger, checkNonNegative } from '../math/checks.js';
import { type Curve, Curves, checkCurve } from '../math/curves.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';

// The wrappers share this file with `Particle` because they extend it and its chaining methods make them.

/** The settings that every particle takes. */
export interface ParticleOptions {
  /** Seconds. Default 0.5; a particle made of others takes theirs, and imposes one that it is given. */
  lifespan?: number;
}

/** The settings of a particle that wraps another. */
export interface ParticleWrapperOptions extends ParticleOptions {
  child: Particle;
}

/** Something that is drawn for a short while. Wrap particles in each other to move, turn and scale them. */
export abstract class Particle {
  #lifespan: number;
  #age = 0;

  constructor({ lifespan = 0.5 }: ParticleOptions = {}) {
    this.#lifespan = checkNonNegative('lifespan', lifespan);
  }

  /** One particle made of `count` (default 10) others. */
  static generate(
    options: ParticleOptions & {
      generator: (index: number) => Particle;
      count?: number;
      applyLifespanToChildren?: boolean;
    },
  ): ComposedParticle {
    const generator = checkInstance('generator', options?.generator, Function, 'a function');
    const length = checkInteger('count', options.count ?? 10, 0);
    return new ComposedParticle({ ...options, children: Array.from({ length }, (_, index) => generator(index)) });
  }

  /** Seconds. */
  get lifespan(): number {
    return this.#lifespan;
  }

  /** From 0 to 1 over its life. */
  get progress(): number {
    // The margin absorbs rounding, so that five steps of 0.1 s end half a second.
    return this.#age + 1e-9 >= this.#lifespan ? 1 : this.#age / this.#lifespan;
  }

  get shouldRemove(): boolean {
    return this.#age + 1e-9 >= this.#lifespan;
  }

  /** Starts its life again, with this length. */
  setLifespan(lifespan: number): void {
    this.#lifespan = checkNonNegative('lifespan', lifespan);
    this.#age = 0;
  }

  /** Ages it. An override must call `super.update`. */
  update(dt: number): void {
    this.#age += dt;
  }

  /** Draws it about (0, 0). */
  render(_canvas: Canvas): void {}

  translated(offset: Point): TranslatedParticle {
    return new TranslatedParticle({ child: this, offset });
  }

  moving(options: { from?: Point; to: Point; curve?: Curve }): MovingParticle {
    return new MovingParticle({ ...options, child: this });
  }

  accelerated(options: { acceleration?: Point; speed?: Point; position?: Point }): AcceleratedParticle {
    return new AcceleratedParticle({ ...options, child: this });
  }

  /** At a fixed angle. */
  rotated(angle: number): RotatingParticle {
    return this.rotating({ from: angle, to: angle });
  }

  /** By default half a turn. */
  rotating({ from = 0, to = Math.PI }: { from?: number; to?: number } = {}): RotatingParticle {
    return new RotatingParticle({ child: this, from, to });
  }

  /** At a fixed scale. */
  scaled(scale: number): ScaledParticle {
    return new ScaledParticle({ child: this, scale });
  }

  /** From 1 to `to`, by default 0. */
  scaling(options?: { to?: number; curve?: Curve }): ScalingParticle {
    return new ScalingParticle({ ...options, child: this });
  }
}

/** Many particles as one. */
export class ComposedParticle extends Particle {
  readonly children: readonly Particle[];
  readonly #imposes: boolean;

  /** With `applyLifespanToChildren: false`, each child keeps its own lifespan. */
  constructor(options: ParticleOptions & { children: readonly Particle[]; applyLifespanToChildren?: boolean }) {
    const children = checkInstance('children', options?.children, Array, 'an array').map(checkParticle);
    super({ lifespan: children.reduce((longest, child) => Math.max(longest, child.lifespan), 0) });
    this.children = children;
    this.#imposes = options.applyLifespanToChildren ?? true;
    if (options.lifespan !== undefined) this.setLifespan(options.lifespan);
  }

  override setLifespan(lifespan: number): void {
    super.setLifespan(lifespan);
    for (const child of this.children) child.setLifespan(this.#imposes ? lifespan : child.lifespan);
  }

  override update(dt: number): void {
    super.update(dt);
    const { children } = this;
    for (let i = 0; i < children.length; i++) if (!children[i].shouldRemove) children[i].update(dt);
  }

  override render(canvas: Canvas): void {
    const { children } = this;
    for (let i = 0; i < children.length; i++) if (!children[i].shouldRemove) children[i].render(canvas);
  }
}

/** A particle whose `progress` follows a curve. Extend it, and draw in `render`. */
export class CurvedParticle extends Particle {
  readonly curve: Curve;

  constructor(options: ParticleOptions & { curve?: Curve } = {}) {
    super(options);
    this.curve = checkCurve('curve', options.curve ?? Curves.linear);
  }

  override get progress(): number {
    return this.curve(super.progress);
  }
}

/** Draws another particle under a transform. */
export abstract class ParticleWrapper extends CurvedParticle {
  readonly child: Particle;

  constructor(options: ParticleWrapperOptions & { curve?: Curve }) {
    super({ curve: options?.curve, lifespan: options?.lifespan ?? checkParticle(options?.child).lifespan });
    this.child = checkParticle(options.child);
    if (options.lifespan !== undefined) this.child.setLifespan(options.lifespan);
  }

  /** Moves, turns or scales the canvas for the child. */
  protected abstract transform(canvas: Canvas): void;

  override setLifespan(lifespan: number): void {
    super.setLifespan(lifespan);
    this.child.setLifespan(lifespan);
  }

  override update(dt: number): void {
    super.update(dt);
    this.child.update(dt);
  }

  override render(canvas: Canvas): void {
    canvas.save();
    this.transform(canvas);
    this.child.render(canvas);
    canvas.restore();
  }
}

/** Moves its child from one point, by default (0, 0), to another. */
export class MovingParticle extends ParticleWrapper {
  readonly from: Vector2;
  readonly to: Vector2;

  constructor(options: ParticleWrapperOptions & { from?: Point; to: Point; curve?: Curve }) {
    super(options);
    this.from = copyOrZero('from', options.from);
    this.to = Vector2.from(checkPoint('to', options.to));
  }

  protected override transform(canvas: Canvas): void {
    const { from, to, progress } = this;
    canvas.translate(from.x + (to.x - from.x) * progress, from.y + (to.y - from.y) * progress);
  }
}

/** Draws its child at an offset. */
export class TranslatedParticle extends ParticleWrapper {
  readonly offset: Vector2;

  constructor(options: ParticleWrapperOptions & { offset: Point }) {
    super(options);
    this.offset = Vector2.from(checkPoint('offset', options.offset));
  }

  protected override transform(canvas: Canvas): void {
    canvas.translate(this.offset.x, this.offset.y);
  }
}

/** Throws its child on an exact parabola. Each vector is (0, 0) by default. */
export class AcceleratedParticle extends ParticleWrapper {
  readonly acceleration: Vector2;
  readonly speed: Vector2;
  readonly position: Vector2;

  constructor(options: ParticleWrapperOptions & { acceleration?: Point; speed?: Point; position?: Point }) {
    super(options);
    this.acceleration = copyOrZero('acceleration', options.acceleration);
    this.speed = copyOrZero('speed', options.speed);
    this.position = copyOrZero('position', options.position);
  }

  override update(dt: number): void {
    this.position.addScaled(this.speed, dt).addScaled(this.acceleration, (dt * dt) / 2);
    this.speed.addScaled(this.acceleration, dt);
    super.update(dt);
  }

  protected override transform(canvas: Canvas): void {
    canvas.translate(this.position.x, this.position.y);
  }
}

/** Turns its child from one angle to another: by default from 0 to 2π. */
export class RotatingParticle extends ParticleWrapper {
  readonly from: number;
  readonly to: number;

  constructor(options: ParticleWrapperOptions & { from?: number; to?: number; curve?: Curve }) {
    super(options);
    this.from = checkFinite('from', options.from ?? 0);
    this.to = checkFinite('to', options.to ?? 2 * Math.PI);
  }

  get angle(): number {
    return this.from + (this.to - this.from) * this.progress;
  }

  protected override transform(canvas: Canvas): void {
    canvas.rotate(this.angle);
  }
}

/** Draws its child at a fixed scale. */
export class ScaledParticle extends ParticleWrapper {
  readonly scale: number;

  constructor(options: ParticleWrapperOptions & { scale?: number }) {
    super(options);
    this.scale = checkFinite('scale', options.scale ?? 1);
  }

  protected override transform(canvas: Canvas): void {
    canvas.scale(this.scale);
  }
}

/** Scales its child from 1 to `to`, by default 0. */
export class ScalingParticle extends ParticleWrapper {
  readonly to: number;

  constructor(options: ParticleWrapperOptions & { to?: number; curve?: Curve }) {
    super(options);
    this.to = checkFinite('to', options.to ?? 0);
  }

  protected override transform(canvas: Canvas): void {
    canvas.scale(1 + (this.to - 1) * this.progress);
  }
}

/** Returns `particle` if it is one. */
export function checkParticle(particle: Particle): Particle {
  return checkInstance('A particle', particle, Particle, 'a Particle');
}

function copyOrZero(name: string, point: Point | undefined): Vector2 {
  return point === undefined ? new Vector2() : Vector2.from(checkPoint(name, point));
}
