import type { WordBuffer } from '../buffers/word-buffer.js';
import { QuadsCommand } from './quads-command.js';

/** Sprites in a row of a batch's data textures. */
export const BATCH_ROW = 1024;

/** Sprites that the GPU turns and places. In place of quads, `quads` holds x, y, angle and scale for each. */
export class SpriteBatchCommand extends QuadsCommand {
  /** What each sprite looks like: see sprites/batch-looks.ts. */
  looks: WordBuffer | null = null;
  /** The flags of the batch's paint. */
  flags = 0;

  override release(): void {
    super.release();
    this.looks = null;
  }
}
