import type { ClearCommand } from '../../draw/commands/clear-command.js';
import type { Device } from '../device.js';
import type { Drawer } from './drawer.js';

export class ClearDrawer implements Drawer<ClearCommand> {
  constructor(private readonly device: Device) {}

  draw({ clip, color }: ClearCommand): void {
    const { gl, surfaces } = this.device;
    const scale = color.a / 255;
    if (!clip.target && !clip.writesMask) surfaces.isScreenOpaque = color.a === 1;
    surfaces.aim(clip);
    gl.clearColor(color.r * scale, color.g * scale, color.b * scale, color.a);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }
}
