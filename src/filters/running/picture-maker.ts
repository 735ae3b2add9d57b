import copy from '../../../shaders/filters/copy.glsl?raw';
import type { Canvas } from '../../draw/canvas.js';
import type { PassShader } from '../../draw/commands/pass-command.js';
import { Capture } from '../../draw/filters/capture.js';
import type { FilterTarget } from '../../draw/filters/filter-targets.js';
import { PassWriter } from '../../draw/filters/pass-writer.js';
import { Frame, IN_ORDER, Picture } from '../../draw/filters/picture.js';
import { PixelArea } from '../../draw/filters/pixel-area.js';
import type { Sheets } from '../../draw/filters/sheets.js';
import { Paint } from '../../draw/paint/paint.js';
import { PASS } from '../../gpu/drawers/pass-drawer.js';
import type { FragmentShader } from '../../gpu/effects/fragment-shader.js';
import { checkInstance, checkMember, checkNonNegative, refuse } from '../../math/checks.js';
import type { Point } from '../../math/vector2.js';
import type { FilterPasses, FilterPicture, ShadeOptions } from '../filter-passes.js';
import { GaussianBlur } from './gaussian-blur.js';
import { stockShader } from './stock-shader.js';

const COPY = /* @__PURE__ */ stockShader(copy);

/** The `FilterPasses` that filters are given, with more for the stock ones. It owns the pictures of one chain. */
export class PictureMaker implements FilterPasses {
  /** No picture needs to be larger than this. */
  readonly limit = new PixelArea();
  /** The subject's box. */
  readonly frame = new Frame();
  /** Null if it has none. */
  subjectSize: Point | null = null;
  isCamera = false;
  private isCapturing = false;
  private readonly pictures: Picture[] = [];
  private readonly capturer: Capture;
  private readonly writer: PassWriter;
  private readonly gaussian = new GaussianBlur(this, COPY);
  private readonly paint = new Paint();

  constructor(
    readonly canvas: Canvas,
    private readonly sheets: Sheets,
  ) {
    this.capturer = new Capture(canvas, sheets);
    this.writer = new PassWriter(canvas, sheets, PASS);
  }

  get pixelScale(): number {
    return this.canvas.view.scale;
  }

  shade(shader: FragmentShader, input: FilterPicture, options?: ShadeOptions): Picture {
    const { effect } = checkMember('shader', shader, '_materialFor', 'a FragmentShader')._materialFor('normal');
    const picture = this.pass(effect as PassShader, input, options?.other);
    return this.spread(picture, checkNonNegative('reach', options?.reach ?? 0));
  }

  blur(input: FilterPicture, sigma: number): Picture {
    return this.gaussian.run(this.check(input), checkNonNegative('sigma', sigma));
  }

  draw(draw: (canvas: Canvas) => void): Picture {
    this.checkTurn();
    return this.drawWith(checkInstance('draw', draw, Function, 'a function'), callWith);
  }

  /** `draw`, with no closure. */
  drawWith<S>(subject: S, draw: (subject: S, canvas: Canvas) => void): Picture {
    const picture = this.capture(1, false, subject, draw);
    if (picture.target) return picture;
    picture.area.right = picture.area.left;
    picture.area.bottom = picture.area.top;
    this.capturer.run(picture, true, subject, drawNothing);
    return picture;
  }

  /** A picture of the subject, with no target if nothing of it is inside the limit. */
  capture<S>(step: number, isWhole: boolean, subject: S, draw: (subject: S, canvas: Canvas) => void): Picture {
    const picture = this.take();
    picture.stepX = picture.stepY = step;
    picture.area.copy(this.limit);
    this.isCapturing = true;
    try {
      this.capturer.run(picture, isWhole, subject, draw);
    } finally {
      this.isCapturing = false;
    }
    return picture;
  }

