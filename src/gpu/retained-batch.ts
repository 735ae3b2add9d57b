import type { WordBuffer } from '../draw/buffers/word-buffer.js';
import type { Batch } from '../draw/commands/command.js';
import type { Paint } from '../draw/paint/paint.js';
import { fadeColor } from '../draw/quads/quad-format.js';
import type { QuadWriter } from '../draw/quads/quad-writer.js';
import type { DrawState } from '../draw/state/draw-state.js';
import { noteUse } from './idle-buffers.js';
import type { Program } from './programs/programs.js';
import type { DataTextures } from './textures/data-textures.js';

/** How to draw quads that stay on the GPU. Like the batch that it belongs to, it is pooled. */
export class Replay {
  /** The transform to device pixels, a factor for colours, and the flags of a sprite batch's paint. */
  readonly view = new Float32Array(6);
  readonly tint = new Float32Array(4);
  flags = 0;

  /** Hands all that, and a sprite batch's looks, to the current program. */
  apply(gl: WebGL2RenderingContext, program: Program, data: DataTextures, { retained, looks }: Batch): void {
    noteUse(data, retained as WordBuffer);
    gl.uniformMatrix3x2fv(program.locate('uView'), false, this.view);
    gl.uniform4fv(program.locate('uTint'), this.tint);
    if (!looks) return;
    gl.uniform1i(program.locate('uFlags'), this.flags);
    gl.uniform1i(program.locate('uLooks'), 1);
    data.bind(looks, 1);
    noteUse(data, looks);
  }
}

/** Adds a batch whose quads are already in a buffer of their own, to be drawn under `state`. */
export function addRetained(writer: QuadWriter, buffer: WordBuffer, state: DrawState, paint: Paint | null): Batch {
  writer.batcher.close('retained buffer');
  const batch = writer.batcher.add(state.clip, paint);
  batch.replay ??= new Replay();
  const replay = batch.replay as Replay;
  const { view, tint } = replay;
  const color = fadeColor(paint ? paint.imageColor : -1, state.opacity);
  for (let i = 0; i < 4; i++) tint[i] = ((color >>> (8 * i)) & 255) / 255;
  view[0] = state.a;
  view[1] = state.b;
  view[2] = state.c;
  view[3] = state.d;
  view[4] = state.e;
  view[5] = state.f;
  replay.flags = paint?.flags ?? 0;
  batch.retained = buffer;
  batch.looks = null;
  batch.endedBy = 'retained buffer';
  return batch;
}
