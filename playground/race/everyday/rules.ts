// What every engine shares in the scenes of everyday things.
import { advance, HEIGHT, type Mover, SPRITE, spawner, WIDTH } from '../rules.js';

export const STAR_COLORS = [0xffd75e, 0xff8f6b, 0x7fd1ff, 0xb4f08c];
/** The side of a cell of the figures' sheet, and the box that the figure keeps to in it: a fifth of the cell. */
export const CELL = 128;
export const FIGURE = { x: 44, y: 24, width: 40, height: 82 };
export const PORTRAIT = 48;
/** The frames of a walk, and the seconds that each lasts. No step of the race ends on a change of frame. */
export const WALK = { frames: 4, stepTime: 0.104 };
export const BULLETS = 300;
/** The crowd of hitboxes is this many screens each way. */
export const CROWD_SCREENS = 3;

const CORNERS = Array.from({ length: 10 }, () => ({ x: 0.5, y: 0.5 }));

/**
 * The ten corners of a twinkling star. The list is reused. Smaller stars are so much edge that the peers, which do not
 * anti-alias, differ from Canvas 2D's picture by more than the race allows.
 */
export function starCorners({ x, y, angle }: Mover): { x: number; y: number }[] {
  const radius = 20 + 2 * Math.sin(angle * 3);
  for (let i = 0; i < CORNERS.length; i++) {
    const reach = i % 2 ? radius / 2 : radius;
    CORNERS[i].x = x + reach * Math.cos(angle + (i * Math.PI) / 5);
    CORNERS[i].y = y + reach * Math.sin(angle + (i * Math.PI) / 5);
  }
  return CORNERS;
}

/** The seconds that a sprite takes to move by its velocity, and to fade, before each turns back. */
export function swingsOf({ spin }: Mover): { move: number; fade: number } {
  return { move: 1 + spin / 4, fade: 0.7 - spin / 8 };
}

/** Movers that `step` moves, and then hands to `place` with their things. */
export function drift<T>(
  count: number,
  make: (index: number) => T,
  place: (thing: T, mover: Mover) => void,
): () => void {
  const movers = Array.from({ length: count }, spawner());
  const things = movers.map((_, i) => make(i));
  return () => {
    for (let i = 0; i < count; i++) {
      advance(movers[i]);
      place(things[i], movers[i]);
    }
  };
}

/** The crowd, then the bullets, which are five times as quick. */
export function crowd(count: number): Mover[] {
  const movers = Array.from({ length: count + BULLETS }, spawner(CROWD_SCREENS));
  for (const bullet of movers.slice(count)) Object.assign(bullet, { vx: bullet.vx * 5, vy: bullet.vy * 5 });
  return movers;
}

export const CROWD = { width: WIDTH * CROWD_SCREENS, height: HEIGHT * CROWD_SCREENS };

function painted(width: number, height: number, paint: (context: CanvasRenderingContext2D) => void): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  paint(canvas.getContext('2d') as CanvasRenderingContext2D);
  return canvas;
}

/** A row of four cells, each with a figure and much clear space, as an artist exports them. */
export function figureSheet(): HTMLCanvasElement {
  return painted(4 * CELL, CELL, (context) => {
    for (let i = 0; i < 4; i++) {
      const left = i * CELL + FIGURE.x;
      context.fillStyle = `hsl(${i * 80} 70% 55%)`;
      context.fillRect(left, FIGURE.y + 26, FIGURE.width, FIGURE.height - 26);
      context.fillRect(left + 8, FIGURE.y, FIGURE.width - 16, 24);
    }
  });
}

export function portraitArt(): HTMLCanvasElement {
  return painted(PORTRAIT, PORTRAIT, (context) => {
    context.fillStyle = '#38608f';
    context.fillRect(0, 0, PORTRAIT, PORTRAIT);
    context.fillStyle = '#e8b98f';
    context.fillRect(14, 10, 20, 22);
    context.fillStyle = '#a33d4a';
    context.fillRect(4, 34, 40, 14);
  });
}

/** What a circle leaves of a portrait's square. */
export function portraitCorners(): HTMLCanvasElement {
  return painted(PORTRAIT, PORTRAIT, (context) => {
    context.rect(0, 0, PORTRAIT, PORTRAIT);
    context.arc(PORTRAIT / 2, PORTRAIT / 2, PORTRAIT / 2, 0, 2 * Math.PI);
    context.fill('evenodd');
  });
}

/** The frames of a walk in a row, facing right, with their edges repeated as a packer does. */
export function walkSheet(): { sheet: HTMLCanvasElement; lefts: number[] } {
  const lefts = Array.from({ length: WALK.frames }, (_, i) => i * (SPRITE + 2) + 1);
  const sheet = painted(64, SPRITE, (context) => {
    for (const [i, left] of lefts.entries()) {
      context.fillStyle = '#4c8f52';
      context.fillRect(left - 1, 0, SPRITE + 2, SPRITE);
      context.fillStyle = '#f2e6b8';
      context.fillRect(left + 4, 1 + i, 3, 3);
    }
  });
  return { sheet, lefts };
}
