import type { Canvas } from '../canvas.js';
import type { CommandKind } from '../commands/command.js';
import { PASS_LAYOUT, type PassCommand } from '../commands/pass-command.js';
import type { FilterTarget } from './filter-targets.js';
import { type Frame, IN_ORDER, type Picture } from './picture.js';
import { PixelArea } from './pixel-area.js';
import type { Sheets } from './sheets.js';

/** Turns the recipe of a picture into a command. The canvas must be in the component's coordinates. */
export class PassWriter {
  /** What the quad covers of the canvas's surface, whichever texture it is drawn into. */
  private readonly quad = new PixelArea();

  constructor(
    private readonly canvas: Canvas,
    private readonly sheets: Sheets,
    private readonly kind: CommandKind<PassCommand>,
  ) {}

  /** Draws it into a texture of its own. */
  writeToTexture(picture: Picture): void {
    const { quad } = this;
    picture.layOut();
    this.sheets.place(picture, picture.earliestStage);
    const { left, top, columns, rows, cellX, cellY, stage } = picture;
    quad.left = left;
    quad.top = top;
    quad.right = left + columns * picture.stepX;
    quad.bottom = top + rows * picture.stepY;
    const command = this.add(picture, false);
    command.clip = command.ownClip.setBox(cellX, cellY, cellX + columns, cellY + rows);
    command.clip.target = (picture.target as FilterTarget).texture;
    this.place(command, command.area.copy(command.clip));
    const { list } = this.canvas.writer;
    if (stage !== IN_ORDER) this.sheets.hoist(list, list.length - 1, stage);
  }

  /** Draws it on the canvas's surface, under its clip and opacity. */
  writeToSurface(picture: Picture): void {
    const { clip, opacity } = this.canvas.view;
    if (this.quad.copy(picture.area).roundOut().limitTo(clip).isEmpty) return;
    const command = this.add(picture, true);
    command.geometry[4 * PASS_LAYOUT.FRAME + 10] = opacity / 256;
    this.place(command, command.area.copy(this.quad));
  }

  private add(picture: Picture, isLast: boolean): PassCommand {
    const { list, state } = this.canvas.writer;
    const command = list.add(this.kind, state.clip, 'render target');
    const input = picture.input as Picture;
    const other = picture.other ?? input;
    command.isLast = isLast;
    command.stage = picture.earliestStage;
    command.shader = picture.shader;
    command.values.set(picture.values);
    command.input = (input.target as FilterTarget).texture;
    command.other = (other.target as FilterTarget).texture;
    this.mapPicture(command.geometry, 4 * PASS_LAYOUT.INPUT, input);
    this.mapPicture(command.geometry, 4 * PASS_LAYOUT.OTHER, other);
    this.mapFrame(command.geometry, 4 * PASS_LAYOUT.FRAME, picture.frame);
    return command;
  }

  private place({ geometry }: PassCommand, { left, top, right, bottom }: PixelArea): void {
    geometry[0] = left;
    geometry[1] = top;
    geometry[2] = right - left;
    geometry[3] = bottom - top;
  }

  /** Targets are stored bottom row first, so v falls as y grows. */
  private mapPicture(out: Float32Array, at: number, picture: Picture): void {
    const { quad } = this;
    const { a, b, c, d } = this.canvas.view;
    const { width, height } = (picture.target as FilterTarget).texture;
    const u = picture.cellX / width;
    const v = 1 - picture.cellY / height;
    const perX = 1 / (picture.stepX * width);
    const perY = -1 / (picture.stepY * height);
    out[at] = u + (quad.left - picture.left) * perX;
    out[at + 1] = v + (quad.top - picture.top) * perY;
    out[at + 2] = (quad.right - quad.left) * perX;
    out[at + 3] = (quad.bottom - quad.top) * perY;
    out[at + 4] = u + 0.5 / width;
    out[at + 5] = v - (picture.rows - 0.5) / height;
    out[at + 6] = u + (picture.columns - 0.5) / width;
    out[at + 7] = v - 0.5 / height;
    out[at + 8] = a * perX;
    out[at + 9] = b * perY;
    out[at + 10] = c * perX;
    out[at + 11] = d * perY;
  }

  private mapFrame(out: Float32Array, at: number, { left, top, width, height }: Frame): void {
    const { quad } = this;
    const { a, b, c, d, e, f } = this.canvas.view;
    const determinant = a * d - b * c;
    const x = quad.left - e;
    const y = quad.top - f;
    const across = (quad.right - quad.left) / determinant;
    const down = (quad.bottom - quad.top) / determinant;
    out[at] = ((d * x - c * y) / determinant - left) / width;
    out[at + 1] = ((a * y - b * x) / determinant - top) / height;
    out[at + 2] = width;
    out[at + 3] = height;
    out[at + 4] = (d * across) / width;
    out[at + 5] = (-b * across) / height;
    out[at + 6] = (-c * down) / width;
    out[at + 7] = (a * down) / height;
    out[at + 8] = width * Math.sqrt(a * a + b * b);
    out[at + 9] = height * Math.sqrt(c * c + d * d);
  }
}

/** Tells a `StaticLayer` that is recording to draw its children in every frame, by a command that it cannot keep. */
export function refuseRecording({ writer }: Canvas, kind: CommandKind<PassCommand>): void {
  writer.list.add(kind, writer.state.clip, 'render target');
}
