import { componentOf } from '../components/component.js';
import { CAMERA, KEYS } from '../components/input/handler-kinds.js';
import type { KeyEvent } from '../components/input/input-events.js';
import type { HandlerName } from '../components/input/input-handlers.js';
import type { ComponentTree } from '../components/tree/component-tree.js';
import { watchResult } from '../components/tree/rejections.js';
import { IGNORES_EVENTS, REMOVING, SORTS_BY_Y, type TreeNode } from '../components/tree/tree-node.js';
import type { Point, Vector2 } from '../math/vector2.js';
import { isBlocked, isCutOff } from './blocking.js';
import type { KeyListener } from './keyboard-state.js';
import { camerasOf, canvasToParent, type Details, pointerEvent, type Sample, type Target } from './pointer-event.js';
import { Receivers } from './receivers.js';

/** Finds the receivers that an event is for, and calls their handlers. */
export class Dispatcher implements KeyListener {
  readonly receivers: Receivers;
  readonly #root: TreeNode;
  readonly #tree: ComponentTree;
  readonly #mainCamera: () => TreeNode | undefined;

  /** `mainCamera` gives world positions to the events of components that no camera shows. */
  constructor(root: TreeNode, tree: ComponentTree, mainCamera: () => TreeNode | undefined) {
    this.receivers = new Receivers(tree);
    this.#root = root;
    this.#tree = tree;
    this.#mainCamera = mainCamera;
  }

  get usesKeys(): boolean {
    return this.uses(KEYS);
  }

  /** Whether the game has had a handler for any of some kinds. */
  uses(kinds: number): boolean {
    return (this.receivers.used & kinds) !== 0;
  }

  sendKey(event: KeyEvent, keysPressed: ReadonlySet<string>): void {
    for (const node of this.all(KEYS)) {
      if (!event.repeat && !isBlocked(node, event))
        this.call(node, event.type === 'keyup' ? 'onKeyUp' : 'onKeyDown', event);
      if (!isBlocked(node) && this.call(node, 'onKeyEvent', event, new Set(keysPressed)) === false) return;
    }
  }

  /** The receivers of some kinds under a point of the canvas, front to back. */
  at(point: Vector2, kinds: number): Target[] {
    const root = this.#root;
    const found: Target[] = [];
    if (!this.uses(kinds) || root.flags & IGNORES_EVENTS) return found;
    const cameras: TreeNode[] = [];
    const childrenOf = (parent: TreeNode) => this.#childrenOf(parent, kinds | CAMERA);
    try {
      for (const node of root.owner._hitTest(point.clone(), { trace: [], cameras, childrenOf })) {
        const isOpen = !(node.flags & REMOVING) && !cameras.some((camera) => isBlocked(camera));
        if (this.receivers.takes(node, kinds) && isOpen) found.push({ node, cameras: [...cameras] });
      }
    } catch (error) {
      this.#tree.report(error, root, 'input');
    }
    return found;
  }

  /** All the receivers of some kinds, front to back. */
  all(kinds: number, node = this.#root): TreeNode[] {
    const found = [...this.#childrenOf(node, kinds)].reverse().flatMap((child) => this.all(kinds, child));
    return this.receivers.takes(node, kinds) ? [...found, node] : found;
  }

  /** A point of the canvas, in the space that a target's position is in. */
  toParentOf(target: Target, point: Point): Vector2 {
    return canvasToParent(target.node, point, camerasOf(target, this.#mainCamera()));
  }

  /** Calls a pointer handler, and returns whether it let the event go on. A removed or blocked component hears only endings. */
  send(target: Target, name: HandlerName, at: Sample, details?: Details): boolean {
    if (isCutOff(target.node) && !/Cancel|End|Exit/.test(name)) return true;
    const event = pointerEvent(target, this.#mainCamera(), at, details);
    this.call(target.node, name, event);
    return event.continuePropagation;
  }

  /** Sends to each target until one keeps the event, and returns those that got it. */
  spread(targets: Target[], name: HandlerName, at: Sample, details?: Details): Target[] {
    const keeper = targets.findIndex((target) => !this.send(target, name, at, details));
    return keeper < 0 ? targets : targets.slice(0, keeper + 1);
  }

  /** Calls a handler and returns its result. An exception or a rejection goes to the game's `onError`. */
  call(node: TreeNode, name: HandlerName, ...values: unknown[]): unknown {
    try {
      const component = componentOf(node);
      const result = component[name] && Reflect.apply(component[name], component, values);
      watchResult(node, result, 'input', this.#tree);
      return result;
    } catch (error) {
      return this.#tree.report(error, node, 'input');
    }
  }

  /** The timer of a press. It is a method so that a recording can note when it runs out. */
  wait(then: () => void, seconds: number): ReturnType<typeof setTimeout> | undefined {
    return setTimeout(then, seconds * 1000);
  }

  #childrenOf(parent: TreeNode, kinds: number): TreeNode[] {
    // Priorities and heights change with no notice, and a list that is still in order sorts in linear time.
    const y = (node: TreeNode) => (parent.flags & SORTS_BY_Y && node.position?.y) || 0;
    const branches = this.receivers.branchesOf(parent, kinds);
    return branches.sort((a, b) => a.priority - b.priority || y(a) - y(b) || a.index - b.index);
  }
}
