import type { Command, CommandKind } from '../../draw/commands/command.js';
import type { Device } from '../device.js';

/** Turns one kind of command into GL calls. It lasts for one life of a context, and assumes no binding. */
export interface Drawer<C extends Command = Command> {
  draw(command: C): void;
  /** Frees what is no longer drawn. */
  endFrame?(): void;
}

/** A kind of draw that brings its own drawer, so that the renderer need not know of it, and no other game ships it. */
export interface DrawKind<C extends Command = Command> extends CommandKind<C> {
  createDrawer(device: Device): Drawer<C>;
}
