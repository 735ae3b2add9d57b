import { Command } from '../../draw/commands/command.js';
import { LightsCommand, SurfaceCommand } from '../../draw/lights/light-commands.js';
import type { DrawKind } from '../drawers/drawer.js';
import { LightsDrawer } from './lights-drawer.js';
import { SurfaceDrawer } from './surface-drawer.js';

/** The kinds of draw that a `LitPicture` records. */
export const LIGHT_KINDS: { surface: DrawKind<SurfaceCommand>; lights: DrawKind<LightsCommand>; fence: DrawKind } = {
  surface: { createCommand: () => new SurfaceCommand(), createDrawer: (device) => new SurfaceDrawer(device) },
  lights: { createCommand: () => new LightsCommand(), createDrawer: (device) => new LightsDrawer(device) },
  fence: { createCommand: () => new Command(), createDrawer: () => ({ draw() {} }) },
};
