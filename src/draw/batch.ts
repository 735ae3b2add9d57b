import type { Color } from '../math/color.js';
import { Clip } from './draw-state.js';
import type { FragmentShader, Uniforms } from './fragment-shader.js';
import type { Texture } from './texture.js';
import type { WordBuffer } from './word-buffer.js';

/** Why a draw call ended. */
export type BatchEnd =
  'end of frame' | 'texture' | 'blend mode' | 'shader' | 'clip' | 'render target' | 'retained buffer' | 'buffer full';

/** The blend modes that need their own GL state; additive is part of `normal`. */
export type BlendState = 'normal' | 'multiply' | 'screen';

/** One step for the renderer: a clear, or a run of quads that share all GL state. Batches are pooled. */
export class Batch {
  readonly clip = new Clip();
  /** If set, the clip's box is filled with this and there are no quads. */
  clear: Color | null = null;
  first = 0;
  count = 0;
  features = 0;
  /** Null while it holds only shapes. */
  texture: Texture | null = null;
  blend: BlendState = 'normal';
  shader: FragmentShader | null = null;
  uniforms: Uniforms | null = null;
  endedBy: BatchEnd = 'end of frame';
  /** Quads that stay on the GPU between frames, in place of the frame's stream. */
  retained: WordBuffer | null = null;
  /** For a sprite batch: what each sprite looks like. `retained` then holds where each one is. */
  looks: WordBuffer | null = null;
  /** For retained quads: their transform to device pixels, and a factor for their colours. */
  readonly view = new Float32Array(6);
  readonly tint = new Float32Array(4);
  /** For a sprite batch: its paint's flags. */
  flags = 0;
}
