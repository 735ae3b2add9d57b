import type { FramebufferInfo } from 'twgl.js';
import type { AtlasSlot, Texture } from '../../draw/atlas/texture.js';
import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import { PAGES_PER_TEXTURE } from '../../draw/quads/quad-format.js';
import type { FrameCounters } from '../render-stats.js';
import { ArrayTexture } from './array-texture.js';
import { uploadWith } from './canvas-bitmap.js';
import type { LiveSource, LiveTextures } from './live-textures.js';
import { buildMipmaps } from './mipmaps.js';
import type { Resampler } from './resampler.js';
import type { TextureMemory } from './texture-memory.js';

const MAX_LEVELS = 8;

interface ImageMirror {
  array: ArrayTexture;
  /** Slots whose mipmaps are older than their pixels. */
  stale: Set<AtlasSlot>;
  /** Counts the commands that have drawn into it. */
  writes: number;
}

/** Keeps a GL texture array in step with each `Texture` of the atlas. Its methods may change any binding. */
export class ImageTextures {
  /** Made by the first video or live canvas, so that other games ship none of it. */
  declare live: LiveTextures | undefined;
  private readonly mirrors = new Map<Texture, ImageMirror>();

  constructor(
    readonly gl: WebGL2RenderingContext,
    private readonly memory: TextureMemory,
    readonly resampler: Resampler,
    readonly counters: FrameCounters,
  ) {}

  /** The texture to draw from, with what was pending uploaded. Mipmaps are built only once something is drawn small. */
  textureFor(texture: Texture, needsMipmaps: boolean): WebGLTexture {
    const mirror = this.mirrorOf(texture);
    if (texture.pendingUploads.size > 0) this.upload(texture, mirror);
    if (needsMipmaps && mirror.stale.size > 0) this.refreshMipmaps(texture, mirror);
    return mirror.array.handle;
  }

  /** The framebuffer of a render texture that is about to be drawn into. */
  framebufferFor(texture: Texture): FramebufferInfo {
    const mirror = this.mirrorOf(texture);
    mirror.writes++;
    if (mirror.stale.size === 0) for (const slot of texture.slots) mirror.stale.add(slot);
    return mirror.array.framebuffer();
  }

  /** A number that changes whenever a render texture is drawn into. */
  versionOf(texture: Texture): number {
    return this.mirrorOf(texture).writes;
  }

  /** Frees what the atlas has let go of. */
  endFrame({ releasedTextures, shared }: TextureAtlas): void {
    this.live?.endFrame();
    while (releasedTextures.length > 0) this.free(releasedTextures.pop() as Texture);
    // Shared pages that are all empty are not drawn, so nothing else would shrink them.
    for (let i = 0; i < shared.length; i++) {
      const layers = this.mirrors.get(shared[i])?.array.shape.layers ?? 0;
      if (shared[i].slots.size === 0 && (layers > 1 || i > 0)) this.free(shared[i]);
    }
  }

  private free(texture: Texture): void {
    this.mirrors.get(texture)?.array.dispose();
    this.mirrors.delete(texture);
  }

  /** Storage cannot be resized, so more pages mean a new texture, filled again from the images. */
  private mirrorOf(texture: Texture): ImageMirror {
    const { width, height, pages } = texture;
    const known = this.mirrors.get(texture);
    if (known && known.array.shape.layers >= pages && known.array.shape.layers <= 2 * pages) return known;
    const levels = Math.min(MAX_LEVELS, Math.floor(Math.log2(Math.min(width, height))) + 1);
    const layers = Math.min(PAGES_PER_TEXTURE, pages + Math.floor(pages / 4));
    this.free(texture);
    const array = new ArrayTexture(this.gl, this.memory, { width, height, layers, levels });
    const mirror = { array, stale: new Set<AtlasSlot>(), writes: 0 };
    for (const slot of texture.slots) texture.pendingUploads.add(slot);
    this.mirrors.set(texture, mirror);
    return mirror;
  }

  private upload({ slots, pendingUploads }: Texture, { array, stale }: ImageMirror): void {
    const { gl, counters } = this;
    for (const slot of stale) if (!slots.has(slot)) stale.delete(slot);
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, array.handle);
    for (const slot of pendingUploads) {
      const { x, y, page, image } = slot;
      const { width, height, pixels } = image;
      if (image.isLive) {
        (image as LiveSource)._texturesOn(this).copy(image as LiveSource, array);
        stale.add(slot);
      }
      if (!pixels) continue;
      uploadWith(gl, pixels, (source) =>
        gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, x, y, page, width, height, 1, gl.RGBA, gl.UNSIGNED_BYTE, source),
      );
      counters.textureUploads++;
      counters.uploadedBytes += width * height * 4;
      if (!image.distanceField) stale.add(slot);
    }
    pendingUploads.clear();
  }

  private refreshMipmaps({ slots }: Texture, { array, stale }: ImageMirror): void {
    buildMipmaps(
      this.gl,
      this.resampler,
      array,
      [...stale].filter((slot) => slots.has(slot)),
    );
    stale.clear();
  }
}
