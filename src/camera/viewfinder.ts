import { Component, type ComponentOptions } from '../components/component.js';
import { Anchor } from '../math/anchor.js';
import { checkFinite, checkPositive } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { CameraLimits } from './camera-limits.js';

/** The settings of a {@link Viewfinder}. */
export interface ViewfinderOptions extends ComponentOptions {
  position?: Point;
  zoom?: number;
  angle?: number;
  anchor?: Anchor;
}

/** Which part of the world a camera shows. Its children are drawn over the world, in world coordinates. */
export class Viewfinder extends Component {
  /** The point of the viewport that shows `position`. Default centre. */
  anchor: Anchor;
  /** @internal */
  readonly _at = new Vector2();
  /** @internal The size of the viewport, kept up by the camera. */
  readonly _viewSize = new Vector2();
  /** @internal */
  readonly _limits: CameraLimits = new CameraLimits(this);
  #zoom = 1;
  /** What an effect has added to the zoom that `visibleGameSize` gives. */
  #pulse = 0;
  #angle = 0;
  #visibleGameSize: Vector2 | null = null;

  constructor(options: ViewfinderOptions = {}) {
    super(options);
    this.anchor = options.anchor ?? Anchor.center;
    this.zoom = options.zoom ?? 1;
    this.angle = options.angle ?? 0;
    if (options.position) this.position = options.position;
  }

  /** The point of the world that it looks at. Reading gives a copy: assign it, or use `x` and `y`. */
  get position(): Readonly<Vector2> {
    return this._at.clone();
  }
  set position(value: Point) {
    this.x = checkPoint('position', value).x;
    this.y = value.y;
  }

  get x(): number {
    return this._at.x;
  }
  set x(value: number) {
    this._at.x = checkFinite('The viewfinder’s x', value);
    this._limits.noteChange();
  }

  get y(): number {
    return this._at.y;
  }
  set y(value: number) {
    this._at.y = checkFinite('The viewfinder’s y', value);
    this._limits.noteChange();
  }

  /** Above 1 magnifies. Setting it ends `visibleGameSize`. */
  get zoom(): number {
    const wanted = this.#visibleGameSize;
    const fitted = wanted && Math.min(this._viewSize.x / wanted.x, this._viewSize.y / wanted.y);
    return fitted ? Math.max(fitted + this.#pulse, fitted * 1e-6) : this.#zoom;
  }
  set zoom(value: number) {
    this.#zoom = checkPositive('zoom', value);
    this.#visibleGameSize = null;
  }

  /** Radians. The camera turns clockwise, so the world seems to turn the other way. */
  get angle(): number {
    return this.#angle;
  }
  set angle(value: number) {
    this.#angle = checkFinite('The viewfinder’s angle', value);
  }

  /** If set, the zoom keeps at least this much of the world in view, whatever the viewport's size. */
  get visibleGameSize(): Readonly<Vector2> | null {
    return this.#visibleGameSize;
  }
  set visibleGameSize(value: Point | null) {
    this.#zoom = this.zoom;
    this.#pulse = 0;
    this.#visibleGameSize =
      value && new Vector2(checkPositive('The visible width', value.x), checkPositive('The visible height', value.y));
  }

  /** @internal Zooms about a point of the viewport, which it changes. */
  _zoomAt(point: Vector2, zoom: number): void {
    const { anchor, _viewSize: size } = this;
    point.setValues(point.x - anchor.x * size.x, point.y - anchor.y * size.y).rotate(this.#angle);
    this.position = point.scale(1 / this.zoom - 1 / checkPositive('zoom', zoom)).add(this._at);
    this.zoom = zoom;
  }

  /** @internal Zooms without ending `visibleGameSize`. False if there is none. */
  _pulseZoom(zoom: number): boolean {
    if (!this.#visibleGameSize || !(this._viewSize.x * this._viewSize.y > 0)) return false;
    const pulse = this.#pulse + zoom - this.zoom;
    // So that rounding leaves nothing behind.
    this.#pulse = Math.abs(pulse) < zoom * 1e-12 ? 0 : pulse;
    return true;
  }
}
