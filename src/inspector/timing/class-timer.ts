import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { IS_CAMERA, IS_GAME, IS_ROUTE, IS_WORLD, type TreeNode } from '../../components/tree/tree-node.js';
import { Game } from '../../game/game.js';
import { DomLayer } from '../../widgets/dom/dom-layer.js';
import type { GameWidget } from '../../widgets/game-widget.js';
import { visitMounted } from '../tree/visit-mounted.js';
import { type Method, MethodPatches } from './method-patches.js';
import { type Account, Stopwatch } from './stopwatch.js';

const UPDATE_METHODS = ['update', '_tick', 'updateTree'];
const METHODS = [...UPDATE_METHODS, 'render', 'renderTree', '_renderChildren'];
/** These take in a whole subtree. */
const WALKS = ['updateTree', 'renderTree', '_renderChildren'];
/** Their walks are the engine's work: it would mislead to charge a camera for every sprite that it shows. */
const CONTAINERS = IS_GAME | IS_WORLD | IS_CAMERA | IS_ROUTE;

/** The accounts of a class. */
export interface Accounts {
  readonly update: Account;
  readonly render: Account;
}

/**
 * Times a game's classes by wrapping their methods until it is disposed. It wraps only what the engine calls anyway,
 * so plain sprites stay in their loop and scenery stays asleep.
 */
export class ClassTimer {
  readonly stopwatch = new Stopwatch();
  /** By prototype. */
  readonly classes = new Map<object, Accounts>();
  /** All of a frame that is no class's. */
  readonly engine = this.#openAccounts();
  readonly #patches = new MethodPatches();
  readonly #game: Game;
  readonly #stops: (() => void)[];
  /** The innermost call that is running. */
  #account: Account | null = null;
  #caller: object | null = null;
  /** A picture has been drawn and no frame has claimed it: if none does, it was a repaint. */
  #isDrawn = false;

  constructor(widget: GameWidget) {
    const { game } = widget;
    const { onMounted, onOverride, onUnmounted, afterUpdate } = game._tree;
    const watch = (node: TreeNode) => this.#watch(node);
    this.#game = game;
    visitMounted(nodeOf(game), watch);
    this.#stops = [
      onMounted.listen(watch),
      onOverride.listen((node) => {
        this.#patches.undo(node.owner);
        watch(node);
      }),
      onUnmounted.listen((node) => this.#patches.undo(node.owner)),
      afterUpdate.listen(() => this.stopwatch.switchTo(this.#account), true),
      widget._onFrame.listen((time) => {
        this.#isDrawn = false;
        this.stopwatch.keepFrame(time, this.engine.render);
      }),
    ];
    const layer = DomLayer.of(game);
    if (layer) this.#stops.push(layer.onDrawn.listen(() => (this.#isDrawn = true)));
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#patches.undoAll();
  }

  #watch({ owner }: TreeNode): void {
    const type = Object.getPrototypeOf(owner);
    this.#patches.apply(owner, METHODS, this.#wrapOwn);
    if (this.classes.has(type)) return;
    this.classes.set(type, this.#openAccounts());
    for (let at = type; at; at = Object.getPrototypeOf(at)) {
      this.#patches.apply(at, METHODS, (original, name) => this.#wrap(original, name, at === Game.prototype));
    }
  }

  readonly #wrapOwn = (original: Method, name: string) => this.#wrap(original, name, false);

  #wrap(original: Method, name: string, isEngine: boolean): Method {
    const timer = this;
    const { stopwatch, engine, classes } = this;
    const tree = this.#game._tree;
    const phase = UPDATE_METHODS.includes(name) ? 'update' : 'render';
    const isWalk = isEngine || WALKS.includes(name);
    // Neighbours are mostly of one class, and finding its accounts costs more than the rest of the wrapper.
    let lastClass: unknown;
    let accounts: Accounts | undefined;
    return function (...values) {
      const node = this && nodeOf(this as Component);
      // Other games share the prototypes.
      if (node?.tree !== tree) return original.apply(this, values);
      if (this.constructor !== lastClass || !accounts) accounts = classes.get(Object.getPrototypeOf(this));
      lastClass = this.constructor;
      if (!accounts) return original.apply(this, values);
      const account = (isWalk && node.flags & CONTAINERS ? engine : accounts)[phase];
      const outer = timer.#account;
      const caller = timer.#caller;
      if (timer.#isDrawn) stopwatch.dropFrame();
      timer.#isDrawn = false;
      // A call to `super` is no call of its own.
      if (caller !== this || outer !== account) account.frameCalls++;
      timer.#account = account;
      timer.#caller = this;
      stopwatch.switchTo(account);
      try {
        return original.apply(this, values);
      } finally {
        timer.#account = outer;
        timer.#caller = caller;
        // Between two updates the engine does next to nothing, so a crowd of one class needs only two readings.
        if (isWalk || outer !== engine.update) stopwatch.switchTo(outer);
      }
    };
  }

  #openAccounts(): Accounts {
    return { update: this.stopwatch.open(), render: this.stopwatch.open() };
  }
}
