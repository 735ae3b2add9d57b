import { CLEAR } from '../commands/clear-command.js';
import type { Command } from '../commands/command.js';
import type { CommandList } from '../commands/command-list.js';
import type { FilterTarget, FilterTargets } from './filter-targets.js';
import { IN_ORDER, type Picture } from './picture.js';

/** The side of a stage's first sheet, and so of the largest picture. Further sheets are twice as wide and high. */
const SIDE = 512;
/** Beyond this many in a frame, pictures take turns on a few textures, which costs time in place of memory. */
const MAX_SHEETS = 16;

/** A texture that is filled with pictures, row by row. */
class Sheet {
  target!: FilterTarget;
  side = 0;
  x = 0;
  y = 0;
  rowHeight = 0;
  /** Its box grows over the pictures that are drawn on clear pixels. */
  readonly clear = Object.assign(CLEAR.createCommand(), { kind: CLEAR });

  /** Moves (x, y) to where a picture fits. False if none does. */
  makeRoom({ columns, rows }: Picture): boolean {
    if (this.x + columns > this.side) {
      this.y += this.rowHeight;
      this.x = this.rowHeight = 0;
    }
    return this.y + rows <= this.side;
  }
}

/** The commands of pictures that read only those of earlier stages. */
class Stage {
  readonly commands: Command[] = [];
  count = 0;
  sheet: Sheet | null = null;
}

/**
 * Packs small pictures side by side, and moves their commands to the start of the frame, stage by stage. A hundred
 * shadows then change the render target a few times, not hundreds, which is what tiled and software GPUs pay for.
 */
export class Sheets {
  private readonly stages: Stage[] = [];
  private readonly sheets: Sheet[] = [];
  private used = 0;
  private frameStart = 0;

  constructor(readonly targets: FilterTargets) {}

  /**
   * Gives a picture its place. That is on a sheet if it is small and `stage` is not `IN_ORDER`; otherwise in a texture
   * that nothing has used since the pool's clock read `since`.
   */
  place(picture: Picture, stage: number, since = this.targets.clock): void {
    const { columns, rows } = picture;
    const sheet = stage !== IN_ORDER && columns <= SIDE && rows <= SIDE ? this.sheetFor(picture, stage) : null;
    picture.target = sheet?.target ?? this.targets.acquire(columns, rows, since);
    picture.stage = sheet ? stage : IN_ORDER;
    picture.cellX = sheet?.x ?? 0;
    picture.cellY = sheet?.y ?? 0;
    if (!sheet) return;
    sheet.x += columns;
    sheet.rowHeight = Math.max(sheet.rowHeight, rows);
    if (picture.shader) return;
    const { clip } = sheet.clear;
    if (clip.right === 0) this.append(this.stages[stage], sheet.clear);
    clip.setBox(0, 0, Math.max(clip.right, sheet.x), sheet.y + sheet.rowHeight);
  }

  /** Takes the list's commands from `first` on, which must be closed, into a stage. */
  hoist(list: CommandList, first: number, stage: number): void {
    for (let i = first; i < list.length; i++) this.append(this.stages[stage], list.commands[i]);
    list.length = first;
    list.prelude = this;
  }

  /** Puts all that was hoisted before the list's other commands. */
  prependTo(list: CommandList): void {
    const { stages } = this;
    const { commands } = list;
    let total = 0;
    for (let s = 0; s < stages.length; s++) total += stages[s].count;
    while (commands.length < list.length + total) commands.push(this.sheets[0].clear);
    commands.copyWithin(total, 0, list.length);
    list.length += total;
    for (let s = 0, at = 0; s < stages.length; s++) {
      const stage = stages[s];
      for (let i = 0; i < stage.count; i++) commands[at++] = stage.commands[i];
      stage.count = 0;
      // A later clear would wipe pictures that a filter may still be using.
      stage.sheet = null;
    }
  }

  endFrame(): void {
    while (this.used > 0) this.targets.release(this.sheets[--this.used].target);
    this.frameStart = this.targets.clock;
    this.targets.endFrame();
  }

  private append(stage: Stage, command: Command): void {
    stage.commands[stage.count++] = command;
  }

  private sheetFor(picture: Picture, index: number): Sheet | null {
    while (this.stages.length <= index) this.stages.push(new Stage());
    const stage = this.stages[index];
    if (stage.sheet?.makeRoom(picture)) return stage.sheet;
    if (this.used === MAX_SHEETS) return null;
    this.sheets[this.used] ??= new Sheet();
    const sheet = this.sheets[this.used];
    sheet.side = stage.sheet ? 2 * SIDE : SIDE;
    // It is drawn into before all else, so no earlier command of this frame may use it.
    sheet.target = this.targets.acquire(sheet.side, sheet.side, this.frameStart);
    sheet.x = sheet.y = sheet.rowHeight = 0;
    sheet.clear.clip.setBox(0, 0, 0, 0).target = sheet.target.texture;
    this.used++;
    stage.sheet = sheet;
    return sheet;
  }
}
