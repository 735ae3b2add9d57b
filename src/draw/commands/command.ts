import { Clip } from '../state/draw-state.js';

/** Why a draw call ended. */
export type BatchEnd =
  'end of frame' | 'texture' | 'blend mode' | 'shader' | 'clip' | 'render target' | 'retained buffer' | 'buffer full';

/** A kind of draw. Commands are pooled by it, and the renderer finds their drawer by it. */
export interface CommandKind<C extends Command = Command> {
  createCommand(): C;
}

/** One step for the renderer, as plain data with no GL. Commands are pooled, so set every field at each use. */
export class Command {
  kind!: CommandKind;
  /** Where it draws. A clip does not change once it has been drawn under. */
  clip = new Clip();

  /** Lets go of what it points at, once it has been drawn. */
  release(): void {}
}
