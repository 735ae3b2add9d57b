import type { Texture } from '../atlas/texture.js';
import { WordBuffer } from '../buffers/word-buffer.js';
import { PLAIN_MATERIALS } from '../paint/material.js';
import { fadeColor, USES_RETAINED } from '../quads/quad-format.js';
import type { DrawState } from '../state/draw-state.js';
import { type BatchEnd, Command, type CommandKind } from './command.js';

const NO_QUADS = /* @__PURE__ */ new WordBuffer(4);

/** A run of quads that share a material and a texture: one draw call. */
export class QuadsCommand extends Command {
  material = PLAIN_MATERIALS.normal;
  /** Null while it holds only shapes. */
  texture: Texture | null = null;
  /** The frame's stream, or a buffer that stays on the GPU. */
  quads = NO_QUADS;
  first = 0;
  count = 0;
  /** The sum of the USES_ bits that it needs of the shader. */
  features = 0;
  endedBy: BatchEnd = 'end of frame';
  /** With USES_RETAINED: the transform from the quads to device pixels, and a factor for their colours. */
  readonly view = new Float32Array(6);
  readonly tint = new Float32Array(4);

  /** Runs when no more quads will join it. */
  finish(): void {}

  /** Makes it draw quads that are kept in their own coordinates, under `state` and multiplied by a packed colour. */
  placeUnder(state: Readonly<DrawState>, color: number): void {
    const { view, tint } = this;
    const faded = fadeColor(color, state.opacity);
    for (let i = 0; i < 4; i++) tint[i] = ((faded >>> (8 * i)) & 255) / 255;
    view[0] = state.a;
    view[1] = state.b;
    view[2] = state.c;
    view[3] = state.d;
    view[4] = state.e;
    view[5] = state.f;
    this.features = USES_RETAINED;
    this.endedBy = 'retained buffer';
  }

  /**
   * For a recording. A kind with data beside its quads returns a copy of itself that keeps that data, and can be
   * given to `replayFrom` in any later frame; one that cannot be kept returns null.
   */
  retain(): QuadsCommand | null {
    return null;
  }

  /** Takes over what `retain` kept beside the quads. */
  replayFrom(_retained: QuadsCommand): void {}

  /** Frees what `retain` kept. */
  dispose(): void {}

  override release(): void {
    this.material = PLAIN_MATERIALS.normal;
    this.texture = null;
    this.quads = NO_QUADS;
  }
}

export const QUADS: CommandKind<QuadsCommand> = { createCommand: () => new QuadsCommand() };
