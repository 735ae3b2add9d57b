import {
  Anchor,
  type Component,
  type GameImage,
  Gradient,
  Paint,
  RectangleComponent,
  ShadowCaster,
  TileLayerComponent,
  Tileset,
  Vector2,
} from 'flamelet';
import { CELL, type Props } from './props.js';

const PLAN = [
  '#################',
  '##.......###...##',
  '#.........#.....#',
  '#.........#.....#',
  '#...............#',
  '#...............#',
  '#.........#....##',
  '##.......########',
  '####..#####.....#',
  '#...............#',
  '#...............#',
  '#......####....##',
  '#################',
];
export const LEVEL_SIZE = { x: PLAN[0].length * CELL, y: PLAN.length * CELL };

/** A place, in cells. */
const at = (x: number, y: number) => new Vector2(x, y).scale(CELL);

/** The floor and the walls are each a pattern of 4 × 4 tiles, in a sheet that is 10 wide. */
function layer(image: GameImage, cell: string, firstColumn: number): TileLayerComponent {
  const cellSize = Vector2.all(CELL);
  const idAt = (x: number, y: number) => 1 + 10 * (y % 4) + firstColumn + (x % 4);
  return new TileLayerComponent({
    grid: { cellSize },
    tilesets: new Tileset({ image, tileSize: cellSize }),
    tiles: PLAN.map((row, y) => [...row].map((symbol, x) => (symbol === cell ? idAt(x, y) : 0))),
    solid: cell === '#',
    paint: new Paint({ tint: cell === '#' ? '#a09aa0' : '#d4ccc8' }),
  });
}

/** Darkens the floor along the foot of each wall, and gives the wall a pale rim. */
function wallEdges(): Component[] {
  const colors = ['#000', '#d8c8b4', '#80705e', '#000000f0', '#00000060', '#0000'];
  const stops = [0, 0.04, 0.16, 0.2, 0.45, 1];
  const paint = new Paint({ gradient: Gradient.linear({ from: at(0, 0), to: at(0, 0.55), colors, stops }) });
  const sides = [at(0, -1), at(1, 0), at(0, 1), at(-1, 0)];
  return PLAN.flatMap((row, y) =>
    [...row].flatMap((symbol, x) =>
      sides.flatMap((side, turns) => {
        if (symbol === '#' || PLAN[y + side.y / CELL][x + side.x / CELL] !== '#') return [];
        const position = at(x + 0.5, y + 0.5).addScaled(side, 0.6);
        const angle = (turns * Math.PI) / 2;
        return new RectangleComponent({ position, size: at(1, 0.55), angle, anchor: Anchor.topCenter, paint });
      }),
    ),
  );
}

export function buildLevel(image: GameImage, props: Props): Component[] {
  // Solid tiles cast shadows by themselves. The caster only makes the light fade as it goes into them.
  const walls = layer(image, '#', 4);
  walls.add(new ShadowCaster({ lightDepth: 1.5 * CELL }));
  const pillars = Array.from({ length: 6 }, (_, i) =>
    props.obstacle('pillar', at(5.5, 4.1).add(Vector2.fromAngle((i * Math.PI) / 3, 1.9 * CELL)), 46),
  );
  const iron = new Paint({ color: '#9aa0b4' });
  const bars = Array.from({ length: 6 }, (_, i) => {
    const position = at(10.75, 4.08 + i * 0.34);
    return new RectangleComponent({
      position,
      size: Vector2.all(9),
      cornerRadius: 3,
      paint: iron,
      children: [new ShadowCaster()],
    });
  });
  return [
    layer(image, '.', 0),
    walls,
    ...wallEdges(),
    // The hall.
    ...pillars,
    props.decal('bones', at(8.2, 6.2), 52, 0.6),
    ...props.shining('mushrooms', at(1.45, 6.5), 50, '#50ff90', 150, 0.9),
    props.fire(at(5.5, 4.1), 72, 640, 1.9),
    // The shrine, behind bars.
    ...bars,
    ...props.shining('runes', at(13.3, 4.3), 150, '#9850ff', 420, 1.2),
    ...props.shining('crystals', at(14.4, 1.7), 84, '#20b0ff', 220, 0.9),
    ...props.shining('crystals', at(15.5, 2.6), 44, '#20b0ff', 130, 0.5),
    props.decal('bones', at(11.7, 2.7), 48, -0.5),
    // The store.
    props.decal('rug', at(3.6, 10.5), 150),
    props.obstacle('barrel', at(1.5, 11.5), 50),
    props.obstacle('barrel', at(2.3, 11.55), 44, 1),
    props.obstacle('crate', at(5.6, 11), 50, 0.3),
    props.obstacle('barrel', at(6.5, 11.5), 44, 2),
    props.fire(at(1.7, 9.5), 38, 460, 1.7),
    // The hoard.
    props.decal('coins', at(14.6, 10.2), 84),
    props.decal('coins', at(15.2, 9.3), 64, 1),
    props.decal('coins', at(14, 11.2), 56, 2),
    props.obstacle('crate', at(12.7, 8.9), 44, -0.2),
    props.obstacle('barrel', at(12.6, 10.3), 36),
    ...props.shining('mushrooms', at(11.5, 11.55), 44, '#50ff90', 140, 0.9),
    props.fire(at(15.45, 8.55), 34, 320, 1.3),
  ];
}
