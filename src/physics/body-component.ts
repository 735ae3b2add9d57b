import { Body, type BodyDef, type FixtureDef, Shape, Transform } from 'planck';
import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { nodeOf, paintOf } from '../components/tree/node-access.js';
import { pathOf } from '../components/tree/tree-edits.js';
import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import { checkInstance } from '../math/checks.js';
import type { Point } from '../math/vector2.js';
import { angleAbove, BodyLink } from './body-link.js';
import type { Forge2DGame } from './forge2d-game.js';
import { type Forge2DWorld, worldOf } from './forge2d-world.js';
import { ShapePainter } from './shape-painter.js';

/** The settings of a {@link BodyComponent}. Lengths are in metres. */
export interface BodyComponentOptions extends Omit<PaintedComponentOptions, 'size' | 'scale' | 'anchor'> {
  /** Default: a static body. Its `position` and `angle` stand in for the component's. */
  bodyDef?: BodyDef;
  /** Its shapes, around its origin. `density` defaults to 1, so that a dynamic body has mass and can turn. */
  fixtureDefs?: readonly FixtureDef[];
  /** Whether it draws its shapes with its paint. Default true. */
  renderBody?: boolean;
}

/**
 * A component that a Box2D body carries, in a `Forge2DWorld`. Its own coordinates are the body's, so children
 * follow it. `position` and `angle` are smoothed between steps, and setting them moves the body at the next tick.
 * It may define any of the `ContactCallbacks`.
 */
export class BodyComponent<G extends GameRoot = Forge2DGame> extends PaintedComponent<G> {
  /** See {@link BodyComponentOptions.renderBody}. */
  renderBody: boolean;
  readonly #bodyDef: BodyDef | undefined;
  readonly #fixtureDefs: readonly FixtureDef[];
  readonly #painter = new ShapePainter();
  #link: BodyLink | undefined;
  #home: Forge2DWorld | undefined;
  #isCreating = false;

  constructor(options: BodyComponentOptions = {}) {
    super({ position: options.bodyDef?.position, angle: options.bodyDef?.angle, ...options });
    this.#bodyDef = options.bodyDef;
    this.#fixtureDefs = options.fixtureDefs ?? [];
    for (const { shape } of this.#fixtureDefs) checkInstance('A fixture’s shape', shape, Shape, 'a shape from planck');
    this.renderBody = options.renderBody ?? true;
  }

  /** planck's body, from `onLoad` on. It takes part while the component is mounted, and goes when that is removed. */
  get body(): Body {
    const world = this.isMounted && this.#link ? this.#home : worldOf(nodeOf(this));
    if (world && (world !== this.#home || this.#link?.isDestroyed)) this.#create(world);
    if (this.#link) return this.#link.body;
    throw new Error(
      `${pathOf(nodeOf(this))} has no body, since it is not in a Forge2DWorld. Use it from onLoad onwards.`,
    );
  }

  /** Makes the body from `bodyDef` and `fixtureDefs`. Override it to build one with `this.world.createBody`. */
  createBody(): Body {
    const place = { position: this.absolutePosition, angle: this.angle + angleAbove(nodeOf(this)) };
    const body = (worldOf(nodeOf(this)) as Forge2DWorld).createBody({ userData: this, ...this.#bodyDef, ...place });
    for (const definition of this.#fixtureDefs) body.createFixture({ density: 1, ...definition });
    return body;
  }

  override render(canvas: Canvas): void {
    if (this.renderBody) this.#drawShapes(canvas, paintOf(this) ?? canvas.plainPaint);
  }

  override renderDebugMode(canvas: Canvas): void {
    this.#drawShapes(canvas, this.debugPaint);
  }

  /** Whether the point is inside one of its circles or polygons. */
  override containsLocalPoint(point: Point): boolean {
    const unmoved = Transform.identity();
    for (let fixture = this.#link?.body.getFixtureList(); fixture; fixture = fixture.getNext()) {
      if (fixture.getShape().testPoint(unmoved, point)) return true;
    }
    return false;
  }

  /** @internal */
  override _mount(): void {
    const world = worldOf(nodeOf(this));
    if (!world) throw new Error(`${pathOf(nodeOf(this))} must be inside a Forge2DWorld. Add it to game.world.`);
    const { body } = this;
    const link = this.#link as BodyLink;
    world._links.delete(link);
    world._links.add(link);
    link.noticeJumps();
    link.show(0);
    body.setActive(link.wasActive);
  }

  /** @internal */
  override _unmount(): void {
    if (!this.#link) return;
    this.#link.wasActive = this.#link.body.isActive();
    this.#link.body.setActive(false);
    this.#home?._contacts.flush();
  }

  #create(world: Forge2DWorld): void {
    if (this.#isCreating) throw new Error('this.body cannot be used inside createBody, which is what makes it.');
    if (this.#link) this.#home?._destroy(this.#link);
    this.#isCreating = true;
    try {
      this.#link = new BodyLink(
        nodeOf(this),
        checkInstance('What createBody returns', this.createBody(), Body, 'a Body'),
      );
    } finally {
      this.#isCreating = false;
    }
    this.#home = world;
    world._links.add(this.#link);
    world._contacts.components.set(this.#link.body, this);
    if (!this.isMounted) this.#link.body.setActive(false);
  }

  #drawShapes(canvas: Canvas, paint: Paint): void {
    for (let fixture = this.#link?.body.getFixtureList(); fixture; fixture = fixture.getNext()) {
      this.#painter.draw(canvas, fixture.getShape(), paint);
    }
  }
}