  /** The recipe of a pass over its pictures' area, at the device's resolution. The caller may go on to change it. */
  pass(shader: PassShader, input: FilterPicture, other?: FilterPicture): Picture {
    const first = this.finish(this.check(input));
    const second = other === undefined ? null : this.finish(this.check(other));
    const picture = this.take();
    picture.shader = shader;
    picture.input = first;
    picture.other = second;
    picture.frame.copy(this.frame);
    picture.area.copy(first.area);
    if (second && !second.area.isEmpty) picture.area.include(second.area);
    return picture;
  }

  /** Lets a recipe cover `reach` units more on every side. */
  spread(picture: Picture, reach: number): Picture {
    const { a, b, c, d } = this.canvas.view;
    picture.area.grow(reach * Math.sqrt(a * a + c * c), reach * Math.sqrt(b * b + d * d));
    return picture;
  }

  /** Makes a recipe's uv count the repeats of its frame from one near the view, where floats are precise. */
  repeatFrame({ frame }: Picture): void {
    const { a, b, c, d, e, f } = this.canvas.view;
    const x = (this.limit.left - e) / (a * d - b * c);
    const y = (this.limit.top - f) / (a * d - b * c);
    frame.left += Math.floor((d * x - c * y - frame.left) / frame.width) * frame.width;
    frame.top += Math.floor((a * y - b * x - frame.top) / frame.height) * frame.height;
  }

  /** Gives a picture its texture, unless it has one. */
  finish(picture: Picture): Picture {
    if (picture.target) return picture;
    picture.area.limitTo(this.limit);
    this.writer.writeToTexture(picture);
    return picture;
  }

  /** Has `show` draw with the blend, and the lighting, that all of the last capture had. */
  adoptLook(): void {
    const { paint, capturer } = this;
    if (paint.blendMode !== capturer.blend) paint.blendMode = capturer.blend;
    if (paint.isLit !== capturer.isLit) paint.isLit = capturer.isLit;
  }

  /** Draws a picture on the canvas. Lighting and the other blends know only quads, which take one more pass. */
  show(picture: Picture, isUnderLights: boolean): void {
    const { canvas, paint } = this;
    if (paint.blendMode === 'normal' && !isUnderLights) {
      this.writer.writeToSurface(picture.target || picture.isCoarse ? this.pass(COPY, picture) : picture);
      return;
    }
    const { region } = this.finish(picture).target as FilterTarget;
    const { left, top, columns, rows } = picture;
    region.x = picture.cellX;
    region.y = picture.cellY;
    region.width = columns;
    region.height = rows;
    region.slot = null;
    canvas.save();
    canvas.setTransform(1, 0, 0, 1, 0, 0);
    canvas.drawRegion(region, left, top, columns * picture.stepX, rows * picture.stepY, paint);
    canvas.restore();
  }

  owns(picture: FilterPicture): picture is Picture {
    return this.pictures.includes(picture as Picture) && picture.isUsable;
  }

  /** Gives back the textures of all other pictures. */
  keepOnly(kept: Picture | null): void {
    for (let i = 0; i < this.pictures.length; i++) {
      const picture = this.pictures[i];
      if (picture === kept) continue;
      if (picture.target && picture.stage === IN_ORDER) this.sheets.targets.release(picture.target);
      picture.target = picture.shader = null;
      picture.isUsable = false;
    }
  }

  private checkTurn(): void {
    if (this.isCapturing) throw new Error('A pass cannot be made inside passes.draw. Make it before or after.');
  }

  private check(picture: FilterPicture): Picture {
    this.checkTurn();
    return this.owns(picture) ? picture : refuse('A pass’s picture', 'one of this call of apply', picture);
  }

  private take(): Picture {
    let index = 0;
    while (this.pictures[index]?.isUsable) index++;
    this.pictures[index] ??= new Picture();
    const picture = this.pictures[index];
    picture.isUsable = true;
    picture.stage = IN_ORDER;
    picture.left = picture.top = 0;
    picture.stepX = picture.stepY = 1;
    return picture;
  }
}

function callWith(draw: (canvas: Canvas) => void, canvas: Canvas): void {
  draw(canvas);
}

function drawNothing(): void {}
