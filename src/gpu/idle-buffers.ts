import type { WordBuffer } from '../draw/buffers/word-buffer.js';
import type { DataTextures } from './textures/data-textures.js';

/** A buffer that has not been drawn for this many frames gives its GPU memory back. */
const IDLE_FRAMES = 600;

/** For each context, the frames since each retained buffer was drawn. */
const idleFramesIn = /* @__PURE__ */ new WeakMap<DataTextures, Map<WordBuffer, number>>();

/** Notes that a retained buffer was drawn. Its texture is freed once it is disposed or long idle. */
export function noteUse(data: DataTextures, buffer: WordBuffer): void {
  (idleFramesIn.get(data) ?? startSweeping(data)).set(buffer, 0);
}

function startSweeping(data: DataTextures): Map<WordBuffer, number> {
  const idleFrames = new Map<WordBuffer, number>();
  const sweep = (frames: number, buffer: WordBuffer) => {
    idleFrames.set(buffer, frames + 1);
    if (!buffer.isDisposed && frames + 1 < IDLE_FRAMES) return;
    idleFrames.delete(buffer);
    data.free(buffer);
  };
  data.endFrame = () => idleFrames.forEach(sweep);
  idleFramesIn.set(data, idleFrames);
  return idleFrames;
}
