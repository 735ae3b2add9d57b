import { FlameGame, type FlameGameOptions } from '../game/flame-game.js';
import { checkInstance } from '../math/checks.js';
import type { Point, Vector2 } from '../math/vector2.js';
import { Forge2DWorld } from './forge2d-world.js';

/** The settings of a {@link Forge2DGame}. */
export interface Forge2DGameOptions<W extends Forge2DWorld = Forge2DWorld> extends FlameGameOptions<W> {
  /** In metres a second squared. Default: the world's, which is (0, 10). */
  gravity?: Point;
  /** Pixels a metre. Default 10, unless a given camera has been zoomed. */
  zoom?: number;
  /** The length of a physics step, if no world is given. Default 1/60 s. */
  stepTime?: number;
}

/** A game whose world has Box2D physics. The world is in metres, and the camera's zoom turns those into pixels. */
export class Forge2DGame<W extends Forge2DWorld = Forge2DWorld> extends FlameGame<W> {
  constructor(options: Forge2DGameOptions<W> = {}) {
    const shown = options.camera?.world;
    const world =
      options.world ?? (shown instanceof Forge2DWorld ? shown : new Forge2DWorld({ stepTime: options.stepTime }));
    super({ ...options, world: checkInstance('world', world as W, Forge2DWorld, 'a Forge2DWorld') });
    const { viewfinder } = this.camera;
    if (options.gravity) world.gravity = options.gravity;
    if (options.zoom !== undefined) viewfinder.zoom = options.zoom;
    else if (viewfinder.zoom === 1 && !viewfinder.visibleGameSize) viewfinder.zoom = 10;
  }

  /** A point of the canvas, in metres. */
  screenToWorld(point: Point): Vector2 {
    return this.camera.globalToLocal(point);
  }

  /** A point of the world, in canvas pixels. */
  worldToScreen(point: Point): Vector2 {
    return this.camera.localToGlobal(point);
  }
}
