import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { nodeOf, setRole, watchDescendants } from '../components/tree/node-access.js';
import { DRAWS_CHILDREN } from '../components/tree/tree-node.js';
import { renderChildren } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { Recording } from '../draw/retained/recording.js';

/** One for each camera whose zoom or place needs its own. */
const MAX_RECORDINGS = 4;

/**
 * Scenery that does not change. Its children are drawn once into GPU memory and replayed under any camera, so
 * they cost nothing per frame: they are not updated, and their `render` is not called again. It records anew
 * when a descendant is added or removed. Children that clip cannot be recorded, and make it draw every frame.
 */
export class StaticLayer<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  readonly #recordings: Recording[] = [];
  #stopListening: (() => void) | undefined;
  #recordedDebug = false;

  constructor(options?: PositionComponentOptions) {
    super(options);
    setRole(this, DRAWS_CHILDREN);
  }

  /** Records again at the next frame. Call it after changing a child. */
  invalidate(): void {
    while (this.#recordings.length > 0) this.#recordings.pop()?.dispose();
  }

  /** Runs its own `update`, and none of its children's. */
  override updateTree(dt: number): void {
    this.update(dt);
  }

  /** @internal */
  override _mount(): void {
    this.#stopListening = watchDescendants(
      this,
      () => this.#recordings.length > 0,
      () => this.invalidate(),
    );
  }

  /** @internal */
  override _unmount(): void {
    this.#stopListening?.();
    this.invalidate();
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    if (!(canvas.view.scale > 0)) return;
    if (this.#recordedDebug !== this.debugMode) this.invalidate();
    // Inside another static layer, it is simply part of that one's recording.
    const recording = canvas.isRecording ? undefined : this.#recordingFor(canvas);
    if (recording?.isReplayable) recording.replay(canvas);
    else renderChildren(nodeOf(this), canvas);
  }

  #recordingFor(canvas: Canvas): Recording {
    const recordings = this.#recordings;
    for (let i = recordings.length - 1; i >= 0; i--) {
      if (recordings[i].isStale) recordings.splice(i, 1)[0].dispose();
      else if (recordings[i].suits(canvas)) return recordings[i];
    }
    return this.#record(canvas);
  }

  #record(canvas: Canvas): Recording {
    const recording = new Recording(canvas, () => renderChildren(nodeOf(this), canvas));
    this.#recordedDebug = this.debugMode;
    if (this.#recordings.push(recording) > MAX_RECORDINGS) this.#recordings.shift()?.dispose();
    return recording;
  }
}
