import {
  BlendMode,
  ClippingAttachment,
  MeshAttachment,
  RegionAttachment,
  SkeletonClipping,
  type Slot,
} from '@esotericsoftware/spine-core';
import type { Canvas } from '../../draw/canvas.js';
import type { ImageRegion } from '../../draw/images/image-region.js';
import { Triangles } from '../../draw/meshes/triangles.js';
import type { PartLook } from '../../draw/meshes/write-triangles.js';
import { Paint } from '../../draw/paint/paint.js';
import { FLAG_ADDITIVE, FLAG_PIXELATED, FLAG_SMOOTH, packColor } from '../../draw/quads/quad-format.js';
import { MESHES } from '../../gpu/drawers/mesh-drawer.js';
import { PartGeometry } from './part-geometry.js';
import { RegionArt } from './region-art.js';

/** Draws a skeleton slot by slot, each as a mesh, so that it shares a draw call with whatever is around it. */
export class SkeletonPainter extends Triangles {
  readonly _kind = MESHES;
  readonly _geometry = new PartGeometry();
  override readonly _look: PartLook = { light: 0, dark: 0, flags: 0 };
  _region: ImageRegion | null = null;
  private readonly clipper = new SkeletonClipping();
  private readonly multiply = new Paint({ blendMode: 'multiply' });
  private readonly screen = new Paint({ blendMode: 'screen' });

  /** Forgets a clip that the last skeleton left open. */
  begin(): void {
    this.clipper.clipEnd();
  }

  /** Call it for every slot, back to front, with the canvas in the skeleton's coordinates. */
  drawSlot(canvas: Canvas, slot: Slot, paint: Paint): void {
    const part = slot.bone.active ? slot.appliedPose.attachment : null;
    if (part instanceof RegionAttachment || part instanceof MeshAttachment) this.drawPart(canvas, slot, part, paint);
    this.clipper.clipEnd(slot);
    if (part instanceof ClippingAttachment) this.clipper.clipStart(slot.skeleton, slot, part);
  }

  private drawPart(canvas: Canvas, slot: Slot, part: RegionAttachment | MeshAttachment, paint: Paint): void {
    const frame = part.sequence.resolveIndex(slot.appliedPose);
    const art: unknown = part.sequence.regions[frame]?.texture;
    if (!(art instanceof RegionArt) || !this.findColors(slot, part, paint)) return;
    // The paint's own filter and blend mode come before the file's.
    const blend = paint.blendMode === 'normal' ? slot.data.blendMode : BlendMode.Normal;
    this._look.flags =
      paint.flags |
      (paint.flags & (FLAG_PIXELATED | FLAG_SMOOTH) ? 0 : art.flags) |
      (blend === BlendMode.Additive ? FLAG_ADDITIVE : 0);
    this._geometry.pose(slot, part, frame, art, this.clipper);
    this._region = art.region;
    const blended = blend === BlendMode.Multiply ? this.multiply : blend === BlendMode.Screen ? this.screen : paint;
    if (blended.shader !== paint.shader) blended.shader = paint.shader;
    if (blended.colorFilter !== paint.colorFilter) blended.colorFilter = paint.colorFilter;
    if (blended.gradient !== paint.gradient) blended.gradient = paint.gradient;
    canvas.drawMesh(this, blended);
    this._region = null;
  }

  /** False if the part is clear. */
  private findColors(slot: Slot, { color: own }: RegionAttachment | MeshAttachment, paint: Paint): boolean {
    const { color, darkColor: dark } = slot.appliedPose;
    const all = slot.skeleton.color;
    const { r, g, b } = paint.tint;
    const alpha = (all.a * color.a * own.a * (paint.imageColor >>> 24)) / 255;
    const look = this._look;
    look.light = packColor(
      r * all.r * color.r * own.r,
      g * all.g * color.g * own.g,
      b * all.b * color.b * own.b,
      alpha,
    );
    look.dark = dark ? packColor(r * dark.r, g * dark.g, b * dark.b, 1) & 0xffffff : 0;
    return alpha > 0;
  }
}

const idle: SkeletonPainter[] = [];

/** A painter to give back with `returnPainter`. One serves all, but for skeletons that are drawn in another's slot. */
export function borrowPainter(): SkeletonPainter {
  const painter = idle.pop() ?? new SkeletonPainter();
  painter.begin();
  return painter;
}

/** See {@link borrowPainter}. */
export function returnPainter(painter: SkeletonPainter): void {
  idle.push(painter);
}
