import { mat2d } from 'gl-matrix';
import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { nodeOf, paintOf, setRole } from '../components/tree/node-access.js';
import { PLACED, TICKS, type TreeNode } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import { checkFinite, checkInstance, checkInteger, checkNonNegative } from '../math/checks.js';
import type { ColorLike } from '../math/color.js';
import { isColorGiven } from '../math/is-color-given.js';
import { identityMatrix, type Matrix } from '../math/matrix.js';
import { Random } from '../math/random.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { EmissionSchedule } from './emission-schedule.js';
import { packed } from './life-table.js';
import { ParticleBuffer } from './particle-buffer.js';
import { ParticleEmitter, type ParticleEmitterOptions } from './particle-emitter.js';
import { CircleParticleRenderer, ParticleRenderer } from './particle-renderer.js';

/** The settings of a {@link ParticleEmitterComponent}. Its `paint` gives the blend mode, a tint and the opacity. */
export interface ParticleEmitterComponentOptions extends PaintedComponentOptions {
  /** An emitter, or just its settings. */
  emitter: ParticleEmitter | ParticleEmitterOptions;
  /** Default: circles. */
  renderer?: ParticleRenderer;
  /** Give a seeded one for the same particles each time. */
  random?: Random;
  /** Leaves particles behind when it or an ancestor moves, as a trail. Default false: they move with it. */
  worldSpace?: boolean;
  /** Whether the rate and the bursts run from the start. Default true. */
  emitting?: boolean;
  /** Removes it once its duration is over and its particles are gone; added again, it plays again. Default true. */
  removeOnFinish?: boolean;
}

/** What one call of `emit` does differently from the emitter. */
export interface EmitOptions {
  direction?: number;
  /** Added to each particle's, as that of the thing that blew up. */
  velocity?: Point;
  /** A `Color` costs less than a string, which is parsed on each call. */
  color?: ColorLike;
}

/** Keeps many particles in a typed array, and draws them in the same draw call as the sprites around it. */
export class ParticleEmitterComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  readonly emitter: ParticleEmitter;
  readonly worldSpace: boolean;
  renderer: ParticleRenderer;
  /** While false, the rate and the bursts wait. Live particles go on, and `emit` still works. */
  emitting: boolean;
  removeOnFinish: boolean;
  readonly #buffer: ParticleBuffer;
  readonly #schedule: EmissionSchedule;
  readonly #matrix = identityMatrix();
  /** Where it emitted in the last tick; NaN if it did not. */
  readonly #origin = new Vector2(Number.NaN, Number.NaN);

  constructor(options: ParticleEmitterComponentOptions) {
    super(options);
    const emitter = checkInstance('emitter', options?.emitter, Object, 'a ParticleEmitter or its settings');
    const { renderer = new CircleParticleRenderer(), random = new Random() } = options;
    setRole(this, TICKS);
    this.emitter = emitter instanceof ParticleEmitter ? emitter : new ParticleEmitter(emitter);
    this.renderer = checkInstance('renderer', renderer, ParticleRenderer, 'a ParticleRenderer');
    this.worldSpace = options.worldSpace ?? false;
    this.emitting = options.emitting ?? true;
    this.removeOnFinish = options.removeOnFinish ?? true;
    this.#buffer = new ParticleBuffer(this.emitter, checkInstance('random', random, Random, 'a Random'));
    this.#schedule = new EmissionSchedule(this.#buffer);
  }

  /** How many are alive. */
  get particleCount(): number {
    return this.#buffer.count;
  }

  /** Particles a second. It starts as the emitter's. */
  get rate(): number {
    return this.#schedule.rate;
  }
  set rate(value: number) {
    this.#schedule.rate = checkNonNegative('rate', value);
  }

  /** Whether its duration is over and its particles are gone. One with no duration and no bursts never is. */
  get isFinished(): boolean {
    return this.#schedule.isOver && this.#buffer.count === 0;
  }

  /**
   * Adds particles now, and returns how many fitted. `position` is in its own coordinates, or with `worldSpace` in
   * the world's; the default is its origin.
   */
  emit(count: number, position?: Point, options?: EmitOptions): number {
    checkInteger('count', count, 0);
    const buffer = this.#buffer;
    const { birth, count: before } = buffer;
    this.#aim();
    if (position) {
      birth.matrix[4] = checkPoint('position', position).x;
      birth.matrix[5] = position.y;
    }
    if (options?.direction !== undefined) birth.direction = checkFinite('direction', options.direction);
    if (options?.velocity) {
      birth.vx = checkPoint('velocity', options.velocity).x;
      birth.vy = options.velocity.y;
    }
    if (isColorGiven(options?.color)) {
      birth.tint = packed(options.color);
      birth.hasTint = true;
    }
    buffer.spawn(count);
    return buffer.count - before;
  }

  /** Plays the rate and the bursts from their beginning. */
  start(): void {
    this.#schedule.restart();
    this.emitting = true;
  }

  /** Stops emitting. Live particles go on. */
  stop(): void {
    this.emitting = false;
  }

  /** Removes every live particle. */
  clearParticles(): void {
    this.#buffer.count = 0;
  }

  override render(canvas: Canvas): void {
    if (this.#buffer.count === 0) return;
    const matrix = this.#matrix;
    if (this.worldSpace && !mat2d.invert(matrix, this.#toWorld())) return;
    canvas.save();
    if (this.worldSpace) canvas.transform(matrix);
    this.renderer._render(canvas, this.#buffer, paintOf(this) ?? canvas.plainPaint);
    canvas.restore();
  }

  /** @internal */
  override _mount(): void {
    this.#origin.setValues(Number.NaN, Number.NaN);
    if (this.removeOnFinish && this.isFinished) this.#schedule.restart();
  }

  /** @internal */
  override _tick(dt: number): void {
    const origin = this.#origin;
    this.#buffer.advance(dt);
    if (this.emitting) {
      const { matrix } = this.#buffer.birth;
      this.#aim();
      this.#schedule.movedX = matrix[4] - origin.x || 0;
      this.#schedule.movedY = matrix[5] - origin.y || 0;
      origin.x = matrix[4];
      origin.y = matrix[5];
      this.#schedule.advance(dt);
    } else origin.x = origin.y = Number.NaN;
    if (this.removeOnFinish && this.isFinished) this.removeFromParent();
  }

  /** Describes a plain birth, now, at its origin. */
  #aim(): void {
    const { birth } = this.#buffer;
    birth.matrix.set(this.worldSpace ? this.#toWorld() : this.#matrix);
    birth.direction = this.emitter.birth.direction;
    birth.age = birth.vx = birth.vy = 0;
    birth.hasTint = false;
  }

  /** From its own coordinates to the world's. */
  #toWorld(): Matrix {
    const matrix = this.#matrix;
    mat2d.identity(matrix);
    for (let node: TreeNode | null = nodeOf(this); node; node = node.parent) {
      if (!(node.flags & PLACED)) continue;
      const { position, size, scale, anchor, angle } = node;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      matrix[4] -= anchor.x * size.x;
      matrix[5] -= anchor.y * size.y;
      for (let i = 0; i < 6; i += 2) {
        const x = matrix[i] * scale.x;
        const y = matrix[i + 1] * scale.y;
        matrix[i] = x * cos - y * sin;
        matrix[i + 1] = x * sin + y * cos;
      }
      matrix[4] += position.x;
      matrix[5] += position.y;
    }
    return matrix;
  }
}
