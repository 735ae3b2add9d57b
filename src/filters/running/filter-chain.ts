import { drawingCameras } from '../../camera/camera-picture.js';
import { TreeNode } from '../../components/tree/tree-node.js';
import type { Canvas } from '../../draw/canvas.js';
import type { FilterSubject } from '../../draw/filters/image-filter.js';
import { refuseRecording } from '../../draw/filters/pass-writer.js';
import type { Picture } from '../../draw/filters/picture.js';
import { PixelArea } from '../../draw/filters/pixel-area.js';
import type { Sheets } from '../../draw/filters/sheets.js';
import { PASS } from '../../gpu/drawers/pass-drawer.js';
import { refuse } from '../../math/checks.js';
import type { FilterSteps } from './filter-steps.js';
import { PictureMaker } from './picture-maker.js';

/** What is further outside the view than this many of its pixels is not drawn for a filter. */
const MAX_MARGIN = 1024;

/** Takes one subject through its filters: finds how much of it they need, captures that, and runs each in turn. */
export class FilterChain {
  private readonly maker: PictureMaker;
  /** The filters that have work to do, and for each how far it and the later ones reach. */
  private readonly active: (FilterSteps | null)[] = [];
  private readonly reaches: number[] = [];
  private count = 0;
  private readonly shown = new PixelArea();

  constructor(
    private readonly canvas: Canvas,
    sheets: Sheets,
  ) {
    this.maker = new PictureMaker(canvas, sheets);
  }

  render<S extends FilterSubject>(
    filters: readonly FilterSteps[],
    subject: S,
    draw: (subject: S, canvas: Canvas) => void,
  ): void {
    const { canvas, active } = this;
    try {
      this.choose(filters);
      if (this.count === 0) draw(subject, canvas);
      else if (this.count === 1 && active[0]?._drawInBatch(canvas, subject)) return;
      else if (canvas.isRecording) refuseRecording(canvas, PASS);
      else this.run(subject, draw);
    } finally {
      this.maker.keepOnly(null);
      active.fill(null);
    }
  }

  private choose(filters: readonly FilterSteps[]): void {
    const { active, reaches } = this;
    // A faded subject stays one picture, so that nothing jumps as a setting passes through 0.
    const skipsIdle = this.canvas.view.opacity === 256;
    this.count = 0;
    for (let i = 0; i < filters.length; i++) {
      if (filters[i].isEnabled && !(skipsIdle && filters[i]._isIdle)) active[this.count++] = filters[i];
    }
    for (let i = 0; i <= this.count; i++) reaches[i] = 0;
    for (let i = this.count - 1; i >= 0; i--) {
      const filter = active[i] as FilterSteps;
      const { reach } = filter;
      if (!(reach >= 0 && reach < Infinity))
        refuse(`The reach of ${filter.constructor.name}`, 'a number of 0 or more', reach);
      reaches[i] = reaches[i + 1] + reach;
    }
  }

  private run<S extends FilterSubject>(subject: S, draw: (subject: S, canvas: Canvas) => void): void {
    const { canvas, maker, active } = this;
    const { a, b, c, d, e, f, clip } = canvas.view;
    const isPlaced = Math.abs(a * d - b * c) > 0 && Number.isFinite(a + b + c + d + e + f);
    if (!isPlaced || this.shown.copy(clip).isEmpty) return;
    const step = (active[0] as FilterSteps)._stepFor(canvas);
    maker.isCamera = !(subject instanceof TreeNode);
    this.setLimit(0, step);
    let picture = maker.capture(step, maker.isCamera, subject, draw);
    if (!picture.target) return;
    maker.adoptLook();
    this.findFrame(subject, picture);
    for (let i = 0; i < this.count; i++) {
      const filter = active[i] as FilterSteps;
      if (i > 0) {
        maker.keepOnly(maker.finish(picture));
        this.setLimit(i, 1);
      }
      const result = filter.apply(picture, maker);
      if (!maker.owns(result)) refuse(`What ${filter.constructor.name}’s apply returns`, 'a picture', result);
      picture = result;
    }
    maker.show(picture, !!drawingCameras[drawingCameras.length - (maker.isCamera ? 2 : 1)]?.lighting);
  }

  /** The view, and as much around it as the filters from `index` on can bring into it. */
  private setLimit(index: number, step: number): void {
    const { a, b, c, d, clip } = this.canvas.view;
    const reach = this.reaches[index];
    // A picture's rim and its rounding must fit the texture too.
    const most = (this.canvas.atlas.maxTextureSize - (step === 1 ? 2 : 4)) * step;
    const x = Math.min(
      Math.ceil(reach * Math.sqrt(a * a + c * c)),
      MAX_MARGIN * step,
      (most - clip.right + clip.left) / 2,
    );
    const y = Math.min(
      Math.ceil(reach * Math.sqrt(b * b + d * d)),
      MAX_MARGIN * step,
      (most - clip.bottom + clip.top) / 2,
    );
    this.maker.limit.copy(clip).grow(Math.floor(x), Math.floor(y));
  }

  /** The subject's box; or if it has no size, the box around what shows of it. */
  private findFrame({ size }: FilterSubject, picture: Picture): void {
    const { frame } = this.maker;
    const hasSize = size !== null && size.x > 0 && size.y > 0;
    this.maker.subjectSize = hasSize ? size : null;
    if (hasSize) {
      frame.left = frame.top = 0;
      frame.width = size.x;
      frame.height = size.y;
      return;
    }
    const { a, b, c, d, e, f, clip } = this.canvas.view;
    const { left, top, right, bottom } = this.shown.copy(picture.area).grow(-1, -1).limitTo(clip);
    const determinant = a * d - b * c;
    const width = Math.max(1, right - left);
    const height = Math.max(1, bottom - top);
    const x = (left + right) / 2 - e;
    const y = (top + bottom) / 2 - f;
    frame.width = (Math.abs(d) * width + Math.abs(c) * height) / Math.abs(determinant);
    frame.height = (Math.abs(b) * width + Math.abs(a) * height) / Math.abs(determinant);
    frame.left = (d * x - c * y) / determinant - frame.width / 2;
    frame.top = (a * y - b * x) / determinant - frame.height / 2;
  }
}
