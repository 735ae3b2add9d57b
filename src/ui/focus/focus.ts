import { nodeOf } from '../../components/tree/node-access.js';
import type { Rect } from '../../math/rect.js';
import { Signal } from '../../math/signal.js';
import { compareInTree } from '../access/tree-order.js';
import { isScroller } from '../access/twin.js';
import type { Twins } from '../access/twins.js';
import { type Focusable, isReachable, type Modal, twinOf } from './focusable.js';
import { controlNearest } from './nearest-control.js';

/** @internal Which control of a game has the focus, and where that goes when controls come, go or are covered. */
export class Focus {
  current: Focusable | null = null;
  /** False from a pointer's press until the next key or pad button. */
  showsRing = true;
  /** Counts presses of Escape, which hide tooltips. */
  escapes = 0;
  /** Asks the page to follow: to the current control, or else to the dialog, or else to the canvas. */
  readonly onMoved = new Signal();
  readonly controls = new Set<Focusable>();
  readonly #twins: Twins;
  readonly #modals: Modal[] = [];
  /** The controls with `autofocus`, and whether each was live at the last look. */
  readonly #starters: { control: Focusable; wasLive: boolean }[] = [];
  /** Those that had the focus when they were covered, the latest last. */
  readonly #covered: Focusable[] = [];
  /** It asked for the focus before it could have it. */
  #waiting: Focusable | null = null;
  /** Where the focused control was when it was hidden, disabled or removed. */
  #lostAt: Rect | null = null;
  #enteredModal: Modal | null = null;

  constructor(twins: Twins) {
    this.#twins = twins;
  }

  /** The front dialog. */
  get modal(): Modal | null {
    return this.#modals.length > 0 ? this.#modals[this.#modals.length - 1] : null;
  }

  /** Whether a dialog or a control with `autofocus` is showing. A menu keeps the focus through taps. */
  get isMenu(): boolean {
    return this.modal !== null || this.#starters.some(({ control }) => control._twin?.isLive);
  }

  /** The controls that can have the focus now, in reading order. */
  get reachable(): Focusable[] {
    this.#twins.refresh();
    return [...this.controls].filter(isReachable).sort((a, b) => compareInTree(nodeOf(a), nodeOf(b)));
  }

  add(control: Focusable): void {
    this.controls.add(control);
    if (control.autofocus) this.#starters.push({ control, wasLive: false });
  }

  /** Call it while the control still has its twin. */
  remove(control: Focusable): void {
    this.controls.delete(control);
    discard(this.#starters, (starter) => starter.control === control);
    discard(this.#covered, (other) => other === control);
    if (this.#waiting === control) this.#waiting = null;
    if (this.current !== control) return;
    this.#lostAt = twinOf(control).bounds;
    this.set(null);
  }

  /** Opens or closes a dialog. What is behind it is covered at once, though the dialog has yet to mount. */
  setModal(modal: Modal, isOpen: boolean): void {
    discard(this.#modals, (other) => other === modal);
    if (isOpen) this.#modals.push(modal);
    this.#twins.modal = this.modal && nodeOf(this.modal);
    this.#enteredModal = null;
  }

  /** Gives a control the focus now, or as soon as it can have it. */
  request(control: Focusable): void {
    this.#twins.refresh();
    if (isReachable(control)) this.moveTo(control);
    else this.#waiting = control;
  }

  release(control: Focusable): void {
    if (this.#waiting === control) this.#waiting = null;
    if (this.current === control) this.moveTo(null);
  }

  /** A pointer has pressed a control. Outside a menu that leaves the keys with the game. */
  notePress(control: Focusable): void {
    this.showsRing = false;
    this.set(this.isMenu ? control : null);
  }

  /** Moves the focus, scrolls it into view, and takes the page's focus along. */
  moveTo(control: Focusable | null): void {
    this.set(control);
    if (this.current !== control) return;
    if (control) for (const view of control.ancestors()) if (isScroller(view)) view.reveal(control);
    this.#twins.refresh();
    this.onMoved.emit();
  }

  /** Only changes which control has it. */
  set(control: Focusable | null): void {
    const before = this.current;
    if (control) this.#waiting = this.#lostAt = null;
    if (control === before) return;
    this.current = control;
    before?._noteFocus(false);
    if (this.current === control) control?._noteFocus(true);
  }

  /** Catches up with the twins' last refresh. While nothing has changed, it allocates nothing. */
  settle(): void {
    const { current } = this;
    if (current && !isReachable(current)) {
      if (twinOf(current).isCovered) this.#covered.push(current);
      else this.#lostAt = twinOf(current).bounds;
      this.set(null);
    }
    const starter = this.#findNewStarter();
    const uncovered = this.#findUncovered();
    const lostAt = this.#lostAt;
    const { modal } = this;
    this.#lostAt = null;
    if (this.#waiting && isReachable(this.#waiting)) this.moveTo(this.#waiting);
    else if (uncovered && !this.current) this.moveTo(uncovered);
    else if (starter) this.moveTo(isReachable(starter) ? starter : (this.reachable[0] ?? null));
    else if (lostAt && !this.current && this.isMenu) {
      // With no scrolling: a list removes rows while the wheel turns.
      this.set(controlNearest(lostAt, this.reachable));
      this.onMoved.emit();
    } else if (!this.current && modal !== this.#enteredModal && modal?._twin?.isLive) {
      this.moveTo(this.reachable[0] ?? null);
    }
    if (modal?._twin?.isLive) this.#enteredModal = modal;
  }

  #findNewStarter(): Focusable | null {
    let found: Focusable | null = null;
    for (let i = 0; i < this.#starters.length; i++) {
      const starter = this.#starters[i];
      const { isLive } = twinOf(starter.control);
      if (isLive && !starter.wasLive) found ??= starter.control;
      starter.wasLive = isLive;
    }
    return found;
  }

  #findUncovered(): Focusable | null {
    let found: Focusable | null = null;
    for (let i = this.#covered.length - 1; i >= 0; i--) {
      const control = this.#covered[i];
      if (!twinOf(control).isLive) continue;
      this.#covered.splice(i, 1);
      if (control.isEnabled) found ??= control;
    }
    return found;
  }
}

function discard<T>(list: T[], test: (item: T) => boolean): void {
  const index = list.findIndex(test);
  if (index >= 0) list.splice(index, 1);
}
