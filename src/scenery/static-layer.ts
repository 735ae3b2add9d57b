import { type Component, componentOf } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { nodeOf, reportError, setRole, treeOf } from '../components/tree/node-access.js';
import { DRAWS_CHILDREN, OWN_RENDER, OWN_RENDER_TREE, type TreeNode } from '../components/tree/tree-node.js';
import { renderChildren } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { Recording } from '../draw/retained/recording.js';

/** One for each camera whose zoom or place needs its own. */
const MAX_RECORDINGS = 4;

/**
 * Scenery that does not change. Its children are drawn once into GPU memory and replayed under any camera, so
 * they cost nothing per frame: they are not updated, and their `render` is not called again. It records anew
 * when a descendant is added or removed. Children that clip cannot be recorded, and make it draw every frame.
 * Effects and timers that are added to the layer itself do run, so it can be moved, turned and scaled.
 */
export class StaticLayer<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  readonly #recordings: Recording[] = [];
  #stops: (() => void)[] = [];
  /** Its effects and timers; null when they have to be found again. */
  #running: Component[] | null = null;
  #recordedDebug = false;

  constructor(options?: PositionComponentOptions) {
    super(options);
    setRole(this, DRAWS_CHILDREN);
  }

  /** Records again at the next frame. Call it after changing a child. */
  invalidate(): void {
    while (this.#recordings.length > 0) this.#recordings.pop()?.dispose();
  }

  /** Runs its own `update`, and its effects and timers, but no other child. */
  override updateTree(dt: number): void {
    this.update(dt);
    this.#running ??= nodeOf(this).childNodes().filter(isEffectOrTimer).map(componentOf);
    const running = this.#running;
    for (let i = 0; i < running.length; i++) {
      try {
        running[i].updateTree(dt);
      } catch (error) {
        reportError(running[i], error, 'update');
      }
    }
  }

  /** @internal */
  override _mount(): void {
    const { onMounted, onUnmounted } = treeOf(this);
    this.#running = null;
    this.#stops = [onMounted, onUnmounted].map((signal) => signal.listen((node) => this.#notice(node)));
  }

  /** @internal */
  override _unmount(): void {
    for (const stop of this.#stops) stop();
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

  /** Hears of each component of the game that mounts or leaves. */
  #notice(node: TreeNode): void {
    const own = nodeOf(this);
    if (node.parent === own && isEffectOrTimer(node)) this.#running = null;
    if (this.#recordings.length === 0) return;
    let above = node.parent;
    while (above && above !== own) above = above.parent;
    if (above && (node.flags & (OWN_RENDER | OWN_RENDER_TREE) || !isEffectOrTimer(node))) this.invalidate();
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

/** By a mark, since `instanceof` would bring the code of effects to every game that has a layer. */
function isEffectOrTimer({ owner }: TreeNode): boolean {
  return (owner as { _runsOnStaticLayer?: boolean })._runsOnStaticLayer === true;
}
