import { CLEAR } from '../../draw/commands/clear-command.js';
import type { CommandKind } from '../../draw/commands/command.js';
import type { CommandList } from '../../draw/commands/command-list.js';
import { QUADS } from '../../draw/commands/quads-command.js';
import { endFrameOf } from '../../draw/parts.js';
import type { Device } from '../device.js';
import { ClearDrawer } from './clear-drawer.js';
import type { Drawer, DrawKind } from './drawer.js';
import { QuadsDrawer } from './quads-drawer.js';

/** Hands each command to the drawer of its kind. */
export class Drawers {
  private readonly byKind = new Map<CommandKind, Drawer>();

  constructor(private readonly device: Device) {
    const quads = new QuadsDrawer(device);
    quads.linkLikelyPrograms();
    // The canvas itself records these two, from below the layer that drawers are in.
    this.byKind.set(CLEAR, new ClearDrawer(device)).set(QUADS, quads);
  }

  /** A command that fails, as with a broken user shader, does not stop the others: its error is thrown last. */
  submit({ commands, length }: CommandList): void {
    let failure: unknown;
    for (let i = 0; i < length; i++) {
      try {
        this.drawerOf(commands[i].kind).draw(commands[i]);
      } catch (error) {
        failure ??= error;
      }
    }
    // A context that is lost in mid-frame answers every query with null, which is nobody's fault; but one that was
    // lost for want of memory may never come back.
    if (failure && (failure instanceof RangeError || !this.device.gl.isContextLost())) throw failure;
  }

  endFrame(): void {
    this.byKind.forEach(endFrameOf);
    this.device.endFrame();
  }

  private drawerOf(kind: CommandKind): Drawer {
    let drawer = this.byKind.get(kind);
    if (!drawer) {
      drawer = (kind as DrawKind).createDrawer(this.device);
      this.byKind.set(kind, drawer);
    }
    return drawer;
  }
}
