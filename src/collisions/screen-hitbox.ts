import type { CameraComponent } from '../camera/camera-component.js';
import type { ComponentOptions } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { PositionComponent } from '../components/position-component.js';
import { hasRole } from '../components/tree/node-access.js';
import { IS_WORLD } from '../components/tree/tree-node.js';
import { RectangleHitbox } from './rectangle-hitbox.js';
import type { CollisionType } from './shape-hitbox.js';

/** The settings of a {@link ScreenHitbox}. */
export interface ScreenHitboxOptions extends ComponentOptions {
  /** Whose view it outlines, when it is in a world. Default: the game's camera. */
  camera?: CameraComponent;
  /** Default `active`. */
  collisionType?: CollisionType;
}

/**
 * The edges of the screen, as something to collide with. Add it to a world, where it follows the camera's view,
 * or beside components that are in no world, where it has the game's size.
 */
export class ScreenHitbox<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  /** Its hollow outline. */
  readonly hitbox: RectangleHitbox;
  readonly #camera: CameraComponent | undefined;
  #isInWorld = false;

  constructor(options: ScreenHitboxOptions = {}) {
    super(options);
    this.#camera = options.camera;
    this.hitbox = this.add(new RectangleHitbox({ isSolid: false, collisionType: options.collisionType }));
    this.hitbox._collider.isRoom = true;
    // Just before each search, so that it has the camera's move of this tick.
    this.hitbox._collider.fit = () => this.#fit();
  }

  /** @internal */
  override _layOut(): void {
    this.#isInWorld = this.ancestors().some((ancestor) => hasRole(ancestor, IS_WORLD));
    this.#fit();
  }

  #fit(): void {
    const game = this.findGame() as (G & { camera?: CameraComponent }) | null;
    const camera = this.#isInWorld ? (this.#camera ?? game?.camera) : undefined;
    if (camera) {
      const { viewfinder, viewport } = camera;
      this.size.setFrom(viewport.virtualSize).scale(1 / viewfinder.zoom);
      this.position.setFrom(viewfinder._at);
      this.anchor = viewfinder.anchor;
      this.angle = viewfinder.angle;
    } else if (game) this.size.setFrom(game.size);
    this.hitbox.size.setFrom(this.size);
  }
}
