import type { Canvas } from '../draw/canvas.js';
import type { Game } from '../game/game.js';
import { System } from './world.js';

/** A system that an `OxygenGame` updates each tick. `G` is the class of the game, which types `this.game`. */
export abstract class UpdateSystem<G extends Game = Game> extends System {
  /** Throws unless its world is a game's. */
  get game(): G {
    const game = this.world._game;
    if (game) return game as G;
    throw new Error(`${this.constructor.name} has no game: its world is not that of an OxygenGame.`);
  }

  /** Runs each tick, before the frame's removals. `dt` is in seconds. */
  abstract update(dt: number): void;

  override execute(dt: number): void {
    this.update(dt);
  }
}

/** A system that an `OxygenGame` calls to draw. It may have an `update` too. */
export abstract class RenderSystem<G extends Game = Game> extends UpdateSystem<G> {
  override update(_dt: number): void {}

  /** Draws over the systems before it. Changes to the canvas end with the call. */
  abstract render(canvas: Canvas): void;
}
