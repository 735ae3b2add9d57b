// The map that every engine loads, as Tiled's JSON and a PNG, and the camera's path over it.
import { HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';

export const TILE = 16;
const SHEET_SIDE = 16;
const TILES = SHEET_SIDE ** 2;

/** The first half of the tiles are opaque ground, and the rest are things with clear corners. */
async function sheetUrl() {
  const canvas = new OffscreenCanvas(SHEET_SIDE * TILE, SHEET_SIDE * TILE);
  const context = canvas.getContext('2d');
  for (let i = 0; i < TILES; i++) {
    const [x, y] = [(i % SHEET_SIDE) * TILE, Math.floor(i / SHEET_SIDE) * TILE];
    const inset = i < TILES / 2 ? 0 : 2 + (i % 3);
    context.fillStyle = `hsl(${i * 47} 60% 45%)`;
    context.fillRect(x + inset, y + inset, TILE - 2 * inset, TILE - 2 * inset);
    context.fillStyle = `hsl(${i * 91} 80% 75%)`;
    context.fillRect(x + 4 + (i % 5), y + 4 + (i % 4), 3, 4);
  }
  return URL.createObjectURL(await canvas.convertToBlob());
}

/** `fills` is the share of each layer's cells that hold a tile. */
export async function makeMap(side, fills) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const size = { width: side, height: side };
  const layers = fills.map((fill, i) => {
    const idOf = () => (random() < fill ? 1 + Math.floor(((random() + Math.min(i, 1)) * TILES) / 2) : 0);
    const data = Array.from({ length: side * side }, idOf);
    return { type: 'tilelayer', id: i + 1, name: `layer ${i}`, x: 0, y: 0, ...size, opacity: 1, visible: true, data };
  });
  const image = await sheetUrl();
  const tileSize = { tilewidth: TILE, tileheight: TILE };
  const pixels = { imagewidth: SHEET_SIDE * TILE, imageheight: SHEET_SIDE * TILE };
  const tileset = { firstgid: 1, name: 'sheet', image, ...pixels, ...tileSize, margin: 0, spacing: 0 };
  const map = {
    type: 'map',
    version: '1.10',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    ...size,
    ...tileSize,
    tilesets: [{ ...tileset, columns: SHEET_SIDE, tilecount: TILES }],
    layers,
  };
  return { image, url: URL.createObjectURL(new Blob([JSON.stringify(map)], { type: 'application/json' })) };
}

/** Moves `corner` round the map at 8 pixels a frame, whatever its size. It keeps to whole pixels. */
export function pan(corner, frame, side) {
  const radius = (side * TILE - WIDTH) * 0.45;
  corner.x = Math.round((side * TILE - WIDTH) / 2 + radius * Math.cos((frame * 8) / radius));
  corner.y = Math.round((side * TILE - HEIGHT) / 2 + radius * Math.sin((frame * 8) / radius));
}
