import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent } from '../components/painted-component.js';
import type { PositionComponentOptions } from '../components/position-component.js';
import type { Canvas } from '../draw/canvas.js';
import { type LightRecord, NO_CONE } from '../draw/lights/light-records.js';
import { Anchor } from '../math/anchor.js';
import { checkOptions } from '../math/check-options.js';
import { checkNonNegative, checkPositive } from '../math/checks.js';
import type { Color, ColorLike } from '../math/color.js';
import { WorldLights } from './placing/world-lights.js';

const OPTIONS = ['radius', 'color', 'intensity', 'falloff', 'castsShadows', 'softness', 'elevation'];

/** The settings of a {@link PointLight}. Lengths are in its own units, so they follow its `scale`. */
export interface PointLightOptions extends PositionComponentOptions {
  /** Where its light has faded to nothing. Default 200. */
  radius?: number;
  /** Default white. */
  color?: ColorLike;
  /** Multiplies the colour. Light adds up, to at most twice white. Default 1. */
  intensity?: number;
  /** At the distance d it has (1 − d²/radius²) to this power: 0 is an even disc, and more is a tighter glow. Default 2. */
  falloff?: number;
  /** Whether shadow casters and solid tiles stop it. Default false. */
  castsShadows?: boolean;
  /** The radius of the lamp itself. The larger, the softer its shadows. Default 0, for hard ones. */
  softness?: number;
  /** How far above the world it hangs, for normal maps: the lower, the deeper they look. Default: a third of the radius. */
  elevation?: number;
}

/**
 * Shines in every direction from its position, for cameras that have a `lighting`. Put it anywhere in a world's tree.
 * Effects can move, scale, fade and colour it, and hiding it or an ancestor puts it out.
 */
export class PointLight<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  /** See {@link PointLightOptions.castsShadows}. */
  castsShadows: boolean;
  #radius = 200;
  #intensity = 1;
  #falloff = 2;
  #softness = 0;
  #elevation: number | undefined;
  #leave: (() => void) | undefined;

  constructor(options: PointLightOptions = {}) {
    super(options);
    checkOptions('A light', options, OPTIONS);
    const { radius = 200, intensity = 1, falloff = 2, softness = 0, color, elevation } = options;
    this.radius = radius;
    this.intensity = intensity;
    this.falloff = falloff;
    this.softness = softness;
    this.castsShadows = options.castsShadows ?? false;
    if (color !== undefined) this.color = color;
    if (elevation !== undefined) this.elevation = elevation;
  }

  /** See {@link PointLightOptions.radius}. */
  get radius(): number {
    return this.#radius;
  }
  set radius(value: number) {
    this.#radius = checkNonNegative('radius', value);
  }

  /** The colour of its paint. Alpha dims it. */
  get color(): Color {
    return this.paint.color;
  }
  set color(value: ColorLike) {
    this.paint.color = value;
  }

  /** See {@link PointLightOptions.intensity}. */
  get intensity(): number {
    return this.#intensity;
  }
  set intensity(value: number) {
    this.#intensity = checkNonNegative('intensity', value);
  }

  /** See {@link PointLightOptions.falloff}. */
  get falloff(): number {
    return this.#falloff;
  }
  set falloff(value: number) {
    this.#falloff = checkNonNegative('falloff', value);
  }

  /** See {@link PointLightOptions.softness}. */
  get softness(): number {
    return this.#softness;
  }
  set softness(value: number) {
    this.#softness = checkNonNegative('softness', value);
  }

  /** See {@link PointLightOptions.elevation}. */
  get elevation(): number {
    return this.#elevation ?? this.#radius / 3;
  }
  set elevation(value: number) {
    this.#elevation = checkPositive('elevation', value);
  }

  override renderDebugMode(canvas: Canvas): void {
    super.renderDebugMode(canvas);
    canvas.drawCircle(Anchor.topLeft, this.#radius, this.debugPaint);
  }

  /** @internal */
  _describe(record: LightRecord): void {
    const { color, colorFilter, opacity } = this.paint;
    // A ColorEffect lays its colour over the paint's.
    const overlay = colorFilter?.color ?? color;
    const scale = (this.#intensity * opacity * color.a) / 255;
    record.red = (color.r + (overlay.r - color.r) * overlay.a) * scale;
    record.green = (color.g + (overlay.g - color.g) * overlay.a) * scale;
    record.blue = (color.b + (overlay.b - color.b) * overlay.a) * scale;
    record.falloff = this.#falloff;
    record.softness = this.#softness / this.#radius;
    record.elevation = this.#elevation === undefined ? 1 / 3 : this.#elevation / this.#radius;
    record.halfCone = NO_CONE;
    record.coneFade = 0;
  }

  /** @internal */
  override _mount(): void {
    const world = WorldLights.around(this);
    this.#leave = world.join(world.lights, this);
  }

  /** @internal */
  override _unmount(): void {
    this.#leave?.();
    this.#leave = undefined;
  }
}
