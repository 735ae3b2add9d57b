import type { Command, CommandKind } from '../commands/command.js';
import type { CommandList } from '../commands/command-list.js';
import { QuadsCommand } from '../commands/quads-command.js';
import { Clip } from '../state/draw-state.js';
import type { SurfaceCommand, SurfaceKind } from './light-commands.js';
import { SurfaceTable } from './surface-table.js';
import { findUnlit, widen } from './unlit-quads.js';

/** What a camera drew of its world, or as much of that as its list still holds. */
export interface DrawnWorld {
  readonly list: CommandList;
  /** Its first command. */
  readonly first: number;
  readonly clip: Clip;
  readonly frame: number;
  readonly depth: number;
}

/**
 * Has a camera's draws made again, for their normals or their glow. Only the first draw that has any, and all that may
 * cover it, are needed: a world with none is drawn once.
 */
export class SurfacePass {
  /** Whether any draw so far has normals, or glows. */
  isNeeded = false;
  /** Where. */
  readonly box = new Clip();
  private hasCleared = false;
  private skipped = 0;

  constructor(
    private readonly surface: SurfaceKind,
    private readonly kind: CommandKind<SurfaceCommand>,
  ) {}

  begin(): void {
    this.isNeeded = this.hasCleared = false;
    this.box.setBox(0, 0, 0, 0);
  }

  /** Adds its commands to the world's, of which none may be open. */
  plan(world: DrawnWorld): void {
    const { list, clip } = world;
    const start = this.findStart(world);
    let end = list.length;
    let again: SurfaceCommand | null = null;
    let readsPictures = false;
    for (let i = start; i < end; i++) {
      const command = list.commands[i];
      if (isOn(command, clip)) {
        if (this.surface === 'normals' && command.material.blend !== 'normal') continue;
        again ??= this.addCommand(world);
        again.sources[again.count++] = command;
        readsPictures ||= command.clip.mask > 0 || !!command.texture?.isTarget || !!command.material.effect;
      } else if (again && readsPictures) {
        // This one may overwrite a mask or a texture that those before it read, so they are repeated first.
        list.commands.copyWithin(i + 1, i, end)[i++] = again;
        end++;
        again = null;
        readsPictures = false;
      }
    }
  }

  /** The first command to repeat, or the list's length if there is none. */
  private findStart({ list, first, clip, frame }: DrawnWorld): number {
    let start = this.isNeeded ? first : list.length;
    this.skipped = 0;
    for (let i = first; i < list.length; i++) {
      const command = list.commands[i];
      if (!isOn(command, clip)) continue;
      const table = SurfaceTable.inUse(command.texture, frame);
      const isGlow = this.surface === 'glow';
      let before = 0;
      if ((isGlow ? table?.glowFrame : table?.normalsFrame) === frame) widen(this.box, command.clip);
      else before = isGlow ? findUnlit(command, this.box) : -1;
      if (before < 0 || this.isNeeded) continue;
      this.isNeeded = true;
      this.skipped = before;
      start = i;
    }
    return start;
  }

  private addCommand({ list, clip, depth }: DrawnWorld): SurfaceCommand {
    const command = list.add(this.kind, clip, 'render target');
    const { left, top, right, bottom } = this.box;
    command.surface = this.surface;
    command.depth = depth;
    command.clears = !this.hasCleared;
    command.box.setBox(left, top, right, bottom);
    command.count = 0;
    command.skipped = this.skipped;
    this.hasCleared = true;
    this.skipped = 0;
    return command;
  }
}

/** Whether a command draws on the surface that `clip` is of. */
function isOn(command: Command, { target }: Clip): command is QuadsCommand {
  return command instanceof QuadsCommand && command.clip.target === target && !command.clip.writesMask;
}
