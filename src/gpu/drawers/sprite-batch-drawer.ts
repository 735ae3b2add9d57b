import corners from '../../../shaders/sprite-batch.glsl?raw';
import { BATCH_ROW, SpriteBatchCommand } from '../../draw/commands/sprite-batch-command.js';
import type { Device } from '../device.js';
import type { UniformSetters } from '../programs/program.js';
import { defines } from '../programs/shader-source.js';
import type { DrawKind } from './drawer.js';
import { QuadsDrawer } from './quads-drawer.js';

class SpriteBatchDrawer extends QuadsDrawer<SpriteBatchCommand> {
  private looks: WebGLTexture | null = null;

  constructor(device: Device) {
    super(device, defines({ BATCH_ROW, BATCH_ROW_SHIFT: Math.log2(BATCH_ROW) }) + corners);
  }

  protected override upload({ looks }: SpriteBatchCommand): void {
    this.looks = looks && this.device.data.textureFor(looks);
  }

  protected override setUniforms(command: SpriteBatchCommand, set: UniformSetters): void {
    super.setUniforms(command, set);
    set.fl_uLooks?.(this.looks);
    set.fl_uFlags?.(command.flags);
  }
}

export const SPRITE_BATCH: DrawKind<SpriteBatchCommand> = {
  createCommand: () => new SpriteBatchCommand(),
  createDrawer: (device) => new SpriteBatchDrawer(device),
};
