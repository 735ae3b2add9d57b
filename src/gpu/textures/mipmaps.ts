import type { AtlasSlot } from '../../draw/atlas/texture.js';

/** Halves only the given images of a texture, level by level: `generateMipmap` would redo every page. */
export function buildMipmaps(
  gl: WebGL2RenderingContext,
  [reading, drawing]: WebGLFramebuffer[],
  texture: WebGLTexture,
  levels: number,
  slots: AtlasSlot[],
): void {
  const attach = (source: WebGLTexture | null, level: number, page: number) => {
    gl.framebufferTextureLayer(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, source, level - 1, page);
    gl.framebufferTextureLayer(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, source, level, page);
  };
  gl.disable(gl.SCISSOR_TEST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, reading);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawing);
  for (let level = 1; level < levels; level++) {
    let attached = -1;
    for (const { x, y, page, image } of slots) {
      // The shader reads only texels wholly inside an image, so only those are made.
      const x0 = Math.ceil(x / 2 ** level);
      const y0 = Math.ceil(y / 2 ** level);
      const x1 = (x + image.width) >> level;
      const y1 = (y + image.height) >> level;
      if (x1 <= x0 || y1 <= y0) continue;
      if (attached !== page) attach(texture, level, page);
      attached = page;
      gl.blitFramebuffer(2 * x0, 2 * y0, 2 * x1, 2 * y1, x0, y0, x1, y1, gl.COLOR_BUFFER_BIT, gl.LINEAR);
    }
  }
  attach(null, 1, 0);
  gl.enable(gl.SCISSOR_TEST);
}
