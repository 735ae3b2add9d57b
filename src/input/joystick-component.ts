import type { GameRoot } from '../components/game-root.js';
import type { DragUpdateEvent, PositionEvent } from '../components/input/input-events.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { CircleComponent } from '../components/shapes/circle-component.js';
import { nodeOf } from '../components/tree/node-access.js';
import { Paint } from '../draw/paint/paint.js';
import { Anchor } from '../math/anchor.js';
import { checkPositive } from '../math/checks.js';
import { Signal } from '../math/signal.js';
import { Vector2 } from '../math/vector2.js';
import { checkMargin, keepMargin, type Margin } from './margin.js';

const DIRECTIONS = ['right', 'downRight', 'down', 'downLeft', 'left', 'upLeft', 'up', 'upRight'] as const;

/** The nearest of eight directions, or `idle` at rest. */
export type JoystickDirection = (typeof DIRECTIONS)[number] | 'idle';

/** The settings of a {@link JoystickComponent}. Its anchor is the centre by default. */
export interface JoystickComponentOptions extends PositionComponentOptions {
  /** The part that moves. Default: a translucent disc. */
  knob?: PositionComponent;
  /** The part that stays, which gives the size unless one is given. Default: a translucent disc, 120 across. */
  background?: PositionComponent;
  /** How far the knob can go from the centre. Default: half the width. */
  knobRadius?: number;
  /** Keeps it at a distance from the edges of its parent, as that resizes. */
  margin?: Margin;
}

/**
 * A stick for touch screens: add it to `camera.viewport` and read `relativeDelta` in `update`. It follows one
 * finger. An override of one of its drag handlers must call `super`.
 */
export class JoystickComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  readonly knob: PositionComponent;
  readonly background: PositionComponent;
  readonly knobRadius: number;
  /** See {@link JoystickComponentOptions.margin}. */
  readonly margin: Readonly<Margin> | null;
  /** The knob's offset from the centre, up to `knobRadius` long. The vector is reused. */
  readonly delta: Vector2 = new Vector2();
  /** `delta` with a length from 0 to 1. The vector is reused. */
  readonly relativeDelta: Vector2 = new Vector2();
  /** @internal */
  override readonly _keepsPointer = true;
  /** @internal Fired when the knob has moved. */
  readonly _onChange = new Signal();
  #pointerId: number | undefined;

  constructor(options: JoystickComponentOptions = {}) {
    super({ ...options, anchor: options.anchor ?? Anchor.center });
    const disc = (radius: number, color: string) => new CircleComponent({ radius, paint: new Paint({ color }) });
    this.background = this.add(options.background ?? disc((this.width || 120) / 2, '#fff3'));
    if (!options.size) this.size = this.background.scaledSize;
    this.knob = this.add(options.knob ?? disc(this.width / 5, '#fffa'));
    this.knobRadius = checkPositive('knobRadius', options.knobRadius ?? this.width / 2);
    this.margin = checkMargin(options.margin);
    this.knob.anchor = this.background.anchor = Anchor.center;
    this.background.position.setFrom(this.size).scale(0.5);
    this.#placeKnob();
  }

  /** How far it is pushed, from 0 to 1. */
  get intensity(): number {
    return Math.min(1, this.relativeDelta.length);
  }

  get direction(): JoystickDirection {
    const { x, y } = this.delta;
    return x === 0 && y === 0 ? 'idle' : DIRECTIONS[Math.round((Math.atan2(y, x) * 4) / Math.PI) & 7];
  }

  /** Keeps the tap from what is behind it. */
  override onTapDown(_event: PositionEvent): void {}

  override onDragStart({ pointerId }: PositionEvent): void {
    this.#pointerId ??= pointerId;
  }

  override onDragUpdate({ pointerId, localPosition }: DragUpdateEvent): void {
    if (pointerId !== this.#pointerId) return;
    const delta = this.delta.setFrom(localPosition).addScaled(this.size, -0.5);
    if (delta.length > this.knobRadius) delta.scale(this.knobRadius / delta.length);
    this.#placeKnob();
  }

  override onDragEnd({ pointerId }: PositionEvent): void {
    this.#release(pointerId);
  }

  override onDragCancel({ pointerId }: PositionEvent): void {
    this.#release(pointerId);
  }

  override onParentResize(_size: Vector2): void {
    keepMargin(nodeOf(this), this.margin);
  }

  /** @internal */
  override _layOut(): void {
    keepMargin(nodeOf(this), this.margin);
  }

  #release(pointerId: number): void {
    if (pointerId !== this.#pointerId) return;
    this.#pointerId = undefined;
    this.delta.setZero();
    this.#placeKnob();
  }

  #placeKnob(): void {
    this.relativeDelta.setFrom(this.delta).scale(1 / this.knobRadius);
    this.knob.position.setFrom(this.delta).addScaled(this.size, 0.5);
    this._onChange.emit();
  }
}
