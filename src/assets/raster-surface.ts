import type { Canvas } from '../draw/canvas.js';
import { GameImage, type Pixels } from '../draw/images/game-image.js';
import { ImageRegion } from '../draw/images/image-region.js';
import type { Paint } from '../draw/paint/paint.js';
import type { DrawState } from '../draw/state/draw-state.js';
import { takeBitmap } from '../gpu/textures/canvas-bitmap.js';
import { identityMatrix, type Matrix } from '../math/matrix.js';
import { scratchContext } from '../math/scratch-context.js';

/** The longest side of a raster. Beyond it, art is drawn at a lower resolution and stretched. */
const MAX_SIDE = 4096;
/** Images are a multiple of this a side, so that art which moves or grows a little keeps its place in the atlas. */
const SIZE_STEP = 32;
/** A spare raster is freed after this many frames out of use. */
const IDLE_FRAMES = 30;

/** Art that Canvas 2D can draw, and the box that it may cover. */
export interface RasterArt {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Changes whenever the picture does. */
  readonly version: number;
  /** `context` is clear, clipped to the box and untransformed. `matrix` takes the art to its pixels. */
  paint(context: CanvasRenderingContext2D, matrix: Readonly<Matrix>): void;
}

/** A box of whole device pixels. */
class PixelBox {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
}

/** One picture of the art, with the transform that it was drawn under and the pixels that it covered. */
class Raster extends PixelBox {
  version = -1;
  readonly matrix = identityMatrix();
  /** A static layer replays it, so its pixels must stay. */
  isRecorded = false;

  constructor(readonly region: ImageRegion) {
    super();
  }
}

/**
 * Shows Canvas 2D art through the atlas. Only the visible part is rasterised, in device pixels, so it is sharp at
 * any zoom and angle. Uploads wait for the end of the frame, so each different view in a frame has its own image.
 */
export class RasterSurface {
  private readonly rasters: Raster[] = [];
  private readonly needed = new PixelBox();
  private readonly matrix = identityMatrix();
  private context: CanvasRenderingContext2D | null = null;
  private copier: OffscreenCanvasRenderingContext2D | null = null;
  private lastX = Number.NaN;
  private lastY = Number.NaN;

  constructor(private readonly name: string) {}

  /** Draws `art` under the canvas's transform. Does nothing where there is no Canvas 2D, as in Node. */
  draw(canvas: Canvas, art: RasterArt, paint: Paint): void {
    if (typeof document === 'undefined' || !this.measure(canvas, art)) return;
    const state = canvas.view;
    const raster = this.findCurrent(state, art) ?? this.rasterise(canvas, art);
    this.lastX = state.e;
    this.lastY = state.f;
    raster.isRecorded ||= canvas.isRecording;
    canvas.noteScaleDependence();
    const quad = canvas.quadOf(0, 0, 0, 0);
    quad.x = raster.left + state.e - raster.matrix[4];
    quad.y = raster.top + state.f - raster.matrix[5];
    quad.ux = raster.right - raster.left;
    quad.vy = raster.bottom - raster.top;
    canvas.fillQuad(raster.region, paint);
    for (let i = this.rasters.length - 1; i >= 0; i--) {
      if (this.rasters[i] !== raster && idleFrames(this.rasters[i], canvas) > IDLE_FRAMES) this.drop(i);
    }
  }

  /** Frees the images. The next `draw` makes them again. */
  release(): void {
    while (this.rasters.length > 0) this.drop(0);
    if (this.context) resize(this.context, 1, 1);
    this.copier = null;
  }

  /** Finds the pixels that the art can reach. False if there are none. */
  private measure(canvas: Canvas, { left, top, width, height }: RasterArt): boolean {
    const { x, y, ux, uy, vx, vy } = canvas.quadOf(left, top, width, height);
    const state = canvas.view;
    const { needed } = this;
    needed.left = Math.max(state.clip.left, Math.floor(x + Math.min(0, ux) + Math.min(0, vx)));
    needed.top = Math.max(state.clip.top, Math.floor(y + Math.min(0, uy) + Math.min(0, vy)));
    needed.right = Math.min(state.clip.right, Math.ceil(x + Math.max(0, ux) + Math.max(0, vx)));
    needed.bottom = Math.min(state.clip.bottom, Math.ceil(y + Math.max(0, uy) + Math.max(0, vy)));
    return needed.right > needed.left && needed.bottom > needed.top && ux * vy !== uy * vx;
  }

