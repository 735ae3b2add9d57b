import { Color } from '../../math/color.js';
import { Texture } from '../atlas/texture.js';
import type { Canvas } from '../canvas.js';
import { CLEAR } from '../commands/clear-command.js';
import { QuadsCommand } from '../commands/quads-command.js';
import type { BlendState } from '../paint/material.js';
import type { Clip } from '../state/draw-state.js';
import type { FilterTarget, FilterTargets } from './filter-targets.js';
import { measureCommand } from './measure-command.js';
import type { Picture } from './picture.js';
import { PixelArea } from './pixel-area.js';

/**
 * Draws something into a texture that just fits it, with one call of its `render`. The commands are recorded for a
 * target that does not exist, then measured, and only then aimed at a real one.
 */
export class Capture {
  /** The blend that all that was drawn has in common, if there is one. */
  blend: BlendState = 'normal';
  private readonly standIn = new Texture(1, 1, true);
  /** In the capture's own pixels: all that it may draw on, and the part of that which gets a texture. */
  private readonly room = new PixelArea();
  private readonly drawn = new PixelArea();
  private readonly part = new PixelArea();
  private clip!: Clip;
  private target: FilterTarget | null = null;
  private firstCommand = 0;
  private startedAt = 0;
  private outerHook: (() => void) | null = null;

  constructor(
    private readonly canvas: Canvas,
    private readonly targets: FilterTargets,
  ) {}

  /**
   * Fills `picture` with what `draw` puts inside its `area`, at its step. With `isWhole` it keeps all of that area.
   * Otherwise, if nothing is drawn there, it stays with no target and the batch that was open goes on.
   */
  run<S>(picture: Picture, isWhole: boolean, subject: S, draw: (subject: S, canvas: Canvas) => void): void {
    const { stack, writer } = this.canvas;
    const { list } = writer;
    const { a, b, c, d, e, f } = writer.state;
    const step = picture.stepX;
    picture.layOut();
    const outer = stack.enter();
    stack.retarget(this.standIn, 0, 0, null);
    this.clip = writer.state.clip.setBox(1, 1, picture.columns - 1, picture.rows - 1);
    this.room.copy(this.clip);
    writer.state.setTransform(
      a / step,
      b / step,
      c / step,
      d / step,
      (e - picture.left) / step,
      (f - picture.top) / step,
    );
    this.target = null;
    this.blend = 'normal';
    this.firstCommand = list.length;
    this.startedAt = this.targets.clock;
    this.outerHook = list.beforeSubmit;
    list.beforeSubmit = this.settleEarly;
    try {
      draw(subject, this.canvas);
    } finally {
      list.beforeSubmit = this.outerHook;
      stack.leave(outer);
      if (isWhole || list.length > this.firstCommand) this.settle(isWhole);
      picture.target = this.target;
    }
    if (!this.target) return;
    const { drawn } = this;
    picture.left += (drawn.left - 1) * step;
    picture.top += (drawn.top - 1) * step;
    picture.columns = (drawn.right - drawn.left + 2) | 0;
    picture.rows = (drawn.bottom - drawn.top + 2) | 0;
    picture.fitArea();
  }

  /** A full buffer is about to be drawn, before it is known how far the rest will reach. */
  private readonly settleEarly = (): void => {
    this.settle(true);
    this.firstCommand = 0;
    this.outerHook?.();
  };

  private settle(isWhole: boolean): void {
    const { drawn, part, standIn } = this;
    const { list } = this.canvas.writer;
    const { commands } = list;
    try {
      if (!this.target) this.findTarget(isWhole);
    } finally {
      // Without a texture, nothing may be drawn.
      if (!this.target) drawn.right = drawn.left;
      for (let i = this.firstCommand; i < list.length; i++) {
        const { clip } = commands[i];
        if (clip.target !== standIn) continue;
        part.copy(clip).limitTo(drawn);
        clip.setBox(part.left | 0, part.top | 0, part.right | 0, part.bottom | 0);
        this.aim(clip);
      }
    }
  }

  /** Gets a texture for what was drawn, and puts the command that clears it before the others. */
  private findTarget(isWhole: boolean): void {
    const { drawn, firstCommand, canvas } = this;
    const { list } = canvas.writer;
    canvas.stack.push();
    const clip = Object.assign(canvas.stack.ownClip(), this.clip);
    canvas.stack.pop();
    // This closes the open command, which can then be measured.
    const clear = list.add(CLEAR, clip, 'render target');
    clear.color = Color.transparent;
    list.commands.copyWithin(firstCommand + 1, firstCommand, list.length - 1)[firstCommand] = clear;
    if (isWhole) drawn.copy(this.room);
    else this.measure();
    const { left, top, right, bottom } = drawn;
    // A filter inside this one has used textures meanwhile, between these commands.
    this.target = this.targets.acquire((right - left + 2) | 0, (bottom - top + 2) | 0, this.startedAt);
    this.aim(clip.setBox((left - 1) | 0, (top - 1) | 0, (right + 1) | 0, (bottom + 1) | 0));
  }

  private measure(): void {
    const { drawn, part, room } = this;
    const { commands, length } = this.canvas.writer.list;
    let shared: BlendState | undefined;
    drawn.clear();
    for (let i = this.firstCommand + 1; i < length; i++) {
      const command = commands[i];
      if (command.clip.target !== this.standIn || command.clip.writesMask) continue;
      const blend = command instanceof QuadsCommand ? command.material.blend : 'normal';
      shared = (shared ?? blend) === blend ? blend : 'normal';
      if (!drawn.covers(room) && !measureCommand(command, part).isEmpty) drawn.include(part);
    }
    drawn.roundOut().limitTo(room);
    this.blend = shared ?? 'normal';
  }

  private aim(clip: Clip): void {
    clip.target = this.target?.texture ?? this.standIn;
    clip.originX = (this.drawn.left - 1) | 0;
    clip.originY = (this.drawn.top - 1) | 0;
  }
}
