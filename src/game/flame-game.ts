import { CameraComponent } from '../camera/camera-component.js';
import type { World } from '../camera/world.js';
import type { Vector2 } from '../math/vector2.js';
import { Game, type GameOptions } from './game.js';

/** The settings of a {@link FlameGame}. */
export interface FlameGameOptions<W extends World = World> extends GameOptions {
  /** Default: the camera's world. */
  world?: W;
  camera?: CameraComponent;
}

/** A game with a world and a camera that shows it. The world's (0, 0) starts at the centre of the canvas. */
export class FlameGame<W extends World = World> extends Game {
  #world: W;
  #camera: CameraComponent;

  constructor(options: FlameGameOptions<W> = {}) {
    super(options);
    this.#camera = options.camera ?? new CameraComponent();
    this.#world = options.world ?? (this.#camera.world as W);
    this.#camera.world = this.#world;
    this.addAll([this.#world, this.#camera]);
  }

  /** Assigning another, as for a new level, removes this one and points the camera at the new. */
  override get world(): W {
    return this.#world;
  }
  override set world(value: W) {
    if (value === this.#world) return;
    this.#camera.world = value;
    this.#world.removeFromParent();
    this.#world = value;
    value.parent = this;
  }

  /** Assigning another removes this one. A camera whose world is not in a game is given the game's. */
  get camera(): CameraComponent {
    return this.#camera;
  }
  set camera(value: CameraComponent) {
    if (value === this.#camera) return;
    value.parent = this;
    if (!value.world.parent) value.world = this.#world;
    this.#camera.removeFromParent();
    this.#camera = value;
  }

  /** The virtual size of the camera's viewport. */
  override get size(): Vector2 {
    return this.#camera.viewport.virtualSize;
  }

  /** @internal Names a world and a camera as the game's, wherever they are in its tree: a router's way. */
  _adopt(world: W, camera: CameraComponent): void {
    this.#world = world;
    this.#camera = camera;
  }

  /** @internal */
  override _layOut(canvasSize: Vector2): void {
    this.#camera._layOut(canvasSize);
  }
}
