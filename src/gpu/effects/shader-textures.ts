import { bindFramebufferInfo, type FramebufferInfo } from 'twgl.js';
import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import { GameImage } from '../../draw/images/game-image.js';
import type { ShaderTexture } from '../../draw/paint/shader.js';
import { type Mirror, MirrorCache } from '../mirror-cache.js';
import type { FrameCounters } from '../render-stats.js';
import { uploadWith } from '../textures/canvas-bitmap.js';
import { framebufferOn } from '../textures/framebuffer.js';
import type { ImageTextures } from '../textures/image-textures.js';
import type { LiveSource } from '../textures/live-textures.js';
import type { Resampler } from '../textures/resampler.js';
import type { TextureMemory } from '../textures/texture-memory.js';

/** What twgl.js takes for a sampler uniform. */
export interface BoundTexture {
  texture: WebGLTexture;
  sampler: WebGLSampler;
}

/** What it needs of the device. */
interface Parts {
  readonly gl: WebGL2RenderingContext;
  readonly atlas: TextureAtlas;
  readonly memory: TextureMemory;
  readonly images: ImageTextures;
  readonly resampler: Resampler;
  readonly counters: FrameCounters;
}

interface PlainMirror extends Mirror {
  texture: WebGLTexture;
  /** For a render texture: what copies are drawn into, and the version last copied. */
  framebuffer?: FramebufferInfo;
  version: number;
}

/** The images that users' shaders read. Each has a plain texture to itself, so that uv runs from 0 to 1 over it. */
export class ShaderTextures {
  private readonly mirrors = new MirrorCache<GameImage, PlainMirror>();
  private readonly samplers = { smooth: new Map<string, WebGLSampler>(), pixelated: new Map<string, WebGLSampler>() };
  /** Stands for an image that was disposed. */
  private readonly nothing = new GameImage({ name: 'nothing', width: 1, height: 1, pixels: null });
  private readonly bound = {} as BoundTexture;

  constructor(private readonly device: Parts) {}

  /** Brings the image's texture up to date. It may change any binding, and the current program. */
  prepare(image: GameImage): void {
    if (isLive(image)) image._texturesOn(this.device.images).refresh(image);
    else if (image.isTarget) this.copyTarget(image, this.mirrorOf(image));
    else this.mirrorOf(image);
  }

  /** The value for a uniform, in an object that is reused. Call `prepare` first. */
  valueFor({ image, filter, wrap }: Required<ShaderTexture>): BoundTexture {
    const { gl } = this.device;
    let sampler = this.samplers[filter].get(wrap);
    if (!sampler) {
      const wraps = { clamp: gl.CLAMP_TO_EDGE, repeat: gl.REPEAT, mirror: gl.MIRRORED_REPEAT };
      sampler = gl.createSampler();
      for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
        gl.samplerParameteri(sampler, name, filter === 'smooth' ? gl.LINEAR : gl.NEAREST);
      for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.samplerParameteri(sampler, name, wraps[wrap]);
      this.samplers[filter].set(wrap, sampler);
    }
    this.bound.texture = (isLive(image) && this.device.images.live?.textureOf(image)) || this.mirrorOf(image).texture;
    this.bound.sampler = sampler;
    return this.bound;
  }

  endFrame(): void {
    this.mirrors.endFrame();
  }

  private mirrorOf(image: GameImage): PlainMirror {
    const known = this.mirrors.get(image);
    if (known) return known;
    return image.isDisposed ? this.mirrorOf(this.nothing) : this.mirrors.add(image, this.create(image));
  }

  private create(image: GameImage): PlainMirror {
    const { gl, atlas, memory, counters } = this.device;
    const { width, height, pixels } = image;
    atlas.checkSize(image);
    const texture = memory.allocate(gl.TEXTURE_2D, width * height * 4, () =>
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, width, height),
    );
    if (pixels) {
      uploadWith(gl, pixels, (source) => {
        gl.bindTexture(gl.TEXTURE_2D, texture);
        gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, source);
      });
      counters.textureUploads++;
      counters.uploadedBytes += width * height * 4;
    }
    const framebuffer = image.isTarget ? framebufferOn(gl, texture, width, height) : undefined;
    const dispose = () => {
      if (framebuffer) gl.deleteFramebuffer(framebuffer.framebuffer);
      gl.deleteTexture(texture);
    };
    return { texture, framebuffer, version: 0, dispose };
  }

  /** A render texture is a layer of an array, stored bottom row first, which a `sampler2D` cannot read. */
  private copyTarget(image: GameImage, mirror: PlainMirror): void {
    const { gl, atlas, images, resampler } = this.device;
    const source = image.slots.find(({ owner }) => owner === atlas)?.texture;
    if (!source || images.versionOf(source) === mirror.version) return;
    mirror.version = images.versionOf(source);
    const handle = images.textureFor(source, false);
    bindFramebufferInfo(gl, mirror.framebuffer);
    resampler.add([0, 1, 1, 0], [0, 0, 1, 1]);
    resampler.replacing(() => resampler.draw(handle, 0));
  }
}

function isLive(image: GameImage): image is GameImage & LiveSource {
  return 'isLive' in image && !image.isDisposed;
}
