import type {
  Artboard,
  LinearAnimationInstance,
  RiveCanvas,
  StateMachineInstance,
  ViewModelInstance,
  WrappedRenderer,
} from '@rive-app/canvas-advanced';
import { type RasterArt, RasterSurface } from '../assets/raster-surface.js';
import { ArtFrame } from '../draw/images/art-frame.js';
import type { Matrix } from '../math/matrix.js';
import type { RiveFile } from './rive-file.js';
import { type LiveInput, machineInputs, modelInputs } from './rive-inputs.js';
import type { RiveEvent } from './signals.js';

/** The runtime's declarations have `transform` take a matrix, but its Canvas 2D renderer takes six numbers. */
type Renderer = WrappedRenderer & Pick<CanvasRenderingContext2D, 'transform'>;

/** One copy of an artboard and what plays on it: all of a component that lives in wasm memory. */
export class RiveScene implements RasterArt {
  version = 0;
  readonly left = 0;
  readonly top = 0;
  readonly frame: ArtFrame;
  readonly surface: RasterSurface;
  readonly animationNames: string[];
  readonly stateMachineNames: string[];
  machine: StateMachineInstance | null = null;
  inputs: LiveInput[] = [];
  /** What the state machine has reported and nobody has taken yet. */
  readonly events: RiveEvent[] = [];
  readonly enteredStates: string[] = [];
  /** What plays has not been applied to the artboard yet. */
  isFresh = true;
  isFinished = false;
  isDisposed = false;
  private readonly runtime: RiveCanvas;
  private readonly artboard: Artboard;
  private readonly model: ViewModelInstance | null;
  private animation: LinearAnimationInstance | null = null;
  private outgoing: LinearAnimationInstance | null = null;
  private mixSeconds = 0;
  private mixed = 0;
  private renderer: Renderer | null = null;

  constructor(
    private readonly file: RiveFile,
    index: number,
    frame?: ArtFrame,
  ) {
    const { native } = file;
    if (!native) throw new Error(`The Rive file ${file.url.slice(0, 200)} has been disposed.`);
    const artboard = native.artboardByIndex(index);
    this.runtime = file.runtime;
    this.artboard = artboard;
    this.frame = frame ?? new ArtFrame(artboard.width, artboard.height);
    this.surface = new RasterSurface(file.url);
    this.animationNames = namesOf(artboard.animationCount(), (i) => artboard.animationByIndex(i));
    this.stateMachineNames = namesOf(artboard.stateMachineCount(), (i) => artboard.stateMachineByIndex(i));
    this.model =
      native.viewModelCount() > 0 ? (native.defaultArtboardViewModel(artboard)?.defaultInstance() ?? null) : null;
    if (this.model) artboard.bindViewModelInstance(this.model);
    this.stop();
    artboard.advance(0);
    file.users.add(this);
  }

  get width(): number {
    return this.frame.width;
  }

  get height(): number {
    return this.frame.height;
  }

  /** Whether any of its state machines listens to a pointer. */
  hasListeners(): boolean {
    return this.stateMachineNames.some((name) => {
      const machine = this.makeMachine(name);
      const listens = this.runtime.hasListeners(machine);
      machine.delete();
      return listens;
    });
  }

  playMachine(name: string): void {
    this.stop();
    this.machine = this.makeMachine(name);
    if (this.model) this.machine.bindViewModelInstance(this.model);
    this.inputs = [...machineInputs(this.runtime, this.machine), ...this.inputs];
  }

  playAnimation(name: string, mixSeconds: number): void {
    const outgoing = mixSeconds > 0 ? this.animation : null;
    if (outgoing) this.animation = null;
    this.stop();
    this.outgoing = outgoing;
    this.animation = new this.runtime.LinearAnimationInstance(this.artboard.animationByName(name), this.artboard);
    this.mixSeconds = mixSeconds;
    this.mixed = 0;
  }

  advance(dt: number): void {
    const { machine, animation, outgoing, artboard } = this;
    this.isFresh = false;
    if (machine) this.advanceMachine(machine, dt);
    else {
      this.mixed += dt;
      const mix = this.mixed >= this.mixSeconds ? 1 : this.mixed / this.mixSeconds;
      if (mix < 1) {
        outgoing?.advance(dt);
        outgoing?.apply(1);
      }
      if (animation && !animation.advance(dt) && dt > 0) this.isFinished = true;
      animation?.apply(mix);
      artboard.advance(dt);
    }
    if (artboard.didChange()) this.version++;
  }

  paint(context: CanvasRenderingContext2D, m: Readonly<Matrix>): void {
    const { frame } = this;
    this.renderer ??= this.runtime.makeRenderer(context.canvas) as Renderer;
    const { renderer } = this;
    renderer.beginFrame(false);
    renderer.save();
    renderer.transform(m[0], m[1], m[2], m[3], m[4], m[5]);
    renderer.transform(frame.scaleX, 0, 0, frame.scaleY, frame.offsetX, frame.offsetY);
    this.artboard.draw(renderer);
    renderer.restore();
    // Until this call, the renderer has only queued its drawing.
    this.runtime.resolveAnimationFrame();
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.stop();
    this.artboard.delete();
    this.model?.unref();
    this.renderer?.delete();
    this.surface.release();
    this.file.users.delete(this);
  }

  private advanceMachine(machine: StateMachineInstance, dt: number): void {
    // Advancing clears the events, also those that a pointer has fired since the last time.
    for (let i = 0; i < machine.reportedEventCount(); i++) {
      const { name = '', properties = {} } = machine.reportedEventAt(i) ?? {};
      this.events.push({ name, properties });
    }
    machine.advanceAndApply(dt);
    for (let i = 0; i < machine.stateChangedCount(); i++) this.enteredStates.push(machine.stateChangedNameByIndex(i));
  }

  private makeMachine(name: string): StateMachineInstance {
    return new this.runtime.StateMachineInstance(this.artboard.stateMachineByName(name), this.artboard);
  }

  private stop(): void {
    this.machine?.delete();
    this.animation?.delete();
    this.outgoing?.delete();
    this.machine = this.animation = this.outgoing = null;
    this.inputs = this.model ? modelInputs(this.model) : [];
    this.isFresh = true;
    this.isFinished = false;
  }
}

function namesOf(length: number, itemAt: (index: number) => { name: string }): string[] {
  return Array.from({ length }, (_, index) => itemAt(index).name);
}
