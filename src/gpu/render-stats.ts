import type { AtlasStats } from '../draw/atlas/texture-atlas.js';
import type { BatchEnd } from '../draw/commands/command.js';

/** What the last frame cost the GPU. */
export interface RenderStats {
  drawCalls: number;
  /** Quads drawn, after those outside the view were dropped. Two triangles of a mesh count as one. */
  quads: number;
  /** All bytes sent to the GPU: quads, images and glyphs. */
  uploadedBytes: number;
  /** Images and glyphs sent to the GPU. */
  textureUploads: number;
  /** Why each draw call ended, in order. */
  batchEnds: BatchEnd[];
  atlas: AtlasStats;
}

/** The running totals of one frame. Only the first `drawCalls` of `batchEnds` belong to it. */
export type FrameCounters = Omit<RenderStats, 'atlas'>;
