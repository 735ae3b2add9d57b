import { MOUSE_MOVE, PRESSES } from '../../components/input/handler-kinds.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import type { Sample } from '../../input/pointer-event.js';
import type { PointerRouter } from '../../input/pointer-router.js';
import { isWithin } from '../access/tree-order.js';

/**
 * @internal What the mouse is over. The engine's own hover searches in every tick, which allocates; this searches
 * only when the mouse or a control has moved.
 */
export class Hover {
  /** The front component that a press would go to. */
  front: TreeNode | null = null;
  /** The front tooltip whose parent is under the mouse and is not hidden by anything else that takes presses. */
  tooltip: TreeNode | null = null;
  readonly tooltips = new Set<TreeNode>();
  /** Set it when something has moved that the twins do not know of. */
  isStale = false;
  #sample: Sample | undefined;
  #revision = -1;

  constructor(private readonly pointers: PointerRouter) {}

  /** Whether a mouse button is down. */
  get isPressing(): boolean {
    return (this.#sample?.raw?.buttons ?? 0) !== 0;
  }

  /** `revision` is the twins'. Returns whether it searched. */
  refresh(revision: number): boolean {
    const { mouse, dispatcher } = this.pointers;
    if (mouse === this.#sample && revision === this.#revision && !this.isStale) return false;
    this.#sample = mouse;
    this.#revision = revision;
    this.isStale = false;
    const under = mouse ? dispatcher.at(mouse.canvas, PRESSES | MOUSE_MOVE).map(({ node }) => node) : [];
    const index = under.findIndex((node) => !this.tooltips.has(node) && dispatcher.receivers.takes(node, PRESSES));
    const front = index < 0 ? null : under[index];
    const shows = (node: TreeNode, at: number) => !front || at < index || isWithin(front, node.parent as TreeNode);
    this.front = front;
    this.tooltip = under.find((node, at) => this.tooltips.has(node) && shows(node, at)) ?? null;
    return true;
  }
}
