import type { Color } from '../../math/color.js';
import type { Texture } from '../atlas/texture.js';
import { WordBuffer } from '../buffers/word-buffer.js';
import { type Material, PLAIN_MATERIALS } from '../paint/material.js';
import { MAX_QUADS, QUAD_WORDS, QUADS_PER_ROW } from '../quads/quad-format.js';
import type { Clip } from '../state/draw-state.js';
import { CLEAR } from './clear-command.js';
import type { BatchEnd, Command, CommandKind } from './command.js';
import { QUADS, type QuadsCommand } from './quads-command.js';

/** Names a stream beside the quads, such as the vertices of meshes. */
export interface StreamFormat {
  readonly rowWords: number;
}

/** Gathers a frame's commands, and its quads in one buffer. A new command starts only where GL state must change. */
export class CommandList {
  readonly quads = new WordBuffer(QUADS_PER_ROW * QUAD_WORDS);
  /** Only the first `length` belong to this frame. */
  readonly commands: Command[] = [];
  length = 0;
  /** Slots of `quads` written so far. */
  quadCount = 0;
  /** Slots that fit before `prepare` must be called. */
  capacity = QUADS_PER_ROW;
  /** What the open command has needed so far. */
  features = 0;
  /** A plain paint with this texture and this clip can append without calling `prepare`. */
  fastTexture: Texture | null = null;
  fastClip: Clip | null = null;
  /** Runs before the commands are submitted, and may add to them. Whoever replaces one calls it too, and puts it back. */
  beforeSubmit: (() => void) | null = null;
  /** Holds commands that go before all of these. */
  declare prelude: { prependTo(list: CommandList): void } | undefined;
  /** The command that quads are joining. */
  open: QuadsCommand | null = null;
  private readonly pools = new Map<CommandKind, { commands: Command[]; used: number }>();
  private readonly streams = new Map<StreamFormat, WordBuffer>();

  /** `submit` draws what was gathered: at the end of the frame, or early when a buffer is full. */
  constructor(private readonly submit: (list: CommandList) => void) {}

  /** Makes sure that the open command suits this draw and has room for `slots` more. */
  prepare(texture: Texture | null, material: Material, clip: Clip, slots: number): void {
    if (texture && texture === clip.target) throw new Error('A RenderTexture cannot be drawn into itself.');
    if (this.quadCount + slots > this.capacity) {
      if (this.quadCount + slots > MAX_QUADS) this.flush('buffer full');
      this.quads.grow((this.quadCount + slots) * QUAD_WORDS);
      this.capacity = Math.min(MAX_QUADS, this.quads.words.length / QUAD_WORDS);
    }
    const reason = this.open && conflict(this.open, texture, material, clip);
    if (reason) this.close(reason);
    const command = this.open ?? this.start(QUADS, material, clip, this.quadCount);
    command.texture ??= texture;
    const isPlain = material === PLAIN_MATERIALS.normal;
    this.fastTexture = isPlain ? command.texture : null;
    this.fastClip = isPlain ? clip : null;
  }

  /** After `prepare`: makes the open command one of a kind that draws more than quads, and keeps the quads so far. */
  widen<C extends QuadsCommand>(kind: CommandKind<C>): C {
    const open = this.open as QuadsCommand;
    if (open.kind === kind) return open as C;
    this.length--;
    const command = this.start(kind, open.material, open.clip, open.first);
    command.texture = open.texture;
    open.release();
    return command;
  }

  /** Ends the open command, for `reason`, and appends one of another kind for the caller to fill in. */
  add<C extends Command>(kind: CommandKind<C>, clip: Clip, reason: BatchEnd): C {
    this.close(reason);
    return this.take(kind, clip);
  }

  /** Fills the clip's box with `color`, in place of what is there. */
  clear(clip: Clip, color: Color, reason: BatchEnd): void {
    this.add(CLEAR, clip, reason).color = color;
  }

  /** This list's stream of a format. It is uploaded with the quads, and emptied with them. */
  streamOf(format: StreamFormat): WordBuffer {
    const stream = this.streams.get(format) ?? new WordBuffer(format.rowWords);
    this.streams.set(format, stream);
    return stream;
  }

  /** Submits all that was gathered, and starts again. */
  flush(reason: BatchEnd): void {
    this.close(reason);
    this.beforeSubmit?.();
    this.prelude?.prependTo(this);
    this.quads.replace(this.quadCount * QUAD_WORDS);
    try {
      this.submit(this);
    } finally {
      for (let i = 0; i < this.length; i++) this.commands[i].release();
      this.quadCount = this.length = 0;
      this.pools.forEach(emptyPool);
      this.streams.forEach(emptyStream);
    }
  }

  /** Ends the open command, if there is one. */
  close(reason: BatchEnd): void {
    const command = this.open;
    if (!command) return;
    command.count = this.quadCount - command.first;
    command.features = this.features;
    command.endedBy = reason;
    command.finish();
    this.features = 0;
    this.open = this.fastTexture = this.fastClip = null;
  }

  private start<C extends QuadsCommand>(kind: CommandKind<C>, material: Material, clip: Clip, first: number): C {
    const command = this.take(kind, clip);
    command.material = material;
    command.quads = this.quads;
    command.first = first;
    this.open = command;
    return command;
  }

  private take<C extends Command>(kind: CommandKind<C>, clip: Clip): C {
    let pool = this.pools.get(kind);
    if (!pool) {
      pool = { commands: [], used: 0 };
      this.pools.set(kind, pool);
    }
    pool.commands[pool.used] ??= kind.createCommand();
    const command = pool.commands[pool.used++] as C;
    command.kind = kind;
    command.clip = clip;
    this.commands[this.length++] = command;
    return command;
  }
}

function emptyPool(pool: { used: number }): void {
  pool.used = 0;
}

function emptyStream(stream: WordBuffer): void {
  stream.replace(0);
}

function conflict(open: QuadsCommand, texture: Texture | null, material: Material, clip: Clip): BatchEnd | null {
  if (open.clip.target !== clip.target) return 'render target';
  if (!open.clip.coversAs(clip)) return 'clip';
  if (open.material !== material) return open.material.effect === material.effect ? 'blend mode' : 'shader';
  return texture && open.texture && texture !== open.texture ? 'texture' : null;
}
