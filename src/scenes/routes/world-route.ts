import { CameraComponent } from '../../camera/camera-component.js';
import { World } from '../../camera/world.js';
import type { Component } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import { checkInstance } from '../../math/checks.js';
import type { Point } from '../../math/vector2.js';
import { WorldScene } from '../worlds/world-scene.js';
import { Route, type RouteHost } from './route.js';
import type { RouteOptions } from './route-options.js';

/** The settings of a {@link WorldRoute}, which is always opaque. */
export interface WorldRouteOptions extends Omit<RouteOptions, 'transparent' | 'pausesBelow'> {
  /** A camera of its own; or a function that makes one for each world, so that the HUD goes too. Default: the game's. */
  camera?: CameraComponent | (() => CameraComponent);
}

/** A route whose page is a `World`. While it is the topmost such route, that is `game.world`, seen by `game.camera`. */
export class WorldRoute<G extends GameRoot = GameRoot> extends Route<G> {
  readonly #camera: WorldRouteOptions['camera'];

  constructor(builder: ((route: Route) => World) | null = null, options: WorldRouteOptions = {}) {
    super(builder, { ...options, transparent: false });
    const { camera } = options;
    if (camera !== undefined && typeof camera !== 'function') checkCamera(camera);
    this.#camera = camera;
  }

  /** The camera that shows its world: its own, or the game's. Null while it has no world. */
  get camera(): CameraComponent | null {
    return this._scene ? (this._scene.camera ?? this._host?.view.sharedCamera ?? null) : null;
  }

  /** @internal Its camera does the scaling. */
  override _fit(area: Point): void {
    super._fit(area);
  }

  /** @internal */
  override _addPage(page: Component): void {
    const world = checkInstance('What a WorldRoute builds', page as World, World, 'a World');
    const host = this._host as RouteHost;
    const given = this.#camera ?? (host.view.sharedCamera ? undefined : new CameraComponent());
    const camera = typeof given === 'function' ? checkCamera(given()) : given;
    if (camera) this.add(camera).world = world;
    this._scene = new WorldScene(this, world, camera);
    // Before the world's `onLoad`, which may set up `game.camera`.
    host.view.giveTo(this._scene);
    this.add(world);
    host.present();
  }

  /** @internal */
  override _discard(): void {
    this._scene?.end();
    this._scene = undefined;
    super._discard();
  }
}

function checkCamera(camera: CameraComponent): CameraComponent {
  return checkInstance('camera', camera, CameraComponent, 'a CameraComponent');
}
