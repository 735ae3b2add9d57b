import type { AtlasSlot, Texture } from '../../draw/atlas/texture.js';
import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import type { FrameCounters } from '../render-stats.js';
import { allocate } from './allocate.js';
import type { CanvasBitmap } from './canvas-bitmap.js';
import { buildMipmaps } from './mipmaps.js';

const MAX_LEVELS = 8;

interface Mirror {
  handle: WebGLTexture;
  layers: number;
  levels: number;
  /** Slots whose mipmaps are older than their pixels. */
  stale: Set<AtlasSlot>;
}

/** Keeps a GL texture array in step with each `Texture` of the atlas. */
export interface ImageTextures {
  /**
   * Binds a texture and uploads what is pending. Mipmaps are built only once something is drawn small.
   * `isTarget` says that it is about to be drawn into.
   */
  bind(texture: Texture, needsMipmaps: boolean, isTarget?: boolean): WebGLTexture;
  /** Frees what the atlas has let go of. */
  endFrame(atlas: TextureAtlas): void;
}

/** The image textures of one life of a context. */
export function createImageTextures(gl: WebGL2RenderingContext, counters: FrameCounters): ImageTextures {
  const mirrors = new Map<Texture, Mirror>();
  const framebuffers = [gl.createFramebuffer(), gl.createFramebuffer()];

  const free = (texture: Texture) => {
    gl.deleteTexture(mirrors.get(texture)?.handle ?? null);
    mirrors.delete(texture);
  };

  /** Storage cannot be resized, so more pages mean a new texture, filled again from the images. */
  const create = (texture: Texture) => {
    const { width, height, pages } = texture;
    const levels = Math.min(MAX_LEVELS, Math.floor(Math.log2(Math.min(width, height))) + 1);
    const layers = pages + Math.floor(pages / 4);
    free(texture);
    const handle = allocate(gl, gl.TEXTURE_2D_ARRAY, (width * height * layers * 16) / 3, () => {
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_NEAREST);
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
      gl.texStorage3D(gl.TEXTURE_2D_ARRAY, levels, gl.RGBA8, width, height, layers);
    });
    const mirror = { handle, layers, levels, stale: new Set<AtlasSlot>() };
    for (const slot of texture.slots) texture.pendingUploads.add(slot);
    mirrors.set(texture, mirror);
    return mirror;
  };

  const upload = ({ slots, pendingUploads }: Texture, { stale }: Mirror) => {
    for (const slot of stale) if (!slots.has(slot)) stale.delete(slot);
    for (const slot of pendingUploads) {
      const { x, y, page, image } = slot;
      const { width, height, pixels } = image;
      if (!pixels) continue;
      // The two overloads take the same arguments.
      const source = ((pixels as Partial<CanvasBitmap>).forUpload?.(gl) ?? pixels) as Uint8Array;
      gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, x, y, page, width, height, 1, gl.RGBA, gl.UNSIGNED_BYTE, source);
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
      counters.textureUploads++;
      counters.uploadedBytes += width * height * 4;
      if (!image.distanceField) stale.add(slot);
    }
    pendingUploads.clear();
  };

  return {
    bind(texture, needsMipmaps, isTarget) {
      let mirror = mirrors.get(texture);
      if (!mirror || mirror.layers < texture.pages || mirror.layers > 2 * texture.pages) mirror = create(texture);
      const { handle, levels, stale } = mirror;
      gl.bindTexture(gl.TEXTURE_2D_ARRAY, handle);
      if (texture.pendingUploads.size > 0) upload(texture, mirror);
      if (isTarget && stale.size === 0) for (const slot of texture.slots) stale.add(slot);
      if (needsMipmaps && stale.size > 0) {
        buildMipmaps(
          gl,
          framebuffers,
          handle,
          levels,
          [...stale].filter((slot) => texture.slots.has(slot)),
        );
        stale.clear();
      }
      return handle;
    },
    endFrame({ releasedTextures, texture }) {
      while (releasedTextures.length > 0) free(releasedTextures.pop() as Texture);
      // Shared pages that are all empty are not drawn, so nothing else would shrink them.
      if (texture.slots.size === 0 && (mirrors.get(texture)?.layers ?? 0) > 1) free(texture);
    },
  };
}
