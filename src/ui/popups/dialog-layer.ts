import type { Component } from '../../components/component.js';
import { HOVER } from '../../components/input/handler-kinds.js';
import { nodeOf, treeOf } from '../../components/tree/node-access.js';
import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import { hostOf } from '../../input/input-host.js';
import { Deferred } from '../../math/deferred.js';
import { ControlSet } from '../controls/control-set.js';
import { type Clock, Eased } from '../controls/eased.js';
import type { Modal } from '../focus/focusable.js';
import { activeElement } from '../focus/page-focus.js';
import { Box } from '../layout/box.js';
import { themeOf } from '../theme/inherited-theme.js';
import { TopLayer } from './top-layer.js';

/** @internal One showing of a dialog: it dims the game, takes every pointer, and holds the focus until it is closed. */
export class DialogLayer extends TopLayer {
  readonly closed = new Deferred();
  /** What it was closed with. */
  result: unknown;
  isOpen = true;
  override readonly _keepsPointer = true;
  readonly #dialog: Modal;
  readonly #set: ControlSet;
  readonly #fade = new Eased();
  readonly #scrim = new Paint();
  readonly #stopWatching: () => void;
  /** What had the page's focus, if that was outside the game. */
  readonly #opener: HTMLElement | null = null;

  constructor(dialog: Modal, source: Component) {
    super(source);
    const host = hostOf(nodeOf(source));
    const centred = { position: 'absolute', inset: 0, alignItems: 'center', justifyContent: 'center' } as const;
    this.add(new Box({ style: { ...centred, padding: '3%' } })).add(dialog);
    this.#dialog = dialog;
    this.#set = ControlSet.of(source);
    this.#set.join(this);
    this.#set.focus.setModal(dialog, true);
    this.#fade.target = 1;
    this.#stopWatching = treeOf(host as unknown as Component).onUnmounted.listen((node) => {
      // A dialog that is shown again at once leaves its last layer only now.
      const isDialog = node === nodeOf(dialog) && node.parent?.parent === nodeOf(this);
      if (isDialog || node === nodeOf(source) || node === nodeOf(this)) this.#end();
    });
    const active = this.#set.layer && activeElement();
    if (active && !this.#set.layer?.canvas.parentElement?.contains(active)) this.#opener = active;
    // Having this handler makes every tick search under the mouse, so it is given only to a game that does so already.
    if (host._pointers.dispatcher.uses(HOVER)) this.onHoverEnter = () => {};
    host._keys.releaseAll();
  }

  /** The focus is back before whatever waits for the result goes on. */
  close(result: unknown): void {
    if (!this.isOpen) return;
    const { layer, focus, twins } = this.#set;
    const hadPageFocus = layer && this.#dialog._twin?.element?.contains(activeElement());
    this.result = result;
    this.#end();
    twins.refresh();
    focus.settle();
    if (hadPageFocus && !focus.current && !focus.modal) this.#opener?.focus({ preventScroll: true });
  }

  _advance(clock: Clock): void {
    if (!this.isOpen) return;
    this.followSource();
    const theme = themeOf(this);
    if (this.#scrim.color !== theme.colors.scrim) this.#scrim.color = theme.colors.scrim;
    if (this.#dialog.isMounted) this.#fade.advance(clock, theme);
  }

  override render(canvas: Canvas): void {
    canvas.fillBox(0, 0, Math.ceil(this.width), Math.ceil(this.height), this.#scrim);
  }

  /** It fades here and not by `treeOpacity`, at 0 of which its controls could not take the focus. */
  override renderTree(canvas: Canvas): void {
    if (this.#fade.value < 1) canvas.multiplyOpacity(this.#fade.smooth);
    super.renderTree(canvas);
  }

  override onTapDown(): void {}

  override onMouseMove(): void {}

  override onScroll(): void {}

  #end(): void {
    this.isOpen = false;
    this.#stopWatching();
    this.dismiss();
    this.#set.focus.setModal(this.#dialog, false);
    this.#set.leave(this);
    this.closed.resolve();
  }
}
