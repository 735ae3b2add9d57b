import { Color } from '../../math/color.js';
import { Texture } from '../atlas/texture.js';
import type { Canvas } from '../canvas.js';
import type { Command } from '../commands/command.js';
import { PassCommand } from '../commands/pass-command.js';
import { QuadsCommand } from '../commands/quads-command.js';
import type { BlendState } from '../paint/material.js';
import type { Clip } from '../state/draw-state.js';
import { isUnlit, measureCommand } from './measure-command.js';
import { IN_ORDER, type Picture, readsTarget } from './picture.js';
import { PixelArea } from './pixel-area.js';
import type { Sheets } from './sheets.js';

/**
 * Draws something into a picture that just fits it, with one call of its `render`. The commands are recorded for a
 * target that does not exist, then measured, and only then aimed at a real one.
 */
export class Capture {
  /** The blend that all that was drawn has in common, if there is one. */
  blend: BlendState = 'normal';
  /** False if all that was drawn is unlit. */
  isLit = true;
  private readonly standIn = new Texture(1, 1, true);
  /** In the capture's own pixels: all that it may draw on, and the part of that which the picture keeps. */
  private readonly room = new PixelArea();
  private readonly drawn = new PixelArea();
  private readonly part = new PixelArea();
  private picture!: Picture;
  private firstCommand = 0;
  private startedAt = 0;
  private outerHook: (() => void) | null = null;

  constructor(
    private readonly canvas: Canvas,
    private readonly sheets: Sheets,
  ) {}

  /**
   * Fills `picture` with what `draw` puts inside its `area`, at its step. With `isWhole` it keeps all of that area.
   * Otherwise, if nothing is drawn there, it stays with no target and the batch that was open goes on.
   */
  run<S>(picture: Picture, isWhole: boolean, subject: S, draw: (subject: S, canvas: Canvas) => void): void {
    const { stack, writer } = this.canvas;
    const { list } = writer;
    const { a, b, c, d, e, f } = writer.state;
    picture.layOut();
    const { left, top, stepX: step } = picture;
    const outer = stack.enter();
    stack.retarget(this.standIn, 0, 0, null);
    this.room.copy(writer.state.clip.setBox(1, 1, picture.columns - 1, picture.rows - 1));
    writer.state.setTransform(a / step, b / step, c / step, d / step, (e - left) / step, (f - top) / step);
    this.picture = picture;
    this.blend = 'normal';
    this.isLit = true;
    this.firstCommand = list.length;
    this.startedAt = this.sheets.targets.clock;
    this.outerHook = list.beforeSubmit;
    list.beforeSubmit = this.settleEarly;
    try {
      draw(subject, this.canvas);
    } finally {
      list.beforeSubmit = this.outerHook;
      stack.leave(outer);
      if (isWhole || list.length > this.firstCommand) this.settle(isWhole);
    }
  }

  /** A full buffer is about to be drawn, before it is known how far the rest will reach. */
  private readonly settleEarly = (): void => {
    this.settle(true);
    this.firstCommand = 0;
    this.outerHook?.();
  };

  private settle(isWhole: boolean): void {
    const { drawn, part, picture } = this;
    const { list } = this.canvas.writer;
    list.close('render target');
    try {
      if (!picture.target) this.findTarget(isWhole);
    } finally {
      // Without a texture, nothing may be drawn.
      if (!picture.target) drawn.right = drawn.left;
      for (let i = this.firstCommand; i < list.length; i++) {
        const { clip } = list.commands[i];
        if (clip.target !== this.standIn) continue;
        part.copy(clip).limitTo(drawn);
        this.aim(clip.setBox(part.left | 0, part.top | 0, part.right | 0, part.bottom | 0));
      }
    }
    if (picture.stage !== IN_ORDER) this.sheets.hoist(list, this.firstCommand, picture.stage);
  }

  /** Fits the picture to what was drawn, and gives it clear pixels. */
  private findTarget(isWhole: boolean): void {
    const { drawn, picture, firstCommand } = this;
    const { stack, writer } = this.canvas;
    const { list } = writer;
    drawn.copy(this.room);
    const stage = isWhole ? IN_ORDER : this.measure();
    picture.left += (drawn.left - 1) * picture.stepX;
    picture.top += (drawn.top - 1) * picture.stepY;
    picture.columns = (drawn.right - drawn.left + 2) | 0;
    picture.rows = (drawn.bottom - drawn.top + 2) | 0;
    picture.fitArea();
    // A filter inside this one has used textures meanwhile, between these commands.
    this.sheets.place(picture, stage, this.startedAt);
    if (picture.stage !== IN_ORDER) return;
    stack.push();
    stack.retarget(picture.target?.texture ?? null, picture.columns, picture.rows, Color.transparent);
    stack.pop();
    const clear = list.commands[list.length - 1];
    list.commands.copyWithin(firstCommand + 1, firstCommand, list.length - 1)[firstCommand] = clear;
  }

  /** Finds `drawn`, `blend` and `isLit`, and returns the earliest stage at which all the commands can run. */
  private measure(): number {
    const { drawn, part, room, standIn } = this;
    const { commands, length } = this.canvas.writer.list;
    let shared: BlendState | undefined;
    let stage = 0;
    drawn.clear();
    this.isLit = false;
    for (let i = this.firstCommand; i < length; i++) {
      const command = commands[i];
      const isOwn = command.clip.target === standIn && !command.clip.writesMask;
      stage = Math.max(stage, isOwn ? stageOf(command) : IN_ORDER);
      if (!isOwn) continue;
      const blend = command instanceof QuadsCommand ? command.material.blend : 'normal';
      shared = (shared ?? blend) === blend ? blend : 'normal';
      this.isLit ||= !isUnlit(command);
      // A drawer of another kind, such as that of lights, may take device pixels for those of its surface.
      if (!(command instanceof QuadsCommand || command instanceof PassCommand)) drawn.copy(room);
      if (!drawn.covers(room) && !measureCommand(command, part).isEmpty) drawn.include(part);
    }
    drawn.roundOut().limitTo(room);
    this.blend = shared ?? 'normal';
    return stage;
  }

  private aim(clip: Clip): void {
    const { target, cellX, cellY } = this.picture;
    clip.target = target?.texture ?? this.standIn;
    clip.originX = (this.drawn.left - 1 - cellX) | 0;
    clip.originY = (this.drawn.top - 1 - cellY) | 0;
  }
}

/** A command has to keep its turn if it reads a texture that others draw into, or works in a spare one. */
function stageOf(command: Command): number {
  if (command.clip.mask) return IN_ORDER;
  if (command instanceof PassCommand) return command.stage;
  if (!(command instanceof QuadsCommand)) return IN_ORDER;
  const { texture, material } = command;
  return texture?.isTarget || material.blend === 'multiply' || readsTarget(material.effect) ? IN_ORDER : 0;
}
