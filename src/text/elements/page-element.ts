import type { Canvas } from '../../draw/canvas.js';
import { Rect } from '../../math/rect.js';
import { systemFonts } from '../fonts/system-fonts.js';
import { GroupElement, type GroupElementOptions } from './group-element.js';

/** A formatted document. It lays itself out again when a web font arrives. */
export class PageElement extends GroupElement {
  private revision = systemFonts().revision;
  private frame: Rect;

  constructor(
    page: GroupElementOptions,
    private readonly layOut: () => GroupElementOptions,
    private readonly clips: boolean,
  ) {
    super(page);
    this.frame = Rect.fromLTWH(0, 0, page.width, page.height);
  }

  override translate(dx: number, dy: number): void {
    super.translate(dx, dy);
    this.frame = this.frame.translate(dx, dy);
  }

  override draw(canvas: Canvas): void {
    systemFonts().checkInFrame(canvas.frameNumber);
    this.catchUp();
    canvas.save();
    if (this.clips) canvas.clipRect(this.frame);
    super.draw(canvas);
    canvas.restore();
  }

  catchUp(): void {
    if (this.revision === systemFonts().revision) return;
    const { left, top } = this.frame;
    const { width, height, children } = this.layOut();
    this.revision = systemFonts().revision;
    this.height = height;
    this.children = children;
    this.frame = Rect.fromLTWH(0, 0, width, height);
    this.translate(left, top);
  }
}
