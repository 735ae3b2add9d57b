import { mat3 } from 'gl-matrix';
import type { QuadsCommand } from '../../draw/commands/quads-command.js';
import { USES_IMAGES, USES_MASK, USES_MIPMAPS, USES_RETAINED } from '../../draw/quads/quad-format.js';
import type { Device } from '../device.js';
import type { EffectBinder } from '../effects/effect-binder.js';
import type { UniformSetters } from '../programs/program.js';
import { optionalFeatures, ProgramVariants } from '../programs/program-variants.js';
import { QUAD_CORNERS } from '../programs/shader-source.js';
import type { Drawer } from './drawer.js';
import { LayeredMultiply } from './layered-multiply.js';

/**
 * Draws with the quad shader. A subclass gives it other vertices, and gets all else: materials, users' shaders,
 * the atlas and its mipmaps, clips and targets.
 */
export class QuadsDrawer<C extends QuadsCommand = QuadsCommand> implements Drawer<C> {
  private readonly programs: ProgramVariants;
  private readonly multiply: LayeredMultiply;
  private readonly view = new Float32Array(9);
  private readonly textureSize = new Float32Array(3);
  private readonly fromTexels = new Float32Array(4);

  /** `corners` is GLSL that defines `fl_fetchCorner`: see shaders/corner.glsl. */
  constructor(
    protected readonly device: Device,
    private readonly corners = QUAD_CORNERS,
  ) {
    this.programs = new ProgramVariants(device.gl, corners);
    this.multiply = new LayeredMultiply(device);
  }

  /** Starts on the program of plain sprites, and on those that stand in for any other, while the game loads. */
  linkLikelyPrograms(): void {
    this.programs.link(USES_IMAGES | this.device.features);
    for (const features of [0, USES_MASK, USES_RETAINED])
      this.programs.link(features | this.device.features | optionalFeatures());
  }

  draw(command: C): void {
    const quadCount = this.quadsIn(command);
    if (quadCount === 0) return;
    const { gl, data, images, surfaces, counters } = this.device;
    const { clip, texture, material } = command;
    const { blend, effect } = material;
    const features = command.features | this.device.features | (clip.mask ? USES_MASK : 0);
    const binder = effect && this.device.parts.of(effect.binder as typeof EffectBinder);
    const program = binder ? binder.choose(effect, features, this.corners) : this.programs.choose(features);
    // Uploads and mipmaps change bindings, so they all come before the first uniform.
    const image = texture && images.textureFor(texture, (features & USES_MIPMAPS) !== 0);
    const quads = data.textureFor(command.quads);
    if (binder) binder.upload(effect);
    this.upload(command);
    const isLayered = blend === 'multiply' && !surfaces.isOpaque(clip);
    if (isLayered) this.multiply.begin(command);
    else surfaces.aim(clip);

    const set = program.use();
    set.fl_uQuads?.(quads);
    set.fl_uImages?.(image);
    set.fl_uMask?.(surfaces.maskOf(clip));
    set.fl_uProjection?.(surfaces.projection);
    this.setUniforms(command, set);
    if (binder) binder.setUniforms(effect, set);
    if (isLayered) {
      const calls = this.multiply.draw(this, command);
      for (let i = 1; i < calls; i++) counters.batchEnds[counters.drawCalls++] = 'blend mode';
    } else {
      const source = blend === 'multiply' ? gl.DST_COLOR : gl.ONE;
      const backdrop = blend === 'screen' ? gl.ONE_MINUS_SRC_COLOR : gl.ONE_MINUS_SRC_ALPHA;
      gl.blendFuncSeparate(source, backdrop, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
      this.drawTriangles(command);
    }
    counters.batchEnds[counters.drawCalls++] = command.endedBy;
    counters.quads += quadCount;
  }

  /** The draw call itself, with all state set. It may be made more than once for a command. */
  drawTriangles({ first, count }: C): void {
    this.device.drawQuads(first, count);
  }

  /** How much it draws, in pairs of triangles. */
  protected quadsIn(command: C): number {
    return command.count;
  }

  /** Brings the GPU's copy of whatever else the command reads up to date. It may change any binding. */
  protected upload(_command: C): void {}

  /** Runs with the program current. A variant that does not use a uniform has no setter for it. */
  protected setUniforms({ texture, view, tint }: C, set: UniformSetters): void {
    const { textureSize, fromTexels } = this;
    textureSize[0] = texture?.width ?? 1;
    textureSize[1] = texture?.height ?? 1;
    textureSize[2] = 1 / (texture?.unit ?? 1);
    fromTexels[0] = 1 / textureSize[0];
    fromTexels[1] = (texture?.isTarget ? -1 : 1) / textureSize[1];
    fromTexels[3] = texture?.isTarget ? 1 : 0;
    set.fl_uTexture?.(textureSize);
    set.fl_uFromTexels?.(fromTexels);
    set.fl_uView?.(mat3.fromMat2d(this.view, view));
    set.fl_uTint?.(tint);
  }
}
