import type { Color } from '../math/color.js';
import { Batch, type BatchEnd, type BlendState } from './batch.js';
import type { Clip, DrawState } from './draw-state.js';
import type { Paint } from './paint.js';
import { fadeColor, MAX_QUADS, QUAD_WORDS, QUADS_PER_ROW } from './quad-format.js';
import type { AtlasSlot, Texture } from './texture.js';
import { WordBuffer } from './word-buffer.js';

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
    if (this.count + slots > this.capacity) this.makeRoom(slots);
    const blend = blendState(paint);
    let batch = this.open;
    if (batch) {
      const reason = conflict(batch, texture, blend, paint, clip);
      if (reason) this.close(reason);
    }
    batch = this.open ??= this.add(clip, paint);
    batch.texture ??= texture;
    const plain = blend === 'normal' && !paint.shader;
    this.fastTexture = plain && !this.usedSlots ? batch.texture : null;
    this.fastClip = plain ? clip : null;
  }

  /** Fills the clip's box with `color`, in place of what is there. */
  clear(clip: Clip, color: Color, reason: BatchEnd): void {
    this.close(reason);
    this.add(clip, null).clear = color;
  }

  /** Adds a batch whose quads are already in a buffer of their own, to be drawn under `state`. */
  addRetained(buffer: WordBuffer, state: DrawState, paint: Paint | null): Batch {
    this.close('retained buffer');
    const batch = this.add(state.clip, paint);
    const { view, tint } = batch;
    const color = fadeColor(paint ? paint.imageColor : -1, state.opacity);
    for (let i = 0; i < 4; i++) tint[i] = ((color >>> (8 * i)) & 255) / 255;
    view[0] = state.a;
    view[1] = state.b;
    view[2] = state.c;
    view[3] = state.d;
    view[4] = state.e;
    view[5] = state.f;
    batch.flags = paint?.flags ?? 0;
    batch.retained = buffer;
    batch.endedBy = 'retained buffer';
    return batch;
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

  private close(reason: BatchEnd): void {
    const batch = this.open;
    if (!batch) return;
    batch.count = this.count - batch.first;
    batch.features = this.features;
    batch.endedBy = reason;
    this.features = 0;
    this.open = this.fastTexture = this.fastClip = null;
  }

  private add(clip: Clip, paint: Paint | null): Batch {
    this.batches[this.batchCount] ??= new Batch();
    const batch = this.batches[this.batchCount++];
    batch.clip.copy(clip);
    batch.first = this.count;
    batch.count = batch.features = 0;
    batch.clear = null;
    batch.blend = paint ? blendState(paint) : 'normal';
    batch.shader = paint?.shader ?? null;
    batch.uniforms = batch.shader?.uniforms ?? null;
    return batch;
  }

  private makeRoom(slots: number): void {
    if (this.count + slots > MAX_QUADS) this.flush('buffer full');
    this.buffer.grow((this.count + slots) * QUAD_WORDS);
    this.capacity = Math.min(MAX_QUADS, this.buffer.words.length / QUAD_WORDS);
  }
}

function blendState({ blendMode }: Paint): BlendState {
  return blendMode === 'additive' ? 'normal' : blendMode;
}

function conflict(batch: Batch, texture: Texture | null, blend: BlendState, paint: Paint, clip: Clip): BatchEnd | null {
  if (!batch.clip.equals(clip)) return batch.clip.target === clip.target ? 'clip' : 'render target';
  if (batch.shader !== paint.shader || batch.uniforms !== (paint.shader?.uniforms ?? null)) return 'shader';
  if (batch.blend !== blend) return 'blend mode';
  return texture && batch.texture && texture !== batch.texture ? 'texture' : null;
}