  /** A raster that only has to be moved. Art that has come to rest between pixels is drawn again, to be sharp. */
  private findCurrent({ a, b, c, d, e, f }: DrawState, { version }: RasterArt): Raster | undefined {
    const { needed, rasters } = this;
    const isAtRest = e === this.lastX && f === this.lastY;
    for (let i = 0; i < rasters.length; i++) {
      const raster = rasters[i];
      const m = raster.matrix;
      if (raster.version !== version || m[0] !== a || m[1] !== b || m[2] !== c || m[3] !== d) continue;
      const dx = e - m[4];
      const dy = f - m[5];
      if (isAtRest && !(Number.isInteger(dx) && Number.isInteger(dy))) continue;
      if (Math.floor(raster.left + dx) > needed.left || Math.ceil(raster.right + dx) < needed.right) continue;
      if (Math.floor(raster.top + dy) <= needed.top && Math.ceil(raster.bottom + dy) >= needed.bottom) return raster;
    }
    return undefined;
  }

  private rasterise(canvas: Canvas, art: RasterArt): Raster {
    // A clear pixel all round keeps the edges smooth when the raster is moved by a fraction.
    const left = this.needed.left - 1;
    const top = this.needed.top - 1;
    const spanX = this.needed.right + 1 - left;
    const spanY = this.needed.bottom + 1 - top;
    const maxSide = Math.min(MAX_SIDE, canvas.atlas.maxTextureSize);
    const raster = this.spareRaster(canvas, Math.min(spanX, maxSide), Math.min(spanY, maxSide));
    const { region, matrix: drawnUnder } = raster;
    const { a, b, c, d, e, f } = canvas.view;
    const kx = region.width / spanX;
    const ky = region.height / spanY;
    setMatrix(this.matrix, a * kx, b * ky, c * kx, d * ky, (e - left) * kx, (f - top) * ky);
    raster.version = -1;
    replacePixels(region.image, this.paint(art, region.image));
    raster.version = art.version;
    setMatrix(drawnUnder, a, b, c, d, e, f);
    raster.left = left;
    raster.top = top;
    raster.right = left + spanX;
    raster.bottom = top + spanY;
    return raster;
  }

  private paint(art: RasterArt, { width, height }: GameImage): ImageBitmap {
    // Chromium smooths clips only on a canvas element, and only an OffscreenCanvas gives a bitmap at once.
    // A canvas that is read often lives in main memory, where a GPU reset cannot reach it.
    this.context ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    this.copier ??= scratchContext(width, height);
    const { context, copier, matrix: m } = this;
    if (!context || !copier) throw new Error(`The browser has no room for a ${width}×${height} px canvas.`);
    resize(context, width, height);
    resize(copier, width, height);
    context.clearRect(0, 0, width, height);
    context.save();
    context.setTransform(m[0], m[1], m[2], m[3], m[4], m[5]);
    context.beginPath();
    context.rect(art.left, art.top, art.width, art.height);
    context.clip();
    context.resetTransform();
    try {
      art.paint(context, m);
    } finally {
      context.restore();
    }
    copier.drawImage(context.canvas, 0, 0);
    return takeBitmap(copier.canvas);
  }

  /** A raster that this frame has not drawn, with its region set to `width` × `height`. */
  private spareRaster(canvas: Canvas, width: number, height: number): Raster {
    let raster: Raster | undefined;
    let misfit = -1;
    for (let i = 0; i < this.rasters.length && !raster; i++) {
      const { isRecorded, region } = this.rasters[i];
      if (isRecorded || idleFrames(this.rasters[i], canvas) === 0) continue;
      if (holds(region.image.width, width) && holds(region.image.height, height)) raster = this.rasters[i];
      else misfit = i;
    }
    if (!raster) {
      if (misfit >= 0) this.drop(misfit);
      const size = { width: roundUp(width), height: roundUp(height) };
      raster = new Raster(new ImageRegion(new GameImage({ name: this.name, ...size, pixels: null, transient: true })));
      this.rasters.push(raster);
    }
    raster.region.width = width;
    raster.region.height = height;
    raster.region.slot = null;
    return raster;
  }

  private drop(index: number): void {
    this.rasters.splice(index, 1)[0].region.image.dispose();
  }
}

function idleFrames({ region: { slot } }: Raster, { atlas }: Canvas): number {
  return slot?.owner === atlas ? atlas.frame - slot.lastUsed : Infinity;
}

function resize({ canvas }: { canvas: { width: number; height: number } }, width: number, height: number): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

function roundUp(length: number): number {
  return Math.ceil(length / SIZE_STEP) * SIZE_STEP;
}

function holds(side: number, length: number): boolean {
  return side >= length && side <= length * 1.25 + 2 * SIZE_STEP;
}

function setMatrix(out: Matrix, a: number, b: number, c: number, d: number, e: number, f: number): void {
  out[0] = a;
  out[1] = b;
  out[2] = c;
  out[3] = d;
  out[4] = e;
  out[5] = f;
}

/** Swaps in new pixels of the same size. The image keeps its place in the atlas. */
function replacePixels(image: GameImage, pixels: Pixels): void {
  if (image.pixels && image.pixels !== pixels && 'close' in image.pixels) image.pixels.close();
  image.pixels = pixels;
  for (const slot of image.slots) slot.texture.pendingUploads.add(slot);
}
