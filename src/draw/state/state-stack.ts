import type { Color } from '../../math/color.js';
import type { Texture } from '../atlas/texture.js';
import type { Placement, QuadWriter } from '../quads/quad-writer.js';
import { Clip, DrawState } from './draw-state.js';

const MAX_SAVES = 8192;

/** The saved states of a canvas. States and clips are pooled, so a frame allocates none. */
export class StateStack {
  depth = 0;
  /** `pop` stops here, so one component's stray `restore` cannot undo its parent's transform. */
  floor = 0;
  private readonly states: DrawState[];
  private readonly clips: Clip[] = [];
  private clipsUsed = 0;

  constructor(readonly writer: QuadWriter) {
    this.states = [writer.state];
  }

  /** Empties the stack for a new frame. */
  reset(): void {
    this.floor = this.clipsUsed = 0;
    this.popTo(0);
  }

  push(): void {
    if (this.depth === MAX_SAVES) throw new RangeError(`save() was called ${MAX_SAVES} times with no restore().`);
    const depth = ++this.depth;
    this.states[depth] ??= new DrawState();
    const state = this.states[depth];
    state.copy(this.writer.state);
    this.writer.state = state;
  }

  pop(): void {
    if (this.depth > this.floor) this.popTo(this.depth - 1);
  }

  /** Saves, and guards what is saved until `leave` is given the result. */
  enter(): number {
    const outer = this.floor;
    this.push();
    this.floor = this.depth;
    return outer;
  }

  /** Undoes `enter`, and every `save` since. */
  leave(outer: number): void {
    this.popTo(this.floor - 1);
    this.floor = outer;
  }

  /** Gives the current state a clip of its own to change. */
  ownClip(): Clip {
    const { state } = this.writer;
    this.clips[this.clipsUsed] ??= new Clip();
    state.clip = Object.assign(this.clips[this.clipsUsed++], state.clip);
    return state.clip;
  }

  /** Aims at the whole of `target` (null for the screen), with no transform, and clears it if asked. */
  retarget(target: Texture | null, width: number, height: number, clear: Color | null): void {
    const { state, list } = this.writer;
    const clip = this.ownClip().setBox(0, 0, width, height);
    clip.target = target;
    clip.mask = clip.writesMask = 0;
    if (!target) clip.masksInUse = 0;
    state.setTransform(1, 0, 0, 1, 0, 0);
    state.opacity = 256;
    if (clear) list.clear(clip, clear, 'render target');
  }

  /** Moves the origin to the top-left corner of a placed box, and turns and scales with it. */
  place(placement: Placement): void {
    const { state, turn } = this.writer;
    const { a, b, c, d } = state;
    const { position, size, scale, anchor } = placement;
    turn.set(placement);
    state.a = (a * turn.cos + c * turn.sin) * scale.x;
    state.b = (b * turn.cos + d * turn.sin) * scale.x;
    state.c = (c * turn.cos - a * turn.sin) * scale.y;
    state.d = (d * turn.cos - b * turn.sin) * scale.y;
    const x = size.x * anchor.x;
    const y = size.y * anchor.y;
    state.e = a * position.x + c * position.y + state.e - state.a * x - state.c * y;
    state.f = b * position.x + d * position.y + state.f - state.b * x - state.d * y;
  }

  private popTo(depth: number): void {
    this.depth = depth;
    this.writer.state = this.states[depth];
  }
}
