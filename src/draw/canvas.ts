import { checkFinite, checkInstance, checkNonNegative, show } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';
import { identityMatrix, type Matrix, untransformPoint } from '../math/matrix.js';
import { Rect, type RRect } from '../math/rect.js';
import type { Point } from '../math/vector2.js';
import type { PictureBudget } from './atlas/picture-budget.js';
import { TextureAtlas } from './atlas/texture-atlas.js';
import type { CommandKind } from './commands/command.js';
import { CommandList } from './commands/command-list.js';
import type { QuadsCommand } from './commands/quads-command.js';
import { GameImage } from './images/game-image.js';
import { ImageRegion } from './images/image-region.js';
import type { Parallelogram } from './images/trim.js';
import type { Triangles } from './meshes/triangles.js';
import { Paint } from './paint/paint.js';
import { Parts } from './parts.js';
import type { Path } from './paths/path.js';
import { QuadRun } from './quads/quad-run.js';
import { type Placement, QuadWriter } from './quads/quad-writer.js';
import { RoundBox, writeBox, writeLine } from './quads/shape-quads.js';
import { clipTo } from './state/clipper.js';
import type { DrawState } from './state/draw-state.js';
import { StateStack } from './state/state-stack.js';
import type { RenderTexture } from './targets/render-texture.js';

/** What `render` draws on. Every call becomes quads in one stream, in paint order. */
export class Canvas {
  /** @internal For draw/ alone, like `stack`. Other folders use the named methods at the end of this class. */
  readonly writer: QuadWriter;
  /** @internal */
  readonly stack: StateStack;
  /** @internal The paint of a draw that names none. */
  readonly plainPaint = new Paint();
  /** @internal What some features keep for each canvas, such as its `Passes`. */
  readonly parts: Parts<Canvas> = new Parts<Canvas>(this);
  readonly #box = new RoundBox();
  readonly #run: QuadRun;
  #region: ImageRegion | undefined;

  /** @internal With no arguments it draws nowhere, as in Node. */
  constructor(submit: (list: CommandList) => void = () => {}, atlas = new TextureAtlas()) {
    this.writer = new QuadWriter(new CommandList(submit), atlas);
    this.stack = new StateStack(this.writer);
    this.#run = new QuadRun(this.writer);
  }

  /** @internal Starts a frame on a screen of `width` × `height` device pixels. */
  beginFrame(width: number, height: number, background: Color): void {
    this.writer.atlas.beginFrame();
    this.writer.budget.beginFrame();
    this.stack.reset();
    this.stack.retarget(null, width, height, background);
  }

  /** @internal */
  endFrame(): void {
    try {
      this.writer.list.flush('end of frame');
    } finally {
      this.parts.endFrame();
      this.writer.atlas.endFrame();
    }
  }

  /** Device pixels per drawing unit, with the zoom and the pixel ratio: the resolution to rasterise at. */
  get pixelScale(): number {
    this.writer.dependsOnScale = true;
    return this.writer.state.scale;
  }

  /** Remembers the transform, clip and opacity until `restore`. */
  save(): void {
    this.stack.push();
  }

  /** Goes back to the last `save`. Does nothing if this `render` has made none. */
  restore(): void {
    this.stack.pop();
  }

  translate(x: number, y: number): void {
    const { state } = this.writer;
    state.e += state.a * x + state.c * y;
    state.f += state.b * x + state.d * y;
  }

  /** Radians, clockwise. */
  rotate(angle: number): void {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    this.transform(cos, sin, -sin, cos, 0, 0);
  }

  scale(x: number, y = x): void {
    const { state } = this.writer;
    state.a *= x;
    state.b *= x;
    state.c *= y;
    state.d *= y;
  }

  /** Multiplies the transform by a matrix, given whole or as six numbers in the order of Canvas 2D. */
  transform(matrix: ArrayLike<number>): void;
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  transform(first: number | ArrayLike<number>, b = 0, c = 0, d = 1, e = 0, f = 0): void {
    if (typeof first === 'number') this.writer.state.multiply(first, b, c, d, e, f);
    else this.writer.state.multiply(first[0], first[1], first[2], first[3], first[4], first[5]);
  }

  /** The transform from drawing coordinates to device pixels. */
  getTransform(out: Matrix = identityMatrix()): Matrix {
    const { state } = this.writer;
    out[0] = state.a;
    out[1] = state.b;
    out[2] = state.c;
    out[3] = state.d;
    out[4] = state.e;
    out[5] = state.f;
    return out;
  }

