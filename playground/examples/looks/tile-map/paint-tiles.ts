import { type Images, Sprite, type TileGrid, Tileset } from 'flamelet';

export const WATER = 1;
export const SAND = 4;
export const GRASS = 5;
export const TREE = 7;

/** A sheet of ground in the shape of the grid's cells, and a tree that is taller than they are. */
export function paintTiles(images: Images, grid: TileGrid): Tileset[] {
  const { x: width, y: height } = grid.cellSize;
  const { left, top } = grid.boxOf(0, 0);
  const paint = (key: string, size: [number, number], draw: (context: CanvasRenderingContext2D) => void) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: size[0], height: size[1] });
    draw(canvas.getContext('2d') as CanvasRenderingContext2D);
    return images.add(key, canvas);
  };

  const sheet = paint('ground', [6 * (width + 2), height], (context) => {
    for (const [i, color] of ['#2f7fc1', '#2f7fc1', '#2f7fc1', '#e6d29a', '#69b04b', '#62a846'].entries()) {
      context.setTransform(1, 0, 0, 1, i * (width + 2), 0);
      context.fillStyle = context.strokeStyle = color;
      context.beginPath();
      for (const { x, y } of grid.cornersOf(0, 0)) context.lineTo(x - left, y - top);
      context.closePath();
      context.fill();
      // Slanting edges are soft, so they overlap a little.
      context.lineWidth = 2;
      context.stroke();
      context.fillStyle = i < 3 ? '#9fd4f5' : '#0002';
      context.fillRect(width / 2 - 8 + (i % 3) * 2, height / 2 - 3, i < 3 ? 8 : 2, 2);
      context.fillRect(width / 2 + 4 - (i % 3) * 2, height / 2 + 4, i < 3 ? 6 : 2, 2);
    }
  });

  const tree = paint('tree', [44, 72], (context) => {
    context.fillStyle = '#6b4426';
    context.fillRect(19, 50, 6, 22);
    for (const [i, color] of ['#1f5f3a', '#287545', '#368c52'].entries()) {
      context.fillStyle = color;
      context.fill(new Path2D(`M${22 + i} ${22 - 11 * i}L${43 - 3 * i} ${58 - 14 * i}H${1 + 4 * i}Z`));
    }
  });

  const animation = [0, 1, 2, 1].map((id) => ({ id, duration: 0.3 }));
  const tiles = { 0: { animation }, 4: { class: 'grass' }, 5: { class: 'grass' } };
  return [
    new Tileset({ image: sheet, tileSize: grid.cellSize, spacing: 2, tiles }),
    new Tileset({ sprites: [new Sprite(tree)], offset: { x: width / 2 - 22, y: -height / 2 } }),
  ];
}
