import type { Color } from '../../math/color.js';
import type { Texture } from '../atlas/texture.js';
import type { WordBuffer } from '../buffers/word-buffer.js';
import type { Shader, Uniforms } from '../paint/shader.js';
import type { Clip } from '../state/draw-state.js';

/** Why a draw call ended. */
export type BatchEnd =
  'end of frame' | 'texture' | 'blend mode' | 'shader' | 'clip' | 'render target' | 'retained buffer' | 'buffer full';

/** The blend modes that need their own GL state; additive is part of `normal`. */
export type BlendState = 'normal' | 'multiply' | 'screen';

/** One step for the renderer: a clear, or a run of quads that share all GL state. Batches are pooled. */
export interface Batch {
  clip: Clip;
  /** If set, the clip's box is filled with this and there are no quads. */
  clear: Color | null;
  first: number;
  count: number;
  features: number;
  /** Null while it holds only shapes. */
  texture: Texture | null;
  blend: BlendState;
  shader: Shader | null;
  uniforms: Uniforms | undefined;
  endedBy: BatchEnd;
  /** Quads that stay on the GPU between frames, in place of the frame's stream. The next two go with it. */
  retained: WordBuffer | null;
  /** For a sprite batch: what each sprite looks like. `retained` then holds where each one is. */
  looks: WordBuffer | null;
  /** The renderer's `Replay`. */
  replay: unknown;
}
