import type { FramebufferInfo } from 'twgl.js';

/**
 * Makes and binds a framebuffer on a texture, or on one layer and level of an array, for twgl.js to bind later. Its own
 * `createFramebufferInfo` would bring every game all its texture loaders: a tenth of the download.
 */
export function framebufferOn(
  gl: WebGL2RenderingContext,
  texture: WebGLTexture,
  width: number,
  height: number,
  layer?: number,
  level = 0,
): FramebufferInfo {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  if (layer === undefined) gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, level);
  else gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture, level, layer);
  return { framebuffer, attachments: [texture], width, height };
}
