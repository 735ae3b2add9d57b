import { type MeshAttachment, RegionAttachment, type SkeletonClipping, type Slot } from '@esotericsoftware/spine-core';
import type { Geometry } from '../../draw/meshes/write-triangles.js';
import type { RegionArt } from './region-art.js';

/** A region attachment's corners go round it. */
const REGION_TRIANGLES = [0, 1, 2, 2, 3, 0];

/** The triangles of one attachment, in the skeleton's coordinates. Its arrays are reused, and only grow. */
export class PartGeometry implements Geometry {
  positions = new Float32Array(256);
  uvs = new Float32Array(256);
  readonly colors = null;
  indices = new Uint32Array(256);
  vertexCount = 0;
  indexCount = 0;

  /** Takes a frame of the attachment's sequence as the slot poses it, cut by any open clip. */
  pose(
    slot: Slot,
    part: RegionAttachment | MeshAttachment,
    frame: number,
    art: RegionArt,
    clipper: SkeletonClipping,
  ): void {
    let uvs = part.sequence.getUVs(frame);
    let triangles: number[] | Uint16Array = REGION_TRIANGLES;
    this.reserve(uvs.length, 0);
    if (part instanceof RegionAttachment) {
      part.computeWorldVertices(slot, part.getOffsets(slot.appliedPose), this.positions, 0, 2);
    } else {
      part.computeWorldVertices(slot.skeleton, slot, 0, uvs.length, this.positions, 0, 2);
      triangles = part.triangles;
    }
    const isClipped = clipper.isClipping();
    if (isClipped) {
      clipper.clipTrianglesUnpacked(this.positions, 0, triangles, triangles.length, uvs);
      uvs = clipper.clippedUVsTyped;
      triangles = clipper.clippedTrianglesTyped;
    }
    this.reserve(uvs.length, triangles.length);
    if (isClipped) this.positions.set(clipper.clippedVerticesTyped);
    this.vertexCount = uvs.length >> 1;
    this.indexCount = triangles.length;
    for (let i = 0; i < uvs.length; i += 2) {
      this.uvs[i] = uvs[i] * art.scaleU + art.offsetU;
      this.uvs[i + 1] = uvs[i + 1] * art.scaleV + art.offsetV;
    }
    for (let i = 0; i < triangles.length; i++) this.indices[i] = triangles[i];
  }

  /** What grows is emptied. */
  private reserve(coordinates: number, indices: number): void {
    if (indices > this.indices.length) this.indices = new Uint32Array(2 * indices);
    if (coordinates <= this.positions.length) return;
    this.positions = new Float32Array(2 * coordinates);
    this.uvs = new Float32Array(2 * coordinates);
  }
}
