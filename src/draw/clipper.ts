import { Color } from '../math/color.js';
import type { Clip } from './draw-state.js';
import { Paint } from './paint.js';
import type { Path } from './path.js';
import type { QuadWriter } from './quad-writer.js';
import { type RoundBox, writeBox } from './shape-quads.js';
import type { StateStack } from './state-stack.js';
import type { Texture } from './texture.js';

/** Each costs a screen-sized texture of one byte a pixel. */
const MAX_MASKS = 32;

/**
 * Narrows where a canvas draws. An upright rectangle is a scissor box. Any other shape is drawn, with its
 * smooth edge, into a mask texture that later draws are multiplied by.
 */
export class Clipper {
  private readonly white = new Paint();

  constructor(
    private readonly writer: QuadWriter,
    private readonly stack: StateStack,
  ) {}

  /** Aims at the whole of `target` (null for the screen), with no transform, and clears it if asked. */
  retarget(target: Texture | null, width: number, height: number, clear: Color | null): void {
    const { state, batcher } = this.writer;
    const clip = this.stack.ownClip().setBox(0, 0, width, height);
    clip.target = target;
    clip.mask = clip.writesMask = 0;
    if (!target) clip.masksInUse = 0;
    state.setTransform(1, 0, 0, 1, 0, 0);
    state.opacity = 256;
    if (clear) batcher.clear(clip, clear, 'render target');
  }

  clipBox(box: RoundBox): void {
    const { writer } = this;
    writer.setBox(box.left, box.top, box.width, box.height);
    const upright =
      Math.abs(writer.uy) + Math.abs(writer.vx) < 1e-3 || Math.abs(writer.ux) + Math.abs(writer.vy) < 1e-3;
    if (upright && box.radiusX === 0) this.narrow(0);
    else this.mask(box);
  }

  clipPath(path: Path): void {
    const { left, top, width, height } = path.getBounds();
    this.writer.setBox(left, top, width, height);
    this.mask(path);
  }

  /** Shrinks the clip's box to the writer's parallelogram, with `margin` pixels to spare. */
  private narrow(margin: number): Clip {
    const { x, y, ux, uy, vx, vy } = this.writer;
    const clip = this.stack.ownClip();
    const left = Math.max(clip.left, Math.round(x + Math.min(0, ux) + Math.min(0, vx) - margin));
    const top = Math.max(clip.top, Math.round(y + Math.min(0, uy) + Math.min(0, vy) - margin));
    const right = Math.min(clip.right, Math.round(x + Math.max(0, ux) + Math.max(0, vx) + margin));
    const bottom = Math.min(clip.bottom, Math.round(y + Math.max(0, uy) + Math.max(0, vy) + margin));
    return right > left && bottom > top
      ? clip.setBox(left | 0, top | 0, right | 0, bottom | 0)
      : clip.setBox(0, 0, 0, 0);
  }

  private mask(shape: RoundBox | Path): void {
    const { writer } = this;
    const { state } = writer;
    if (state.clip.masksInUse === MAX_MASKS) {
      throw new RangeError(`Clips that are not upright rectangles can be nested only ${MAX_MASKS} deep.`);
    }
    const drawing = this.narrow(1);
    if (drawing.right === drawing.left) return;
    drawing.writesMask = ++drawing.masksInUse;
    writer.batcher.clear(drawing, Color.transparent, 'clip');
    const { opacity } = state;
    state.opacity = 256;
    if ('write' in shape) shape.write(writer, this.white);
    else writeBox(writer, shape, this.white);
    state.opacity = opacity;
    const masked = this.stack.ownClip();
    masked.mask = masked.writesMask;
    masked.writesMask = 0;
  }
}