  /** A box, in drawing coordinates, outside which nothing can show. */
  getLocalClipBounds(): Rect {
    const { left, top, right, bottom } = this.writer.state.clip;
    const matrix = this.getTransform();
    return Rect.enclosing(Rect.fromLTRB(left, top, right, bottom).corners.map((p) => untransformPoint(matrix, p)));
  }

  /** Fades each later draw, until `restore`. Overlapping draws show through each other. */
  multiplyOpacity(opacity: number): void {
    const { state } = this.writer;
    state.opacity = Math.round(state.opacity * Math.max(0, Math.min(1, checkFinite('opacity', opacity)))) | 0;
  }

  /** Limits later draws to `rect`. Unless it is turned, this is cheap, and snaps to whole device pixels. */
  clipRect(rect: Rect): void {
    clipTo(this.stack, this.#boxOf(rect), this.plainPaint);
  }

  /** Limits later draws to `rrect`, with smooth edges. */
  clipRRect(rrect: RRect): void {
    clipTo(this.stack, this.#boxOf(rrect, rrect.radius), this.plainPaint);
  }

  /** Limits later draws to the ellipse that fills `rect`. */
  clipOval(rect: Rect): void {
    clipTo(this.stack, this.#oval(rect), this.plainPaint);
  }

  /** Limits later draws to the inside of `path`. */
  clipPath(path: Path): void {
    clipTo(this.stack, path, this.plainPaint);
  }

  drawRect(rect: Rect, paint: Paint): void {
    writeBox(this.writer, this.#boxOf(rect), checkPaint(paint));
  }

  drawRRect(rrect: RRect, paint: Paint): void {
    writeBox(this.writer, this.#boxOf(rrect, rrect.radius), checkPaint(paint));
  }

  drawCircle(center: Point, radius: number, paint: Paint): void {
    if (radius < 0) checkNonNegative('radius', radius);
    const box = this.#box.set(center.x - radius, center.y - radius, 2 * radius, 2 * radius, radius);
    writeBox(this.writer, box, checkPaint(paint));
  }

  /** Draws the ellipse that fills `rect`. */
  drawOval(rect: Rect, paint: Paint): void {
    writeBox(this.writer, this.#oval(rect), checkPaint(paint));
  }

  /** Strokes a line, whatever the paint's style. */
  drawLine(from: Point, to: Point, paint: Paint): void {
    writeLine(this.writer, from, to, checkPaint(paint));
  }

  /** Keep a path that does not change: its triangles are cached on it. */
  drawPath(path: Path, paint: Paint): void {
    path.write(this.writer, checkPaint(paint));
  }

  /** Draws a `Mesh`. With a sprite it takes the paint as an image does, and with none as a shape does. */
  drawMesh(mesh: Triangles, paint = this.plainPaint): void {
    // Not `instanceof`, which would bring the code of meshes to every game.
    if (!mesh?._write) throw new TypeError(`mesh must be a Mesh, but is ${show(mesh)}.`);
    mesh._write(this.writer, checkPaint(paint));
  }

  /** Draws a whole image at its own size, with its top-left corner at `position`. */
  drawImage(image: GameImage, position: Point, paint = this.plainPaint): void {
    this.writer.setBox(position.x, position.y, image.width, image.height);
    this.writer.image(this.#regionOf(image, 0, 0, image.width, image.height), paint);
  }

  /** Stretches the part `src` of an image over `dst`. What `src` has outside the image stays clear. */
  drawImageRect(image: GameImage, src: Rect, dst: Rect, paint = this.plainPaint): void {
    const left = Math.max(0, src.left);
    const top = Math.max(0, src.top);
    const width = Math.min(image.width, src.right) - left;
    const height = Math.min(image.height, src.bottom) - top;
    const region = this.#regionOf(image, left, top, width, height);
    if (!(width > 0 && height > 0)) return;
    const kx = dst.width / src.width;
    const ky = dst.height / src.height;
    this.writer.setBox(dst.left + (left - src.left) * kx, dst.top + (top - src.top) * ky, width * kx, height * ky);
    this.writer.image(region, paint);
  }

  /**
   * Runs `draw` with this canvas aimed at `target`, in its pixels, with no transform or clip.
   * `clear` is the colour to start from: transparent by default, or null to keep what is there.
   */
  renderTo(target: RenderTexture, draw: (canvas: Canvas) => void, options?: { clear?: ColorLike | null }): void {
    checkInstance('target', target, GameImage, 'a RenderTexture');
    if (!target.isTarget) throw new TypeError(`target must be a RenderTexture, but is the image "${target.name}".`);
    const clear = options?.clear === null ? null : Color.from(options?.clear ?? Color.transparent);
    const outer = this.stack.enter();
    this.budget.keptTextures++;
    try {
      if (target._aim(this.stack, target.width, target.height, clear)) draw(this);
    } finally {
      this.budget.keptTextures--;
      this.stack.leave(outer);
    }
  }

  /** @internal The transform to device pixels, the opacity and the clip, as they are now. */
  get view(): Readonly<DrawState> {
    return this.writer.state;
  }

  /** @internal Where images go on the GPU. */
  get atlas(): TextureAtlas {
    return this.writer.atlas;
  }

  /** @internal Counts rendered frames. */
  get frameNumber(): number {
    return this.writer.atlas.frame;
  }

  /** @internal Whether what is drawn now is kept for later frames, by a `StaticLayer`. */
  get isRecording(): boolean {
    return this.writer.recordedSlots !== null;
  }

  /** @internal What the running loop may still spend on new pictures. */
  get budget(): PictureBudget {
    return this.writer.budget;
  }

  /** @internal Tells a recording that this draw would differ at another zoom. */
  noteScaleDependence(): void {
    this.writer.dependsOnScale = true;
  }

  /** @internal Tells a recording or a cached picture that this draw is a stand-in, and should not be kept. */
  noteStandIn(): void {
    this.writer.isProvisional = true;
  }

  /** @internal Saves, so that no `restore` of game code can undo more. Give the result to `leave`. */
  enter(): number {
    return this.stack.enter();
  }

  /** @internal Undoes `enter`, and every `save` since. */
  leave(outer: number): void {
    this.stack.leave(outer);
  }

  /** @internal Moves the origin to the top-left corner of a placed box, and turns and scales with it. */
  place(placement: Placement): void {
    this.stack.place(placement);
  }

  /** @internal Replaces the transform to device pixels. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.writer.state.setTransform(a, b, c, d, e, f);
  }

  /** @internal Whether a box comes within a pixel of the clip. */
  mayShow(left: number, top: number, width: number, height: number): boolean {
    this.writer.setBox(left, top, width, height);
    return this.writer.isVisible();
  }

  /** @internal A box in device pixels, to read or change for `fillQuad`. The next draw overwrites it. */
  quadOf(left: number, top: number, width: number, height: number): Parallelogram {
    this.writer.setBox(left, top, width, height);
    return this.writer;
  }

  /** @internal Fills what `quadOf` last gave with a region of an image. */
  fillQuad(region: ImageRegion, paint = this.plainPaint): void {
    this.writer.image(region, paint);
  }

  /** @internal Stretches a region of an image over a box. */
  drawRegion(
    region: ImageRegion,
    left: number,
    top: number,
    width: number,
    height: number,
    paint = this.plainPaint,
  ): void {
    this.writer.setBox(left, top, width, height);
    this.writer.image(region, paint);
  }

  /** @internal `drawRRect` with no object to allocate. */
  drawBox(left: number, top: number, width: number, height: number, radius: number, paint = this.plainPaint): void {
    writeBox(this.writer, this.#box.set(left, top, width, height, radius), paint);
  }

  /** @internal Fills a box, whatever the paint's style. */
  fillBox(left: number, top: number, width: number, height: number, paint: Paint): void {
    const { writer } = this;
    writer.setBox(left, top, width, height);
    writer.radiusX = writer.radiusY = 0;
    writer.thicknessX = writer.thicknessY = 1;
    writer.shape(paint);
  }

  /** @internal Lets a hot loop write quads itself. */
  openRun(): QuadRun {
    return this.#run.open();
  }

  /** @internal Appends a command for quads that stay on the GPU, under this canvas's state and `paint`. */
  addRetained<C extends QuadsCommand>(kind: CommandKind<C>, paint: Paint): C {
    const { list, state } = this.writer;
    const command = list.add(kind, state.clip, 'retained buffer');
    command.placeUnder(state, paint.imageColor);
    command.material = paint.material;
    return command;
  }

  #boxOf(rect: Rect, radius = 0): RoundBox {
    return this.#box.set(rect.left, rect.top, rect.width, rect.height, radius);
  }

  #oval(rect: Rect): RoundBox {
    const box = this.#boxOf(rect);
    box.radiusX = box.width / 2;
    box.radiusY = box.height / 2;
    return box;
  }

  #regionOf(image: GameImage, x: number, y: number, width: number, height: number): ImageRegion {
    checkInstance('image', image, GameImage, 'a GameImage');
    this.#region ??= new ImageRegion(image);
    const region = this.#region;
    region.image = image;
    region.x = x;
    region.y = y;
    region.width = width;
    region.height = height;
    region.slot = null;
    return region;
  }
}

function checkPaint(paint: Paint): Paint {
  return checkInstance('paint', paint, Paint, 'a Paint');
}
