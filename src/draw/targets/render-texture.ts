import { checkInteger } from '../../math/checks.js';
import type { Color } from '../../math/color.js';
import { GameImage } from '../images/game-image.js';
import type { StateStack } from '../state/state-stack.js';

/** The settings of a {@link RenderTexture}. */
export interface RenderTextureOptions {
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** Called when a lost context or a disposed widget has emptied it: draw it again in the next `render`. */
  onLost?: () => void;
}

/** An image that lives on the GPU and is drawn into with `canvas.renderTo`. Dispose it when done. */
export class RenderTexture extends GameImage {
  /** True until it is first drawn into, and again once it has been emptied. */
  needsRedraw = true;
  /** See {@link RenderTextureOptions.onLost}. */
  onLost: (() => void) | undefined;

  constructor({ width, height, onLost }: RenderTextureOptions) {
    super({
      name: 'render texture',
      width: checkInteger('width', width, 1),
      height: checkInteger('height', height, 1),
      pixels: null,
    });
    this.onLost = onLost;
  }

  /** @internal */
  override get isTarget(): boolean {
    return true;
  }

  /** @internal Aims the current state at its top-left `width` × `height` pixels. False if it was disposed. */
  _aim(stack: StateStack, width: number, height: number, clear: Color | null): boolean {
    const { atlas } = stack.writer;
    const slot = atlas.slotFor(this);
    if (!slot) return false;
    slot.lastUsed = atlas.frame;
    stack.retarget(slot.texture, width, height, clear);
    this.needsRedraw = false;
    return true;
  }

  /** @internal */
  contextRestored(): void {
    this.needsRedraw = true;
    this.onLost?.();
  }
}
