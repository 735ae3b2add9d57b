import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import {
  FLAG_FRAMED,
  fadeColor,
  imageFeatures,
  KIND_SHAPE,
  MIPMAP_BELOW,
  multiplyColors,
  QUAD_WORDS,
  storeCorners,
  USES_MIPMAPS,
  USES_SHAPES,
} from '../draw/quads/quad-format.js';
import type { QuadRun } from '../draw/quads/quad-run.js';
import type { Sprite } from '../sprites/sprite.js';
import { LIFE_STEPS } from './life-table.js';
import { ANGLE, type ParticleBuffer, PROGRESS, SIZE, STRIDE, TINT, VX, VY, X, Y } from './particle-buffer.js';

/** Room is made for this many quads at a time, so that a style record and its quads always share an upload. */
const RUN = 4096;
const WHITE = -1;
/** As a shape's radii and thickness, this word makes a filled circle. */
const FULL = -1;

/** Writes a quad for each particle in view, into the open batch: the sprite, or a circle if there is none. */
export function writeParticles(canvas: Canvas, buffer: ParticleBuffer, sprite: Sprite | null, paint: Paint): void {
  const run = canvas.openRun();
  const region = sprite?.region ?? null;
  if (region && !run.use(region)) return;
  // A shader may draw in the margins that the packer cut off.
  const isFramed = !!region?.trim && paint.shader !== null;
  for (let first = 0; first < buffer.count; first += RUN) {
    const count = Math.min(RUN, buffer.count - first);
    const meta = (region?.meta ?? KIND_SHAPE) | run.reserve(region, paint, count, isFramed);
    writeRun(run, buffer, first, count, sprite, paint, meta);
  }
}

/** One loop with all its state in local variables, as for a run of sprite components. */
function writeRun(
  run: QuadRun,
  { data, emitter, turned }: ParticleBuffer,
  first: number,
  count: number,
  sprite: Sprite | null,
  paint: Paint,
  meta: number,
): void {
  const { floats, words, view, turn } = run;
  const { a, b, c, d, e, f, clip } = view;
  const { scales, colors } = emitter.life;
  const region = sprite === null ? null : sprite.region;
  const isFramed = (meta & FLAG_FRAMED) !== 0;
  const trim = isFramed ? null : (region?.trim?.matrix ?? null);
  const aspect = sprite === null ? 1 : sprite.size.y / sprite.size.x;
  const sourceFrom = region === null ? FULL : region.sourceFrom;
  const sourceTo = region === null ? FULL : region.sourceTo;
  const mipmapU = region === null ? 0 : isFramed ? region.frameWidth ** 2 * MIPMAP_BELOW : region.mipmapU;
  const mipmapV = region === null ? 0 : isFramed ? region.frameHeight ** 2 * MIPMAP_BELOW : region.mipmapV;
  const shade = fadeColor(region === null ? paint.fillColor : paint.imageColor, view.opacity);
  const followsVelocity = region !== null && emitter.life.rotateToVelocity;
  const centreX = (clip.left + clip.right) / 2;
  const centreY = (clip.top + clip.bottom) / 2;
  const halfWidth = (clip.right - clip.left) / 2 + 1;
  const halfHeight = (clip.bottom - clip.top) / 2 + 1;
  const reach = ((Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d)) * (1 + aspect)) / 2;
  let out = run.start;
  let features = region === null ? USES_SHAPES : imageFeatures(meta);
  for (let at = first * STRIDE, end = at + count * STRIDE; at < end; at += STRIDE) {
    const life = data[at + PROGRESS] * LIFE_STEPS;
    const step = life | 0;
    const width = data[at + SIZE] * (scales[step] + (scales[step + 1] - scales[step]) * (life - step));
    const pivotX = a * data[at + X] + c * data[at + Y] + e;
    const pivotY = b * data[at + X] + d * data[at + Y] + f;
    const margin = width * reach;
    const inView = Math.abs(pivotX - centreX) < halfWidth + margin && Math.abs(pivotY - centreY) < halfHeight + margin;
    if (!inView || width <= 0) continue;

    let cos = 1;
    let sin = 0;
    if (region !== null && data[at + ANGLE] !== 0) {
      turned.angle = data[at + ANGLE];
      turn.set(turned);
      cos = turn.cos;
      sin = turn.sin;
    }
    if (followsVelocity) {
      const speedX = data[at + VX];
      const speedY = data[at + VY];
      const speed = Math.sqrt(speedX * speedX + speedY * speedY);
      if (speed > 0) {
        const combined = (cos * speedX - sin * speedY) / speed;
        sin = (sin * speedX + cos * speedY) / speed;
        cos = combined;
      }
    }
    let ux = (a * cos + c * sin) * width;
    let uy = (b * cos + d * sin) * width;
    let vx = (c * cos - a * sin) * width * aspect;
    let vy = (d * cos - b * sin) * width * aspect;
    let x = pivotX - (ux + vx) / 2;
    let y = pivotY - (uy + vy) / 2;
    if (trim !== null) {
      x += ux * trim[4] + vx * trim[5];
      y += uy * trim[4] + vy * trim[5];
      const keptX = ux * trim[0] + vx * trim[1];
      const keptY = uy * trim[0] + vy * trim[1];
      vx = ux * trim[2] + vx * trim[3];
      vy = uy * trim[2] + vy * trim[3];
      ux = keptX;
      uy = keptY;
    }
    const tint = data[at + TINT] | 0;
    const color = colors[(life + 0.5) | 0];
    storeCorners(floats, out, x, y, ux, uy, vx, vy);
    words[out + 8] = sourceFrom;
    words[out + 9] = sourceTo;
    words[out + 10] = color;
    if (tint !== WHITE) words[out + 10] = multiplyColors(color, tint);
    words[out + 11] = meta;
    out += QUAD_WORDS;
    if (ux * ux + uy * uy < mipmapU && vx * vx + vy * vy < mipmapV) features |= USES_MIPMAPS;
  }
  // In a loop of its own: V8 boxes a colour that the long one may change.
  if (shade !== WHITE) shadeQuads(words, run.start, out, shade);
  run.commit(out, features);
}

function shadeQuads(words: Int32Array, start: number, end: number, shade: number): void {
  for (let at = start + 10; at < end; at += QUAD_WORDS) words[at] = multiplyColors(words[at], shade);
}
