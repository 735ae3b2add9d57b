import type { Color } from '../../math/color.js';
import type { AtlasSlot, Texture } from '../atlas/texture.js';
import { WordBuffer } from '../buffers/word-buffer.js';
import type { Paint } from '../paint/paint.js';
import { MAX_QUADS, QUAD_WORDS, QUADS_PER_ROW } from '../quads/quad-format.js';
import type { Clip } from '../state/draw-state.js';
import type { Batch, BatchEnd, BlendState } from './command.js';

/** Gathers a frame's quads in one buffer, and cuts it into batches only where GL state must change. */
export class Batcher {
  readonly buffer = new WordBuffer(QUADS_PER_ROW * QUAD_WORDS);
  readonly batches: Batch[] = [];
  batchCount = 0;
  /** Slots written so far. */
  count = 0;
  /** Slots that fit before `prepare` must be called. */
  capacity = QUADS_PER_ROW;
  /** What the open batch has needed so far. */
  features = 0;
  /** A plain paint with this texture and this clip can append without calling `prepare`. */
  fastTexture: Texture | null = null;
  fastClip: Clip | null = null;
  /** Set while recording, to learn which images the quads point at. */
  usedSlots: Set<AtlasSlot> | null = null;
  private open: Batch | null = null;

  /** `submit` draws what was gathered: at the end of the frame, or early when the buffer is full. */
  constructor(private readonly submit: (batcher: Batcher) => void) {}

  /** Makes sure that the open batch suits this draw and has room for `slots` more. */
  prepare(texture: Texture | null, paint: Paint, clip: Clip, slots: number): void {
    if (texture && texture === clip.target) throw new Error('A RenderTexture cannot be drawn into itself.');
    if (this.count + slots > this.capacity) {
      if (this.count + slots > MAX_QUADS) this.flush('buffer full');
      this.buffer.grow((this.count + slots) * QUAD_WORDS);
      this.capacity = Math.min(MAX_QUADS, this.buffer.words.length / QUAD_WORDS);
    }
    const reason = this.open && conflict(this.open, texture, paint, clip);
    if (reason) this.close(reason);
    this.open ??= this.add(clip, paint);
    const batch = this.open;
    batch.texture ??= texture;
    const plain = batch.blend === 'normal' && !paint.shader;
    this.fastTexture = plain && !this.usedSlots ? batch.texture : null;
    this.fastClip = plain ? clip : null;
  }

  /** Fills the clip's box with `color`, in place of what is there. */
  clear(clip: Clip, color: Color, reason: BatchEnd): void {
    this.close(reason);
    this.add(clip, null).clear = color;
  }

  /** Submits all that was gathered, and starts again. */
  flush(reason: BatchEnd): void {
    this.close(reason);
    this.buffer.replace(this.count * QUAD_WORDS);
    try {
      this.submit(this);
    } finally {
      for (let i = 0; i < this.batchCount; i++) {
        const batch = this.batches[i];
        batch.retained = batch.looks = batch.texture = batch.shader = null;
      }
      this.count = this.batchCount = 0;
    }
  }

  /** Ends the open batch, if there is one. */
  close(reason: BatchEnd): void {
    const batch = this.open;
    if (!batch) return;
    batch.count = this.count - batch.first;
    batch.features = this.features;
    batch.endedBy = reason;
    this.features = 0;
    this.open = this.fastTexture = this.fastClip = null;
  }

  /** Appends a batch with no quads yet. */
  add(clip: Clip, paint: Paint | null): Batch {
    this.batches[this.batchCount] ??= {} as Batch;
    const batch = this.batches[this.batchCount++];
    // A clip does not change once it has been drawn under.
    batch.clip = clip;
    batch.first = this.count;
    batch.count = batch.features = 0;
    batch.clear = batch.texture = batch.retained = null;
    batch.blend = blendState(paint);
    batch.shader = paint?.shader ?? null;
    batch.uniforms = batch.shader?.uniforms;
    return batch;
  }
}

function blendState(paint: Paint | null): BlendState {
  return !paint || paint.blendMode === 'additive' ? 'normal' : paint.blendMode;
}

function conflict(batch: Batch, texture: Texture | null, paint: Paint, clip: Clip): BatchEnd | null {
  if (batch.clip.target !== clip.target) return 'render target';
  if (!batch.clip.coversAs(clip)) return 'clip';
  // Each shader has a uniforms object of its own, and a new one after each change.
  if (batch.uniforms !== paint.shader?.uniforms) return 'shader';
  if (batch.blend !== blendState(paint)) return 'blend mode';
  return texture && batch.texture && texture !== batch.texture ? 'texture' : null;
}
