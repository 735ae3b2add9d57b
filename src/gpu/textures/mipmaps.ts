import { bindFramebufferInfo } from 'twgl.js';
import type { AtlasSlot } from '../../draw/atlas/texture.js';
import type { ArrayTexture } from './array-texture.js';
import type { Resampler, Span } from './resampler.js';

/** Halves only the given images of a texture, level by level: `generateMipmap` would redo every page. */
export function buildMipmaps(
  gl: WebGL2RenderingContext,
  resampler: Resampler,
  array: ArrayTexture,
  slots: AtlasSlot[],
): void {
  const { width, height, levels } = array.shape;
  const pages = new Set(slots.map(({ page }) => page));
  // GL lets a texture be read and drawn into at once only if the level drawn is outside those that can be read.
  const readLevels = (base: number, max: number) => {
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, array.handle);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_BASE_LEVEL, base);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MAX_LEVEL, max);
  };
  const halve = ({ x, y, image, texture }: AtlasSlot, level: number) => {
    // The shader reads only texels wholly inside an image, so only those are made.
    const x0 = Math.ceil(x / 2 ** level);
    const y0 = Math.ceil(y / 2 ** level);
    const x1 = (x + image.width) >> level;
    const y1 = (y + image.height) >> level;
    if (x1 <= x0 || y1 <= y0) return false;
    const spanIn = (of: number): Span => {
      const across = 2 ** (level - of) / (width >> of);
      const down = 2 ** (level - of) / (height >> of);
      return texture.isTarget
        ? [x0 * across, 1 - y0 * down, x1 * across, 1 - y1 * down]
        : [x0 * across, y0 * down, x1 * across, y1 * down];
    };
    resampler.add(spanIn(level - 1), spanIn(level));
    return true;
  };
  resampler.replacing(() => {
    for (let level = 1; level < levels; level++) {
      readLevels(level - 1, level - 1);
      for (const page of pages) {
        if (slots.filter((slot) => slot.page === page && halve(slot, level)).length === 0) continue;
        bindFramebufferInfo(gl, array.framebuffer(page, level));
        resampler.draw(array.handle, page);
      }
    }
  });
  readLevels(0, levels - 1);
}
