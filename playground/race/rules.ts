// What every engine in the race shares: the art, the starting places, and the game logic.

export const WIDTH = 800;
export const HEIGHT = 600;
export const SPRITE = 8;
export const DT = 1 / 60;
/** Sprites removed, and added, in each frame of the churn scene. */
export const CHURN = 400;
/** Units per object in the mixed scene: each is three nested sprites, and every sixth has a bar and a label too. */
export const UNIT_SHARE = 0.3;

/** A scene that is ready to be stepped by hand. */
export interface Entrant {
  canvas: HTMLCanvasElement;
  /** One update and one render. */
  step(): void;
}

/** An engine's ways to do the scenes, under the names that scenes.json gives them. */
export type Entries = Record<string, (count: number) => Promise<Entrant>>;

export interface Mover {
  x: number;
  y: number;
  vx: number;
  vy: number;
  angle: number;
  spin: number;
}

/** Gives the same run of movers to every engine, spread over `screens` times the canvas each way. */
export function spawner(screens = 1): () => Mover {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  return () => ({
    x: random() * WIDTH * screens,
    y: random() * HEIGHT * screens,
    vx: random() * 120 - 60,
    vy: random() * 120 - 60,
    angle: random() * 6,
    spin: random() * 4 - 2,
  });
}

/** Whether a mover is leaving the space from 0 to `limit`, and should turn back. */
export function hitsWall(position: number, velocity: number, limit: number): boolean {
  return (position < 0 && velocity < 0) || (position > limit && velocity > 0);
}

/** Moves a mover that is plain data by one frame. */
export function advance(mover: Mover): void {
  mover.x += mover.vx * DT;
  mover.y += mover.vy * DT;
  mover.angle += mover.spin * DT;
  if (hitsWall(mover.x, mover.vx, WIDTH)) mover.vx = -mover.vx;
  if (hitsWall(mover.y, mover.vy, HEIGHT)) mover.vy = -mover.vy;
}

/** The large world is this many screens each way, which puts 2% of it in view. */
export const WORLD_SCREENS = Math.sqrt(50);
/** The vast world is this many screens each way, which puts 4,000 of 500,000 sprites in view. */
export const VAST_SCREENS = Math.sqrt(125);
/** The static scene's sprites fill little more than the view, so that nearly all are drawn. */
export const STATIC_SCREENS = 1.05;

/** The top-left corner of a camera that circles the middle of a world. */
export function pan(frame: number, screens: number): { x: number; y: number } {
  const spare = (screens - 1) / 2;
  return { x: WIDTH * spare * (1 + 0.8 * Math.cos(frame / 50)), y: HEIGHT * spare * (1 + 0.8 * Math.sin(frame / 50)) };
}

/** Whether anything within `reach` of a place can show in the view whose corner is `x`, `y`. */
export function isInView(place: { x: number; y: number }, x: number, y: number, reach = SPRITE): boolean {
  return place.x > x - reach && place.x < x + WIDTH + reach && place.y > y - reach && place.y < y + HEIGHT + reach;
}

/** What label `index` reads in `frame`. */
export function labelText(index: number, frame: number): string {
  return String(10000 + ((index * 7919 + frame * 131) % 90000));
}

/** An 8 px gem, in one of 64 colours. */
export function art(index: number): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: SPRITE, height: SPRITE });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = `hsl(${index * 47} 80% 45%)`;
  context.fillRect(0, 0, SPRITE, SPRITE);
  context.fillStyle = `hsl(${index * 47 + 40} 90% 75%)`;
  context.fillRect(1, 1, 4, 3);
  return canvas;
}

/** The first `images` gems in one sheet, as a packer makes it: with their edges repeated, so that none bleeds. */
export function packedArt(images: number): { sheet: HTMLCanvasElement; corners: { x: number; y: number }[] } {
  const sheet = Object.assign(document.createElement('canvas'), { width: 128, height: 128 });
  const context = sheet.getContext('2d') as CanvasRenderingContext2D;
  context.imageSmoothingEnabled = false;
  const corners = Array.from({ length: images }, (_, i) => {
    const [x, y] = [(i % 8) * (SPRITE + 2) + 1, (i >> 3) * (SPRITE + 2) + 1];
    context.drawImage(art(i), x - 1, y - 1, SPRITE + 2, SPRITE + 2);
    context.drawImage(art(i), x, y);
    return { x, y };
  });
  return { sheet, corners };
}
