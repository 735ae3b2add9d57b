import { Color } from '../../math/color.js';
import { Command, type CommandKind } from './command.js';

/** Fills the clip's box with a colour, in place of what is there. */
export class ClearCommand extends Command {
  color = Color.transparent;
}

export const CLEAR: CommandKind<ClearCommand> = { createCommand: () => new ClearCommand() };
