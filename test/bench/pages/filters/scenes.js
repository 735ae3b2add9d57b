// What every engine draws, and the same by Canvas 2D, which each picture is held against.
import { HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';

export const BLUR_SIGMA = 16;
export const SHADOW = { x: 3, y: 5, sigma: 4, alpha: 0.5 };
export const TABLE = 0x3f8f5f;
/** The backdrop goes this far beyond the view, so that the picture's edge has one right answer. */
const BEYOND = 64;

function painted(width, height, draw) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  draw(canvas.getContext('2d', { willReadFrequently: true }));
  return canvas;
}

function backdrop(context) {
  for (let i = 0; i < 13 * 10; i++) {
    context.fillStyle = `hsl(${(i * 47) % 360} 50% ${25 + ((i * 13) % 45)}%)`;
    context.fillRect((i % 13) * 75, Math.floor(i / 13) * 75, 75, 75);
  }
}

function ball(context) {
  context.fillStyle = '#fff3c0';
  context.arc(16, 16, 15, 0, 7);
  context.fill();
}

function card(context) {
  context.fillStyle = 'white';
  context.roundRect(0, 0, 60, 84, 7);
  context.fill();
  context.fillStyle = 'crimson';
  context.fillRect(18, 28, 24, 28);
}

/** `place` moves a thing to where it is in a frame. Places are whole pixels, which all engines draw alike. */
export function makeScene(name) {
  const isBlur = name === 'blur';
  const images = isBlur
    ? { backdrop: painted(WIDTH + 2 * BEYOND, HEIGHT + 2 * BEYOND, backdrop), ball: painted(32, 32, ball) }
    : { card: painted(60, 84, card) };
  const things = isBlur ? ['backdrop', ...Array(200).fill('ball')] : Array(100).fill('card');
  const place = (thing, i, frame) => {
    const isBackdrop = things[i] === 'backdrop';
    thing.x = isBackdrop ? -BEYOND : 40 + ((i * 173) % 660) + Math.round(20 * Math.sin(i + frame / 20));
    thing.y = isBackdrop ? -BEYOND : 40 + ((i * 101) % 440) + Math.round(20 * Math.cos(i + frame / 20));
  };
  return { isBlur, images, things, place };
}

/** How a picture, bottom row first, differs from Canvas 2D's: the mean of 255, and the level that 99.9% keep within. */
export function lookOf(pixels, { isBlur, images, things, place }, frame) {
  const drawThings = (context) => {
    const point = {};
    for (const [i, name] of things.entries()) {
      place(point, i, frame);
      context.drawImage(images[name], point.x + BEYOND, point.y + BEYOND);
    }
  };
  const size = [WIDTH + 2 * BEYOND, HEIGHT + 2 * BEYOND];
  const { x, y, sigma, alpha } = SHADOW;
  const picture = painted(...size, (context) => {
    context.fillStyle = `#${TABLE.toString(16)}`;
    context.fillRect(0, 0, ...size);
    context.filter = isBlur ? `blur(${BLUR_SIGMA}px)` : `drop-shadow(${x}px ${y}px ${sigma}px rgb(0 0 0 / ${alpha}))`;
    if (isBlur) context.drawImage(painted(...size, drawThings), 0, 0);
    else drawThings(context);
  });
  // The peers cannot see beyond the view, which is not held against them.
  const edge = isBlur ? 3 * BLUR_SIGMA : 0;
  const [width, height] = [WIDTH - 2 * edge, HEIGHT - 2 * edge];
  const { data } = picture.getContext('2d').getImageData(BEYOND + edge, BEYOND + edge, width, height);
  const gaps = new Uint8Array(width * height).map((_, i) => {
    const at = 4 * ((HEIGHT - 1 - edge - Math.floor(i / width)) * WIDTH + edge + (i % width));
    return Math.max(...[0, 1, 2].map((channel) => Math.abs(pixels[at + channel] - data[4 * i + channel])));
  });
  return {
    mean: gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length,
    worst: gaps.sort()[Math.floor(0.999 * gaps.length)],
  };
}
