import type { CameraComponent } from '../../camera/camera-component.js';
import type { World } from '../../camera/world.js';
import type { Component } from '../../components/component.js';
import { hasRole, nodeOf } from '../../components/tree/node-access.js';
import { STYLED } from '../../components/tree/tree-node.js';
import { renderSubtree } from '../../components/walks/render-walk.js';
import type { Canvas } from '../../draw/canvas.js';
import type { CameraView } from './camera-view.js';
import { StandInCamera } from './stand-in-camera.js';

/** A `WorldRoute`, as its scene sees it. */
export interface SceneRoute extends Component {
  readonly isPaused: boolean;
  readonly _look: object | undefined;
  readonly _visit: { page: Component | null } | undefined;
}

/** A route's world, and the way that it gets on the screen. */
export class WorldScene {
  /** How the game's camera last showed it. */
  view: CameraView | undefined;
  /** The game's camera or its stand-in, while the route has to draw that itself. It is hidden from the rest. */
  #drawn: CameraComponent | undefined;
  #standIn: StandInCamera | undefined;

  /** With no `camera`, it shares the game's. */
  constructor(
    readonly route: SceneRoute,
    public world: World,
    public camera: CameraComponent | undefined,
  ) {}

  /** For when it has the game's camera. Returns whether that can draw by itself, under the router. */
  useShared(camera: CameraComponent): boolean {
    const { route } = this;
    this.#dropStandIn();
    // A hidden camera is not hit, so the route's own opacity and filters apply only while it takes no input.
    const isDressed = !!route._look || (route.ignoreEvents && hasRole(route, STYLED));
    this.#drawn = isDressed ? camera : undefined;
    return route.isVisible && !isDressed;
  }

  /** For when the game's camera shows another world. */
  doWithout(shared: CameraComponent): void {
    if (!this.route.isVisible || !this.view) this.#dropStandIn();
    else this.#standIn ??= this.route.add(new StandInCamera(shared, this.world, this.view));
    this.#drawn = this.#standIn;
  }

  render(canvas: Canvas): void {
    const camera = this.#drawn;
    if (!camera) return;
    camera.isVisible = true;
    try {
      renderSubtree(nodeOf(camera), canvas);
    } finally {
      camera.isVisible = false;
    }
  }

  /** Takes in what the game was assigned in place of its world. */
  replaceWorld(world: World): void {
    this.world = this.route.add(world);
    if (this.route._visit) this.route._visit.page = world;
  }

  end(): void {
    this.#dropStandIn();
    this.camera?.removeFromParent();
  }

  #dropStandIn(): void {
    this.#standIn?.removeFromParent();
    this.#standIn = undefined;
  }
}
