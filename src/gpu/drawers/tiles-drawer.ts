import corners from '../../../shaders/tiles.glsl?raw';
import { TILE_PAGE_SHIFT, TILE_ROW_SHIFT, TilesCommand } from '../../draw/commands/tiles-command.js';
import type { Device } from '../device.js';
import type { UniformSetters } from '../programs/program.js';
import { defines } from '../programs/shader-source.js';
import type { DrawKind } from './drawer.js';
import { QuadsDrawer } from './quads-drawer.js';

class TilesDrawer extends QuadsDrawer<TilesCommand> {
  private cells: WebGLTexture | null = null;

  constructor(device: Device) {
    super(device, defines({ TILE_PAGE_SHIFT, TILE_ROW_SHIFT }) + corners);
  }

  protected override upload({ cells }: TilesCommand): void {
    this.cells = cells && this.device.data.textureFor(cells);
  }

  protected override setUniforms(command: TilesCommand, set: UniformSetters): void {
    super.setUniforms(command, set);
    set.fl_uCells?.(this.cells);
    set.fl_uWalk?.(command.walk);
    set.fl_uRing?.(command.ring);
    set.fl_uPass?.(command.pass);
    set.fl_uLattice?.(command.lattice);
  }
}

export const TILES: DrawKind<TilesCommand> = {
  createCommand: () => new TilesCommand(),
  createDrawer: (device) => new TilesDrawer(device),
};
