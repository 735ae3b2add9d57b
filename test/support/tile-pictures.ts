// Tile layers on the page, and the same layers drawn by Canvas 2D from Tiled's rules.
import { FlameGame, Images, Paint, Random, TileFlags, Tileset } from 'flamelet';
import { onTestFinished } from 'vitest';
import { painted, pixelsOf, show } from './stage.js';

export const crisp = (options = {}) => new Paint({ filter: 'pixelated', ...options });

/** A tileset of noise, with a clear corner in each tile, and a canvas for each of its tiles. */
export function noisyTiles({ count = 6, x = 8, y = 8, seed = 1, imageHeight = y, ...options } = {}) {
  const random = new Random(seed);
  const sheet = painted(count * x, imageHeight, (context) => {
    for (let i = 0; i < count * x * y; i++) {
      context.fillStyle = `rgb(${[0, 0, 0].map(() => 40 + random.nextInt(216))})`;
      context.fillRect(i % (count * x), Math.floor(i / (count * x)), 1, 1);
    }
    for (let i = 0; i < count; i++) context.clearRect(i * x, 0, 2, 3);
  });
  const pictures = Array.from({ length: count }, (_, i) =>
    painted(x, y, (context) => context.drawImage(sheet, -i * x, 0)),
  );
  const image = new Images().add('tiles', sheet);
  return { image, pictures, tileset: new Tileset({ image, tileSize: { x, y }, ...options }) };
}

/** A block of random ids from 0 to `most`, with random flags among `flags`. */
export function randomBlock({ x = 0, y = 0, side, most = 6, flags = 0xe0000000 }) {
  const random = new Random(side);
  const idOf = () => (random.nextInt(most + 1) | ((random.nextInt(16) << 28) & flags)) >>> 0;
  return { x, y, width: side, data: Array.from({ length: side * side }, idOf) };
}

/** Draws a picture standing on (left, bottom), with the flips of `id`. */
export function stand(context, picture, id, left, bottom) {
  const isSwapped = id & TileFlags.swapAxes;
  const [width, height] = isSwapped ? [picture.height, picture.width] : [picture.width, picture.height];
  context.save();
  context.translate(left + width / 2, bottom - height / 2);
  context.scale(id & TileFlags.flipX ? -1 : 1, id & TileFlags.flipY ? -1 : 1);
  if (isSwapped) context.transform(0, 1, 1, 0, 0, 0);
  context.drawImage(picture, -picture.width / 2, -picture.height / 2);
  context.restore();
}

/** Draws the cells of a layer in Tiled's order. `pictures` begin with that of id 1. */
export function paintLayer(context, layer, pictures, offset = { x: 0, y: 0 }) {
  const { grid } = layer;
  const cells = layer.findCells().map((cell) => ({ ...cell, box: grid.boxOf(cell.x, cell.y) }));
  const across = grid.renderOrder.startsWith('left') ? -1 : 1;
  const down = grid.renderOrder.endsWith('up') ? -1 : 1;
  const isByRow = ['orthogonal', 'oblique'].includes(grid.orientation);
  cells.sort((a, b) =>
    isByRow ? (a.y - b.y) * down || (a.x - b.x) * across : a.box.top - b.box.top || a.box.left - b.box.left,
  );
  for (const { id, box } of cells) {
    stand(context, pictures[(id & TileFlags.idMask) - 1], id, box.left + offset.x, box.bottom + offset.y);
  }
}

/** What Canvas 2D draws over black, with the point `at` in the middle. */
export function expected(draw, { at = { x: 0, y: 0 }, zoom = 1, angle = 0, width = 64, height = 64 } = {}) {
  return painted(width, height, (context) => {
    context.fillRect(0, 0, width, height);
    context.imageSmoothingEnabled = false;
    context.translate(width / 2, height / 2);
    context.rotate(-angle);
    context.scale(zoom, zoom);
    context.translate(-at.x, -at.y);
    draw(context);
  }).pixels();
}

/** A game whose world `put` fills, and whose camera `shot` aims before it takes a picture. */
export async function openStage({ background = 'black', game = new FlameGame(), ...options } = {}) {
  const errors = [];
  game.backgroundColor = () => background;
  game.onError = (error) => errors.push(error);
  onTestFinished(() => {
    if (errors.length > 0) throw errors[0];
  });
  const widget = await show(game, options);
  return {
    game,
    widget,
    async put(...components) {
      game.world.removeAll();
      game.world.addAll(components);
      await game.ready();
    },
    shot({ at = { x: 0, y: 0 }, zoom = 1, angle = 0, dt = 0 } = {}) {
      Object.assign(game.camera.viewfinder, { position: at, zoom, angle });
      widget.step(dt);
      return pixelsOf(widget);
    },
  };
}
