import { bindFramebufferInfo } from 'twgl.js';
import fragment from '../../../shaders/stretch.frag.glsl?raw';
import vertex from '../../../shaders/stretch.vert.glsl?raw';
import type { SlotImage } from '../../draw/atlas/texture.js';
import type { Point } from '../../math/vector2.js';
import { type Mirror, MirrorCache } from '../mirror-cache.js';
import { Program } from '../programs/program.js';
import type { FrameCounters } from '../render-stats.js';
import type { ArrayTexture } from './array-texture.js';
import type { Resampler } from './resampler.js';

/** What live textures need of a context's image textures. */
export interface LiveHost {
  readonly gl: WebGL2RenderingContext;
  readonly resampler: Resampler;
  readonly counters: FrameCounters;
  live: LiveTextures | undefined;
}

/** An image whose pixels are in a video or a canvas. */
export interface LiveSource extends SlotImage {
  /** Rises with each new frame. */
  readonly _version: number;
  /** Null while it has no frame to give. */
  readonly _frame: TexImageSource | null;
  readonly sourceSize: Point;
  _texturesOn(host: LiveHost): LiveTextures;
}

interface FrameMirror extends Mirror {
  texture: WebGLTexture;
  version: number;
}

/**
 * Keeps the latest frame of each video and live canvas in a plain texture, the only kind that browsers fill without
 * taking the pixels through main memory. Users' shaders read that texture, and quads a copy made on the GPU.
 */
export class LiveTextures {
  private readonly mirrors = new MirrorCache<LiveSource, FrameMirror>();
  private readonly maxSize: number;
  private program: Program | undefined;

  constructor(private readonly host: LiveHost) {
    this.maxSize = host.gl.getParameter(host.gl.MAX_TEXTURE_SIZE) ?? Infinity;
  }

  /** The image's texture, with any new frame uploaded. It may change the bound texture. */
  refresh(image: LiveSource): WebGLTexture {
    const mirror = this.mirrors.get(image) ?? this.mirrors.add(image, this.create());
    const frame = mirror.version === image._version || image.isDisposed ? null : image._frame;
    if (frame) {
      // Noted first, so that a frame that cannot be read is reported once.
      mirror.version = image._version;
      this.upload(image, frame, mirror.texture);
    }
    return mirror.texture;
  }

  /** What `refresh` gave last. It changes no binding. */
  textureOf(image: LiveSource): WebGLTexture | undefined {
    return this.mirrors.get(image)?.texture;
  }

  /** Stretches the latest frame over the image's own texture. It may change any binding, and the current program. */
  copy(image: LiveSource, target: ArrayTexture): void {
    const { gl } = this.host;
    const texture = this.refresh(image);
    this.program ??= new Program(gl, [`#version 300 es\n${vertex}`, `#version 300 es\n${fragment}`]);
    bindFramebufferInfo(gl, target.framebuffer());
    this.program.use().fl_uSource?.(texture);
    this.host.resampler.replacing(this.cover);
  }

  endFrame(): void {
    this.mirrors.endFrame();
  }

  private readonly cover = (): void => {
    const { gl } = this.host;
    gl.bindVertexArray(null);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };

  /** It starts as one clear pixel. Its storage is not fixed, since the frames may change size. */
  private create(): FrameMirror {
    const { gl } = this.host;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return { texture, version: -1, dispose: () => gl.deleteTexture(texture) };
  }

  private upload({ name, sourceSize: { x, y } }: LiveSource, frame: TexImageSource, texture: WebGLTexture): void {
    const { gl, counters } = this.host;
    if (Math.max(x, y) > this.maxSize) {
      throw new RangeError(`A frame of "${name}" is ${x}×${y} px, but this device allows ${this.maxSize} px a side.`);
    }
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.BROWSER_DEFAULT_WEBGL);
    try {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, frame);
    } catch (cause) {
      if ((cause as Error).name !== 'SecurityError') throw cause;
      const fix = 'Load what it shows with crossOrigin = "anonymous", from a server that allows this origin.';
      throw new Error(`"${name}" holds pixels from another origin, which WebGL may not read. ${fix}`, { cause });
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
      gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    }
    counters.textureUploads++;
    counters.uploadedBytes += x * y * 4;
  }
}
