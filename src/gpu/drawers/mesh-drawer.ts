import corners from '../../../shaders/mesh.glsl?raw';
import { RetainedBuffer } from '../../draw/buffers/retained-buffer.js';
import type { WordBuffer } from '../../draw/buffers/word-buffer.js';
import { FIRST_MESH_INDEX, MeshCommand, VERTICES_PER_ROW } from '../../draw/commands/mesh-command.js';
import type { Device } from '../device.js';
import { IndexBuffer } from '../index-buffer.js';
import { MirrorCache } from '../mirror-cache.js';
import type { UniformSetters } from '../programs/program.js';
import { defines } from '../programs/shader-source.js';
import type { DrawKind } from './drawer.js';
import { QuadsDrawer } from './quads-drawer.js';

class MirroredIndices extends IndexBuffer {
  version = -1;
}

class MeshDrawer extends QuadsDrawer<MeshCommand> {
  private readonly indexBuffers = new MirrorCache<WordBuffer, MirroredIndices>();
  private vertices: WebGLTexture | null = null;

  constructor(device: Device) {
    super(device, defines({ FIRST_MESH_INDEX, VERTICES_PER_ROW }) + corners);
  }

  endFrame(): void {
    this.indexBuffers.endFrame();
  }

  protected override quadsIn({ indexCount }: MeshCommand): number {
    return Math.ceil(indexCount / 6);
  }

  protected override upload({ vertices, indices }: MeshCommand): void {
    const { gl, data, counters } = this.device;
    this.vertices = data.textureFor(vertices);
    const mirror = this.indexBuffers.get(indices) ?? this.indexBuffers.add(indices, new MirroredIndices(gl, counters));
    if (mirror.version === indices.version) return;
    mirror.fill(indices.words, indices.usedWords, indices instanceof RetainedBuffer ? gl.STATIC_DRAW : gl.STREAM_DRAW);
    mirror.version = indices.version;
  }

  protected override setUniforms(command: MeshCommand, set: UniformSetters): void {
    super.setUniforms(command, set);
    set.fl_uVertices?.(this.vertices);
  }

  override drawTriangles({ indices, firstIndex, indexCount }: MeshCommand): void {
    this.indexBuffers.get(indices)?.draw(firstIndex, indexCount);
  }
}

export const MESHES: DrawKind<MeshCommand> = {
  createCommand: () => new MeshCommand(),
  createDrawer: (device) => new MeshDrawer(device),
};
