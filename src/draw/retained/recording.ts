import { addRetained } from '../../gpu/retained-batch.js';
import type { AtlasSlot } from '../atlas/texture.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import { WordBuffer } from '../buffers/word-buffer.js';
import type { Canvas } from '../canvas.js';
import type { Batch } from '../commands/command.js';
import { Batcher } from '../commands/command-list.js';
import { QUAD_WORDS, USES_MIPMAPS, USES_RETAINED, USES_STYLES } from '../quads/quad-format.js';
import { DrawState } from '../state/draw-state.js';
import { type Chunk, cutIntoChunks } from './quad-chunks.js';

/** While recording, nothing within this many pixels of the view is culled. */
const EXTENT = 2 ** 28;
/** Floats place a quad to 1/256 px within this many pixels of their origin. Beyond it, record again. */
const PRECISE_RANGE = 2 ** 16;
/** How far the zoom may drift before paths and rasterised art are recorded again. */
const ZOOM_SLACK = 1.3;
/** Drawing this many unseen quads is cheaper than another draw call. */
const MERGE_GAP = 256;

interface Part extends Pick<Batch, 'features' | 'texture' | 'blend' | 'shader'> {
  buffer: WordBuffer;
  chunks: Chunk[];
}

/** Draw calls captured once, kept on the GPU, and replayed under any transform. */
export class Recording {
  /** False if it clipped, changed target or held retained quads: none of those can be replayed. */
  isReplayable = true;
  private readonly parts: Part[] = [];
  private readonly slots: AtlasSlot[];
  private readonly atlas: TextureAtlas;
  /** Quads are stored as `(point − origin) · scale`: in device pixels, from the middle of the view. */
  private readonly scale: number;
  private readonly originX: number;
  private readonly originY: number;
  private readonly dependsOnScale: boolean;
  private readonly isProvisional: boolean;
  private readonly view = new DrawState();

  constructor(canvas: Canvas, draw: () => void) {
    const { writer, stack } = canvas;
    const { batcher, dependsOnScale, isProvisional } = writer;
    const { x, y } = canvas.getLocalClipBounds().center;
    const scale = writer.state.scale;
    this.atlas = writer.atlas;
    this.scale = scale;
    this.originX = x;
    this.originY = y;

    const recorder = new Batcher((full) => this.keep(full));
    recorder.usedSlots = new Set();
    const outer = stack.enter();
    const clip = stack.ownClip().setBox(-EXTENT, -EXTENT, EXTENT, EXTENT);
    clip.mask = 0;
    clip.target = null;
    writer.state.setTransform(scale, 0, 0, scale, -x * scale, -y * scale);
    writer.state.opacity = 256;
    writer.batcher = recorder;
    writer.dependsOnScale = writer.isProvisional = false;
    try {
      draw();
      recorder.flush('end of frame');
    } finally {
      writer.batcher = batcher;
      stack.leave(outer);
    }
    this.slots = [...recorder.usedSlots];
    this.dependsOnScale = writer.dependsOnScale;
    this.isProvisional = writer.isProvisional;
    writer.dependsOnScale ||= dependsOnScale;
    writer.isProvisional ||= isProvisional;
  }

  /** Whether it can no longer be used at all: an image of it has left the atlas, or was about to change. */
  get isStale(): boolean {
    for (let i = 0; i < this.slots.length; i++) if (this.slots[i].owner === null) return true;
    return this.isProvisional;
  }

  /** Whether it is precise and sharp enough under the canvas's transform. */
  suits({ writer }: Canvas): boolean {
    if (writer.atlas !== this.atlas) return false;
    if (!this.isReplayable) return true;
    const { e, f, scale } = this.viewFrom(writer.state);
    if (Math.abs(e) + Math.abs(f) > PRECISE_RANGE) return false;
    return !this.dependsOnScale || (scale < ZOOM_SLACK && scale > 1 / ZOOM_SLACK);
  }

  replay({ writer }: Canvas): void {
    const { state } = writer;
    const view = this.viewFrom(state);
    const shrunk = Math.min(view.a ** 2 + view.b ** 2, view.c ** 2 + view.d ** 2) < 0.99;
    for (let i = 0; i < this.slots.length; i++) this.slots[i].lastUsed = this.atlas.frame;
    writer.state = view;
    for (let p = 0; p < this.parts.length; p++) {
      const part = this.parts[p];
      let batch: Batch | undefined;
      for (let i = 0; i < part.chunks.length; i++) {
        const chunk = part.chunks[i];
        writer.setBox(chunk.left, chunk.top, chunk.right - chunk.left, chunk.bottom - chunk.top);
        if (!writer.isVisible()) continue;
        if (!batch || chunk.first - batch.first - batch.count > MERGE_GAP) {
          batch = addRetained(writer, part.buffer, view, null);
          batch.first = chunk.first;
          batch.features = part.features | USES_RETAINED | (shrunk && part.texture ? USES_MIPMAPS : 0);
          batch.texture = part.texture;
          batch.blend = part.blend;
          batch.shader = part.shader;
          batch.uniforms = part.shader?.uniforms;
        }
        batch.count = chunk.first + chunk.count - batch.first;
      }
    }
    writer.state = state;
  }

  dispose(): void {
    for (const { buffer } of this.parts) buffer.isDisposed = true;
  }

  /** The state that takes stored quads to the screen. */
  private viewFrom(state: DrawState): DrawState {
    this.view.copy(state);
    this.view.multiply(1 / this.scale, 0, 0, 1 / this.scale, this.originX, this.originY);
    return this.view;
  }

  private keep({ buffer: source, count, batches, batchCount }: Batcher): void {
    const used = batches.slice(0, batchCount);
    const isPlain = ({ clear, retained, clip }: Batch) =>
      !clear && !retained && clip.right - clip.left + clip.bottom - clip.top === 4 * EXTENT;
    this.isReplayable &&= used.every(isPlain);
    if (!this.isReplayable) return;
    const buffer = new WordBuffer(source.rowWords, count * QUAD_WORDS);
    buffer.words.set(source.words.subarray(0, count * QUAD_WORDS));
    buffer.replace(count * QUAD_WORDS);
    for (const { first, count, features, texture, blend, shader } of used) {
      // Style records are found by their place in the buffer, so a batch that has any stays in order.
      const chunks = cutIntoChunks(buffer, first, count, !(features & USES_STYLES));
      this.parts.push({ buffer, chunks, features, texture, blend, shader });
    }
  }
}
