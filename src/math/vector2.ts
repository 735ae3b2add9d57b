import { show } from './checks.js';
import type { Random } from './random.js';
import { nextSeed } from './seeds.js';

/** Anything with an `x` and a `y`. Functions that only read a point take this, and never keep it. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A mutable 2D vector. Verbs (`add`, `scale`) change it and return it; `plus` and the like copy. */
export class Vector2 {
  declare x: number;
  declare y: number;

  constructor(x = 0, y = 0) {
    // Assigned once, not declared as fields: a field that starts undefined makes V8 box every write.
    this.x = x;
    this.y = y;
  }

  /** A new (0, 0). */
  static zero(): Vector2 {
    return new Vector2();
  }

  /** A new vector with both parts `value`. */
  static all(value: number): Vector2 {
    return new Vector2(value, value);
  }

  /** A copy of any point. */
  static from(point: Point): Vector2 {
    return new Vector2(point.x, point.y);
  }

  /** A vector of `length`, `angle` radians clockwise from the positive x axis. */
  static fromAngle(angle: number, length = 1): Vector2 {
    return new Vector2(Math.cos(angle) * length, Math.sin(angle) * length);
  }

  /** A new vector with each part from 0 up to, but not including, 1. A seeded `random` makes it repeat. */
  static random(random?: Random): Vector2 {
    return new Vector2(random?.nextDouble() ?? nextSeed(), random?.nextDouble() ?? nextSeed());
  }

  get length(): number {
    return Math.sqrt(this.length2);
  }

  /** The squared length. */
  get length2(): number {
    return this.x * this.x + this.y * this.y;
  }

  setValues(x: number, y: number): this {
    this.x = x;
    this.y = y;
    return this;
  }

  setFrom(other: Point): this {
    return this.setValues(other.x, other.y);
  }

  setZero(): this {
    return this.setValues(0, 0);
  }

  add(other: Point): this {
    return this.setValues(this.x + other.x, this.y + other.y);
  }

  /** Adds `other · factor`, as in `position.addScaled(velocity, dt)`. */
  addScaled(other: Point, factor: number): this {
    return this.setValues(this.x + other.x * factor, this.y + other.y * factor);
  }

  sub(other: Point): this {
    return this.setValues(this.x - other.x, this.y - other.y);
  }

  scale(factor: number): this {
    return this.setValues(this.x * factor, this.y * factor);
  }

  /** Multiplies part by part. */
  multiply(other: Point): this {
    return this.setValues(this.x * other.x, this.y * other.y);
  }

  /** Makes the length 1. A zero vector stays zero. */
  normalize(): this {
    const length = this.length;
    return length > 0 ? this.setValues(this.x / length, this.y / length) : this;
  }

  /** Turns clockwise about the origin. */
  rotate(angle: number): this {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return this.setValues(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  /** Moves the fraction `t` of the way to `target`. */
  lerp(target: Point, t: number): this {
    return this.setValues(this.x + (target.x - this.x) * t, this.y + (target.y - this.y) * t);
  }

  /** Moves straight towards `target` by at most `distance`. */
  moveToTarget(target: Point, distance: number): this {
    const remaining = this.distanceTo(target);
    return remaining <= distance ? this.setFrom(target) : this.lerp(target, distance / remaining);
  }

  clone(): Vector2 {
    return new Vector2(this.x, this.y);
  }

  plus(other: Point): Vector2 {
    return this.clone().add(other);
  }

  minus(other: Point): Vector2 {
    return this.clone().sub(other);
  }

  scaled(factor: number): Vector2 {
    return this.clone().scale(factor);
  }

  normalized(): Vector2 {
    return this.clone().normalize();
  }

  dot(other: Point): number {
    return this.x * other.x + this.y * other.y;
  }

  cross(other: Point): number {
    return this.x * other.y - this.y * other.x;
  }

  distanceTo(other: Point): number {
    return Math.sqrt(this.distanceToSquared(other));
  }

  distanceToSquared(other: Point): number {
    return (this.x - other.x) ** 2 + (this.y - other.y) ** 2;
  }

  isZero(): boolean {
    return this.x === 0 && this.y === 0;
  }

  equals(other: Point): boolean {
    return this.x === other.x && this.y === other.y;
  }

  toString(): string {
    return `(${this.x}, ${this.y})`;
  }
}

/** Returns `point` if it has a numeric `x` and `y`. */
export function checkPoint(name: string, point: Point): Point {
  if (typeof point?.x === 'number' && typeof point.y === 'number') return point;
  throw new TypeError(`${name} must be a Vector2 or { x, y }, but is ${show(point)}.`);
}
