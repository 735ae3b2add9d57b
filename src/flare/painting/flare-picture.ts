import type { RasterArt } from '../../assets/raster-surface.js';
import { ArtFrame } from '../../draw/images/art-frame.js';
import type { Matrix } from '../../math/matrix.js';
import type { Artboard } from '../model.js';
import { Mixer } from '../playing/mixer.js';
import { Puppet } from '../posing/puppet.js';
import { Bounds } from './bounds.js';
import { Painter } from './painter.js';

/** An artboard in its current pose, fitted into a box. It is posed only when something asks to see it. */
export class FlarePicture implements RasterArt {
  /** Raise it after changing the mixer. */
  version = 0;
  /** What it covers, in the box's coordinates, as of the last `measure`. */
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  clips: boolean;
  readonly frame: ArtFrame;
  readonly mixer: Mixer;
  private readonly puppet: Puppet;
  private readonly painter: Painter;
  private readonly bounds = new Bounds();
  private posedVersion = -1;
  private measuredVersion = -1;

  constructor(
    readonly artboard: Artboard,
    atlases: readonly ImageBitmap[],
  ) {
    this.clips = artboard.clipsContents;
    this.frame = new ArtFrame(artboard.width, artboard.height);
    this.mixer = new Mixer(artboard);
    this.puppet = new Puppet(artboard, this.mixer.pose);
    this.painter = new Painter(this.puppet, atlases);
  }

  resize(width: number, height: number): void {
    if (this.frame.resize(width, height)) this.version++;
  }

  measure(): void {
    if (this.measuredVersion === this.version) return;
    this.measuredVersion = this.version;
    const { frame, artboard, bounds, clips } = this;
    bounds.reset(artboard);
    if (!clips) bounds.addContents(this.posed());
    const left = frame.offsetX + (bounds.left - artboard.left) * frame.scaleX;
    const top = frame.offsetY + (bounds.top - artboard.top) * frame.scaleY;
    const right = left + (bounds.right - bounds.left) * frame.scaleX;
    const bottom = top + (bounds.bottom - bounds.top) * frame.scaleY;
    this.left = clips ? Math.max(0, left) : left;
    this.top = clips ? Math.max(0, top) : top;
    this.width = Math.max(0, (clips ? Math.min(frame.width, right) : right) - this.left);
    this.height = Math.max(0, (clips ? Math.min(frame.height, bottom) : bottom) - this.top);
  }

  posed(): Puppet {
    if (this.posedVersion !== this.version) {
      this.mixer.sample();
      this.puppet.solve();
      this.posedVersion = this.version;
    }
    return this.puppet;
  }

  paint(context: CanvasRenderingContext2D, m: Readonly<Matrix>): void {
    const { frame, artboard } = this;
    this.posed();
    context.setTransform(m[0], m[1], m[2], m[3], m[4], m[5]);
    context.transform(frame.scaleX, 0, 0, frame.scaleY, frame.offsetX, frame.offsetY);
    context.translate(-artboard.left, -artboard.top);
    this.painter.paint(context);
  }
}
