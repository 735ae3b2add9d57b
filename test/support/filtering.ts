// For the tests of filters: a small scene, and the same by Canvas 2D.
import { Anchor, FlameGame, Sprite, SpriteComponent, Vector2 } from 'flamelet';
import { onTestFinished } from 'vitest';
import { imageOf, painted, pixelsOf, show } from './stage.js';

export const at = (x, y = x) => new Vector2(x, y);

/** A game whose world has its origin at the top left. An error fails the test, unless it is taken from `errors`. */
export async function stage(children, { background = 'white', width = 96, height = 96, ...options } = {}) {
  const game = new FlameGame();
  const errors = [];
  game.backgroundColor = () => background;
  game.onError = (error) => errors.push(error);
  onTestFinished(() => {
    if (errors.length > 0) throw errors[0];
  });
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.world.addAll(children);
  const widget = await show(game, { width, height, ...options });
  const shot = (dt = 0) => {
    widget.step(dt);
    return pixelsOf(widget);
  };
  /** What Canvas 2D draws on the same background, in the same device pixels. */
  const expected = (draw) =>
    painted(widget.canvas.width, widget.canvas.height, (context) => {
      context.fillStyle = background;
      context.fillRect(0, 0, 1e4, 1e4);
      draw(context);
    }).pixels();
  return { game, widget, errors, shot, expected };
}

/** A sprite of one colour, or drawn by Canvas 2D. */
export async function spriteOf(width, height, draw) {
  return new Sprite(await imageOf(width, height, draw));
}

export async function block(color, x, y, width, height, imageFilters = []) {
  const component = new SpriteComponent({ sprite: await spriteOf(width, height, color), position: at(x, y) });
  component.imageFilters = imageFilters;
  return component;
}

/** Draws a rectangle through a CSS filter. */
export function filteredRect(filter, color, ...box) {
  return (context) => {
    context.filter = filter;
    context.fillStyle = color;
    context.fillRect(...box);
    context.filter = 'none';
  };
}

/** The share of a Gaussian of `sigma`, about `x`, that lies between `from` and `to`. */
export function gaussianShare(x, from, to, sigma) {
  let sum = 0;
  for (let t = from + 0.125; t < to; t += 0.25) sum += Math.exp(-((t - x) ** 2) / (2 * sigma * sigma)) * 0.25;
  return sum / (sigma * Math.sqrt(2 * Math.PI));
}
