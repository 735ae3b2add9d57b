import type { AtlasSlot, Texture } from '../draw/texture.js';
import { allocate } from './allocate.js';
import { keepsPremultipliedAlpha } from './bitmap-alpha.js';
import type { FrameCounters } from './render-stats.js';

const MAX_LEVELS = 8;

interface Mirror {
  handle: WebGLTexture;
  layers: number;
  levels: number;
  /** Slots whose mipmaps are older than their pixels. */
  staleMipmaps: Set<AtlasSlot>;
}

/** Keeps a GL texture array in step with each `Texture` of the atlas. */
export class ImageTextures {
  private readonly mirrors = new Map<Texture, Mirror>();
  private readonly framebuffers: WebGLFramebuffer[];
  private trustsBitmaps: boolean | undefined;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly counters: FrameCounters,
  ) {
    this.framebuffers = [gl.createFramebuffer(), gl.createFramebuffer()];
  }

  /** Uploads what is pending. Mipmaps are built only once something is drawn small. Changes bindings. */
  sync(texture: Texture, needsMipmaps: boolean): WebGLTexture {
    let mirror = this.mirrors.get(texture);
    if (!mirror || mirror.layers < texture.pages || mirror.layers > 2 * texture.pages) mirror = this.create(texture);
    if (texture.pendingUploads.size > 0) this.upload(texture, mirror);
    if (needsMipmaps && mirror.staleMipmaps.size > 0) this.buildMipmaps(texture, mirror);
    return mirror.handle;
  }

  /** Notes that a render target was drawn into. */
  touch(texture: Texture): void {
    const mirror = this.mirrors.get(texture);
    if (mirror?.staleMipmaps.size === 0) for (const slot of texture.slots) mirror.staleMipmaps.add(slot);
  }

  /** Frees an empty texture that had grown past one page. */
  shrink(texture: Texture): void {
    if ((this.mirrors.get(texture)?.layers ?? 0) > 1) this.delete(texture);
  }

  delete(texture: Texture): void {
    this.gl.deleteTexture(this.mirrors.get(texture)?.handle ?? null);
    this.mirrors.delete(texture);
  }

  /** Storage cannot be resized, so more pages mean a new texture, filled again from the images. */
  private create(texture: Texture): Mirror {
    const { gl } = this;
    const { width, height, pages } = texture;
    this.delete(texture);
    const levels = Math.min(MAX_LEVELS, Math.floor(Math.log2(Math.min(width, height))) + 1);
    const layers = pages + Math.floor(pages / 4);
    const mirror = { handle: gl.createTexture(), layers, levels, staleMipmaps: new Set<AtlasSlot>() };
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, mirror.handle);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_NEAREST);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    allocate(gl, mirror.handle, (width * height * layers * 16) / 3, () =>
      gl.texStorage3D(gl.TEXTURE_2D_ARRAY, levels, gl.RGBA8, width, height, layers),
    );
    for (const slot of texture.slots) texture.pendingUploads.add(slot);
    this.mirrors.set(texture, mirror);
    return mirror;
  }

  private upload(texture: Texture, mirror: Mirror): void {
    const { gl, counters } = this;
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, mirror.handle);
    for (const slot of mirror.staleMipmaps) if (!texture.slots.has(slot)) mirror.staleMipmaps.delete(slot);
    for (const slot of texture.pendingUploads) {
      const { width, height, pixels, distanceField } = slot.image;
      if (!pixels) continue;
      // The two overloads take the same arguments.
      const source = (
        'close' in pixels && 'isFromCanvas' in pixels ? this.premultiplied(pixels) : pixels
      ) as Uint8Array;
      gl.texSubImage3D(
        gl.TEXTURE_2D_ARRAY,
        0,
        slot.x,
        slot.y,
        slot.page,
        width,
        height,
        1,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        source,
      );
      if (source !== pixels) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
      counters.textureUploads++;
      counters.uploadedBytes += width * height * 4;
      if (!distanceField) mirror.staleMipmaps.add(slot);
    }
    texture.pendingUploads.clear();
  }

  /** The bitmap itself if its alpha can be trusted, or else a canvas, which GL is set to premultiply. */
  private premultiplied(bitmap: ImageBitmap): TexImageSource {
    const { gl } = this;
    this.trustsBitmaps ??= keepsPremultipliedAlpha(gl, this.framebuffers[0]);
    if (this.trustsBitmaps) return bitmap;
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    canvas.getContext('2d', { willReadFrequently: true })?.drawImage(bitmap, 0, 0);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    return canvas;
  }

  /** Halves only the changed images, level by level: `generateMipmap` would redo every page. */
  private buildMipmaps(texture: Texture, { handle, levels, staleMipmaps }: Mirror): void {
    const { gl } = this;
    gl.disable(gl.SCISSOR_TEST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.framebuffers[0]);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.framebuffers[1]);
    const attach = (source: WebGLTexture | null, level: number, page: number) => {
      gl.framebufferTextureLayer(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, source, level - 1, page);
      gl.framebufferTextureLayer(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, source, level, page);
    };
    for (let level = 1; level < levels; level++) {
      let attached = -1;
      for (const slot of staleMipmaps) {
        // The shader reads only texels wholly inside an image, so only those are made.
        const left = Math.ceil(slot.x / 2 ** level);
        const top = Math.ceil(slot.y / 2 ** level);
        const right = (slot.x + slot.image.width) >> level;
        const bottom = (slot.y + slot.image.height) >> level;
        if (right <= left || bottom <= top || !texture.slots.has(slot)) continue;
        if (attached !== slot.page) attach(handle, level, slot.page);
        attached = slot.page;
        gl.blitFramebuffer(
          2 * left,
          2 * top,
          2 * right,
          2 * bottom,
          left,
          top,
          right,
          bottom,
          gl.COLOR_BUFFER_BIT,
          gl.LINEAR,
        );
      }
    }
    attach(null, 1, 0);
    staleMipmaps.clear();
    gl.enable(gl.SCISSOR_TEST);
  }
}
