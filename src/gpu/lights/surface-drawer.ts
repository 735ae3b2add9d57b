import type { CommandKind } from '../../draw/commands/command.js';
import { QUADS, type QuadsCommand } from '../../draw/commands/quads-command.js';
import type { SurfaceCommand } from '../../draw/lights/light-commands.js';
import { endFrameOf } from '../../draw/parts.js';
import { Clip } from '../../draw/state/draw-state.js';
import type { Device } from '../device.js';
import type { Drawer, DrawKind } from '../drawers/drawer.js';
import { QuadsDrawer } from '../drawers/quads-drawer.js';
import { LightBuffers } from './light-buffers.js';
import { SurfaceBinder } from './surface-binder.js';

/** Has commands drawn again by drawers of their own kinds, with another shader and on another target. */
export class SurfaceDrawer implements Drawer<SurfaceCommand> {
  private readonly byKind = new Map<CommandKind, Drawer>();
  private readonly clip = new Clip();

  constructor(private readonly device: Device) {
    this.byKind.set(QUADS, new QuadsDrawer(device));
  }

  draw(command: SurfaceCommand): void {
    const { gl, surfaces } = this.device;
    const { clip } = this;
    const { left, top, right, bottom } = command.clip;
    clip.target = this.device.parts.of(LightBuffers).of(command.clip, command.depth)[command.surface];
    clip.originX = command.clip.originX;
    clip.originY = command.clip.originY;
    if (command.clears) {
      const flat = command.surface === 'normals' ? 128 / 255 : 0;
      surfaces.aim(clip.setBox(left, top, right, bottom));
      gl.clearColor(flat, flat, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
    }
    for (let i = 0; i < command.count; i++) this.repeat(command.sources[i], command, i === 0 ? command.skipped : 0);
  }

  endFrame(): void {
    this.byKind.forEach(endFrameOf);
  }

  private repeat(source: QuadsCommand, { box, surface }: SurfaceCommand, skipped: number): void {
    const { clip: own, material, first, count, kind } = source;
    const { clip, byKind, device } = this;
    clip.left = Math.max(own.left, box.left);
    clip.top = Math.max(own.top, box.top);
    clip.right = Math.min(own.right, box.right);
    clip.bottom = Math.min(own.bottom, box.bottom);
    clip.mask = own.mask;
    if (clip.right <= clip.left || clip.bottom <= clip.top) return;
    if (!byKind.has(kind)) byKind.set(kind, (kind as DrawKind).createDrawer(device));
    source.clip = clip;
    source.material = device.parts.of(SurfaceBinder).standIn(material, source.texture, surface);
    source.first += skipped;
    source.count -= skipped;
    try {
      byKind.get(kind)?.draw(source);
    } finally {
      source.clip = own;
      source.material = material;
      source.first = first;
      source.count = count;
    }
  }
}
