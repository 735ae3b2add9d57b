// What both engines share: a closed level of 20 px cells, and walkers that turn at walls and jump now and then.
import { HEIGHT, spawner, WIDTH } from '../../../playground/race/rules.js';

export const CELL = 20;
export const GRAVITY = 600;
export const JUMP = 260;

const [COLUMNS, ROWS] = [WIDTH / CELL, HEIGHT / CELL];

/** As x, y, width and height, in cells. */
export const BLOCKS = [
  [0, 0, COLUMNS, 1],
  [0, ROWS - 1, COLUMNS, 1],
  [0, 1, 1, ROWS - 2],
  [COLUMNS - 1, 1, 1, ROWS - 2],
  ...Array.from({ length: 24 }, (_, i) => [2 + 9 * (i % 4) + 3 * ((i >> 2) % 2), 5 + 4 * (i >> 2), 6, 1]),
  ...Array.from({ length: 4 }, (_, i) => [6 + 9 * i, ROWS - 2, 1, 1]),
];

/** The same level as rows of 0 and 1. */
export const CELLS = Array.from({ length: ROWS }, (_, y) =>
  Array.from(
    { length: COLUMNS },
    (_, x) => +BLOCKS.some(([left, top, w, h]) => x >= left && y >= top && x < left + w && y < top + h),
  ),
);

/** Where each walker starts, in the middle of an empty cell, its speed, and the frames between its jumps. */
export function starts(count) {
  const spawn = spawner();
  const found = [];
  while (found.length < count) {
    const { x, y, vx } = spawn();
    const [column, row] = [Math.floor(x / CELL), Math.floor(y / CELL)];
    if (CELLS[row][column]) continue;
    found.push({
      x: (column + 0.5) * CELL,
      y: (row + 0.5) * CELL,
      speed: vx + Math.sign(vx) * 40,
      rest: 20 + (found.length % 90),
    });
  }
  return found;
}
