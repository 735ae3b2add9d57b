import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { paintOf, reportRejection, setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import type { ArtFit, ArtFrame } from '../draw/images/art-frame.js';
import type { Anchor } from '../math/anchor.js';
import { checkChoice, checkFinite, checkInstance, checkNonNegative, refuse } from '../math/checks.js';
import { RiveFile } from './rive-file.js';
import { findInput } from './rive-inputs.js';
import { RivePointers } from './rive-pointers.js';
import { RiveScene } from './rive-scene.js';
import type { RiveEvent, RiveInput } from './signals.js';

/** The settings of a {@link RiveComponent}. With no size, it takes the artboard's. */
export interface RiveComponentOptions extends PaintedComponentOptions {
  /** Shared, and not disposed with the component. */
  file: RiveFile;
  /** Default: the file's first. */
  artboard?: string;
  /** The state machine to run. Default: the first, or if there is none, the first animation. */
  stateMachineName?: string;
  /** An animation to play, in place of a state machine. */
  animationName?: string;
  /** Default `'contain'`. */
  fit?: ArtFit;
  /** The point that the artboard and the component's box share. Default: the centre. */
  alignment?: Anchor;
}

/**
 * Plays an artboard of a Rive file in its box, and passes pointer input to the state machine's listeners.
 * Removing it frees its wasm memory; if it is added again, it starts afresh.
 */
export class RiveComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  readonly file: RiveFile;
  /** The artboard's, in the file's order. */
  readonly animationNames: readonly string[];
  /** The artboard's, in the file's order. */
  readonly stateMachineNames: readonly string[];
  /** While false, it holds still. */
  playing = true;
  readonly #artboard: number;
  readonly #frame: ArtFrame;
  readonly #listens: boolean;
  #scene: RiveScene | null = null;
  #pointers: RivePointers | null = null;
  #stateMachineName: string | null = null;
  #animationName: string | null = null;

  constructor(options: RiveComponentOptions) {
    super(options);
    const file = checkInstance('file', options?.file, RiveFile, 'a RiveFile');
    const { artboard = file.artboardNames[0], stateMachineName, animationName, fit, alignment } = options;
    setRole(this, TICKS);
    this.file = file;
    this.#artboard = file.artboardNames.indexOf(checkChoice('artboard', artboard, file.artboardNames));
    // A copy only to learn from, so that a component which is never added holds no wasm memory.
    const scene = new RiveScene(file, this.#artboard);
    this.#frame = scene.frame;
    this.#listens = scene.hasListeners();
    this.animationNames = scene.animationNames;
    this.stateMachineNames = scene.stateMachineNames;
    scene.dispose();
    if (!options.size) this.size = { x: this.#frame.artWidth, y: this.#frame.artHeight };
    if (fit !== undefined) this.fit = fit;
    if (alignment !== undefined) this.alignment = alignment;
    const machine = stateMachineName ?? (animationName === undefined ? this.stateMachineNames[0] : undefined);
    const animation = animationName ?? this.animationNames[0];
    if (machine !== undefined) this.playStateMachine(machine);
    else if (animation !== undefined) this.playAnimation(animation);
  }

  /** Runs for each event that the state machine fires. */
  onEvent(_event: RiveEvent): void {}

  /** Runs for each state that the state machine enters, with the name of that state's animation. */
  onStateChange(_stateName: string): void {}

  /** Runs when an animation that does not loop reaches its end. */
  onComplete(_animationName: string): void {}

  /** See {@link RiveComponentOptions.fit}. */
  get fit(): ArtFit {
    return this.#frame.fit;
  }
  set fit(value: ArtFit) {
    this.#frame.fit = value;
  }

  /** See {@link RiveComponentOptions.alignment}. */
  get alignment(): Anchor {
    return this.#frame.alignment;
  }
  set alignment(value: Anchor) {
    this.#frame.alignment = value;
  }

  /** The state machine that runs, or null. */
  get stateMachineName(): string | null {
    return this.#stateMachineName;
  }

  /** The animation that plays in place of a state machine, or null. */
  get animationName(): string | null {
    return this.#animationName;
  }

  /** Those of the running state machine, then the properties of the artboard's view model. */
  get inputs(): RiveInput[] {
    return this.#live().inputs.map(({ name, type }) => ({ name, type }));
  }

  /** Runs a state machine from its entry, with its inputs at their defaults. */
  playStateMachine(name: string): void {
    this.#stateMachineName = checkChoice('The state machine', name, this.stateMachineNames);
    this.#animationName = null;
    this.#start(0);
  }

  /** Plays an animation from its start, taking over from the one before in `mixSeconds` (default 0). */
  playAnimation(name: string, { mixSeconds = 0 }: { mixSeconds?: number } = {}): void {
    checkNonNegative('mixSeconds', mixSeconds);
    this.#animationName = checkChoice('The animation', name, this.animationNames);
    this.#stateMachineName = null;
    this.#start(mixSeconds);
  }

  /** The value of an input. */
  getInput(name: string): boolean | number | string {
    return findInput(this.#live().inputs, name, false).cell.value as boolean | number | string;
  }

  /** Sets an input to a value of its type. It takes effect at the next tick. */
  setInput(name: string, value: boolean | number | string): void {
    const { type, cell } = findInput(this.#live().inputs, name, false);
    if (typeof value !== type) refuse(`The input "${name}"`, `a ${type}`, value);
    cell.value = typeof value === 'number' ? checkFinite(name, value) : value;
  }

  /** Fires a trigger. It takes effect at the next tick. */
  fire(name: string): void {
    findInput(this.#live().inputs, name, true).fire();
  }

  /** Removes it, and frees its wasm memory at once. */
  dispose(): void {
    this.removeFromParent();
    this.#scene?.dispose();
  }

  override render(canvas: Canvas): void {
    const scene = this.#shown();
    if (!scene || !(this.width > 0 && this.height > 0)) return;
    if (scene.isFresh) scene.advance(0);
    scene.surface.draw(canvas, scene, paintOf(this) ?? canvas.plainPaint);
  }

  /** @internal */
  override _mount(): void {
    if (this.#listens) this.#pointers ??= new RivePointers(this, () => this.#shown());
  }

  /** @internal A move to another parent unmounts it too, and must not start it afresh. */
  override _unmount(): void {
    queueMicrotask(() => this.isMounted || this.#scene?.dispose());
  }

  /** @internal */
  override _tick(dt: number): void {
    const scene = this.#shown();
    if (!scene || !this.playing) return;
    this.#pointers?.settle();
    const { isFinished, events, enteredStates } = scene;
    scene.advance(dt);
    const finished = scene.isFinished && !isFinished ? this.#animationName : null;
    if (events.length > 0) for (const event of events.splice(0)) reportRejection(this, this.onEvent(event), 'update');
    if (enteredStates.length > 0)
      for (const name of enteredStates.splice(0)) reportRejection(this, this.onStateChange(name), 'update');
    if (finished !== null) reportRejection(this, this.onComplete(finished), 'update');
  }

  #start(mixSeconds: number): void {
    const scene = this.#scene;
    if (!scene || scene.isDisposed) return;
    if (this.#stateMachineName !== null) scene.playMachine(this.#stateMachineName);
    if (this.#animationName !== null) scene.playAnimation(this.#animationName, mixSeconds);
  }

  #live(): RiveScene {
    if (this.#scene && !this.#scene.isDisposed) return this.#scene;
    this.#scene = new RiveScene(this.file, this.#artboard, this.#frame);
    this.#start(0);
    return this.#scene;
  }

  /** The scene, laid out in the box. Null if it has been freed and should stay so. */
  #shown(): RiveScene | null {
    if (this.file.isDisposed || (this.#scene?.isDisposed && (this.isRemoving || !this.isMounted))) return null;
    const scene = this.#live();
    if (this.#frame.resize(this.width, this.height)) scene.version++;
    return scene;
  }
}
