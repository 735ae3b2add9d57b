import type { AtlasSlot } from '../atlas/texture.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import { RetainedBuffer } from '../buffers/retained-buffer.js';
import type { Canvas } from '../canvas.js';
import type { CommandKind } from '../commands/command.js';
import { CommandList } from '../commands/command-list.js';
import { QUADS, QuadsCommand } from '../commands/quads-command.js';
import { shaderChanges } from '../paint/material.js';
import { USES_FRAMES, USES_MIPMAPS, USES_RETAINED, USES_STYLES } from '../quads/quad-format.js';
import type { QuadWriter } from '../quads/quad-writer.js';
import { DrawState } from '../state/draw-state.js';
import { KeptMaterial } from './kept-material.js';
import { type Chunk, cutIntoChunks } from './quad-chunks.js';

/** While recording, nothing within this many pixels of the view is culled. */
const EXTENT = 2 ** 28;
/** Floats place a quad to 1/256 px within this many pixels of their origin. Beyond it, record again. */
const PRECISE_RANGE = 2 ** 16;
/** How far the zoom may drift before paths and rasterised art are recorded again. */
const ZOOM_SLACK = 1.3;
/** Drawing this many unseen quads is cheaper than another draw call. */
const MERGE_GAP = 256;

const WHITE = -1;

/** One recorded command. */
interface Part {
  command: QuadsCommand;
  material?: KeptMaterial;
  /** The pieces to cull by; null for a kind that is drawn whole. */
  chunks: Chunk[] | null;
}

/** Draw calls captured once, kept on the GPU, and replayed under any transform. */
export class Recording {
  /** False if it clipped, changed target or held retained quads: none of those can be replayed. */
  isReplayable = true;
  private readonly parts: Part[] = [];
  private readonly slots: AtlasSlot[];
  private readonly atlas: TextureAtlas;
  /** Quads are stored as `(point − origin) · scale`: in device pixels, from the middle of the view. */
  private readonly scale: number;
  private readonly originX: number;
  private readonly originY: number;
  private readonly dependsOnScale: boolean;
  private readonly isProvisional: boolean;
  private readonly view = new DrawState();

  constructor(canvas: Canvas, draw: () => void) {
    const { writer, stack } = canvas;
    const { list, recordedSlots, dependsOnScale, isProvisional } = writer;
    const { x, y } = canvas.getLocalClipBounds().center;
    const scale = writer.state.scale;
    this.atlas = writer.atlas;
    this.scale = scale;
    this.originX = x;
    this.originY = y;

    const start = shaderChanges();
    const slots = new Set<AtlasSlot>();
    const outer = stack.enter();
    const clip = stack.ownClip().setBox(-EXTENT, -EXTENT, EXTENT, EXTENT);
    clip.mask = 0;
    clip.target = null;
    writer.state.setTransform(scale, 0, 0, scale, -x * scale, -y * scale);
    writer.state.opacity = 256;
    writer.list = new CommandList((full) => this.keep(full));
    writer.recordedSlots = slots;
    writer.dependsOnScale = writer.isProvisional = false;
    try {
      draw();
      writer.list.flush('end of frame');
    } finally {
      writer.list = list;
      writer.recordedSlots = recordedSlots;
      stack.leave(outer);
    }
    for (const part of this.parts) part.material = new KeptMaterial(part.command.material, start);
    this.slots = [...slots];
    this.dependsOnScale = writer.dependsOnScale;
    this.isProvisional = writer.isProvisional;
    writer.dependsOnScale ||= dependsOnScale;
    writer.isProvisional ||= isProvisional;
  }

  /** Whether it can no longer be used at all: an image of it has left the atlas, or was about to change. */
  get isStale(): boolean {
    for (let i = 0; i < this.slots.length; i++) if (this.slots[i].owner === null) return true;
    return this.isProvisional;
  }

  /** Whether it is precise and sharp enough under the canvas's transform. */
  suits({ writer }: Canvas): boolean {
    if (writer.atlas !== this.atlas) return false;
    if (!this.isReplayable) return true;
    const { e, f, scale } = this.viewFrom(writer.state);
    if (Math.abs(e) + Math.abs(f) > PRECISE_RANGE) return false;
    return !this.dependsOnScale || (scale < ZOOM_SLACK && scale > 1 / ZOOM_SLACK);
  }

  replay({ writer }: Canvas): void {
    const { state } = writer;
    const view = this.viewFrom(state);
    const shrunk = Math.min(view.a ** 2 + view.b ** 2, view.c ** 2 + view.d ** 2) < 0.99;
    for (let i = 0; i < this.slots.length; i++) this.slots[i].lastUsed = this.atlas.frame;
    writer.state = view;
    for (let p = 0; p < this.parts.length; p++) {
      const { command: kept, material, chunks } = this.parts[p];
      if (material) kept.material = material.current;
      if (!chunks) {
        addReplay(writer, kept, shrunk);
        continue;
      }
      let command: QuadsCommand | undefined;
      for (let i = 0; i < chunks.length; i++) {
        const chunk = chunks[i];
        writer.setBox(chunk.left, chunk.top, chunk.right - chunk.left, chunk.bottom - chunk.top);
        if (!writer.isVisible()) continue;
        if (!command || chunk.first - command.first - command.count > MERGE_GAP) {
          command = addReplay(writer, kept, shrunk);
          command.first = chunk.first;
        }
        command.count = chunk.first + chunk.count - command.first;
      }
    }
    writer.state = state;
  }

  dispose(): void {
    for (const { command } of this.parts) {
      command.quads.isDisposed = true;
      command.dispose();
    }
  }

  /** The state that takes stored quads to the screen. */
  private viewFrom(state: DrawState): DrawState {
    this.view.copy(state);
    this.view.multiply(1 / this.scale, 0, 0, 1 / this.scale, this.originX, this.originY);
    return this.view;
  }

  private keep(list: CommandList): void {
    const quads = RetainedBuffer.copyOf(list.quads);
    for (const command of list.commands.slice(0, list.length)) {
      const { left, top, right, bottom } = command.clip;
      const isPlain =
        command instanceof QuadsCommand &&
        !(command.features & USES_RETAINED) &&
        right - left + bottom - top === 4 * EXTENT;
      const kept =
        isPlain && this.isReplayable ? (command.kind === QUADS ? new QuadsCommand() : command.retain()) : null;
      if (!isPlain || !kept) {
        this.isReplayable = false;
        return;
      }
      const { kind, material, texture, features, first, count } = command;
      Object.assign(kept, { kind, material, texture, features, first, count, quads });
      // Records are found by their place in the buffer, so a command that has any stays in order.
      const canReorder = !(features & (USES_STYLES | USES_FRAMES));
      this.parts.push({
        command: kept,
        chunks: kind === QUADS ? cutIntoChunks(quads, first, count, canReorder) : null,
      });
    }
  }
}

/** Appends a command that draws all of `kept` under the writer's state. */
function addReplay({ list, state }: QuadWriter, kept: QuadsCommand, isShrunk: boolean): QuadsCommand {
  const command = list.add(kept.kind as CommandKind<QuadsCommand>, state.clip, 'retained buffer');
  command.placeUnder(state, WHITE);
  command.features |= kept.features | (isShrunk && kept.texture ? USES_MIPMAPS : 0);
  command.material = kept.material;
  command.texture = kept.texture;
  command.quads = kept.quads;
  command.first = kept.first;
  command.count = kept.count;
  command.replayFrom(kept);
  return command;
}
