import { componentOf } from '../components/component.js';
import { CURSOR, PRESSES } from '../components/input/handler-kinds.js';
import type { TreeNode } from '../components/tree/tree-node.js';
import { Signal } from '../math/signal.js';
import type { Dispatcher } from './dispatcher.js';
import type { Sample } from './pointer-event.js';

/** Works out which component's `cursor` shows. */
export class Cursor {
  /** A CSS cursor, or empty for the page's own. */
  current = '';
  readonly onChange = new Signal<string>();

  constructor(private readonly dispatcher: Dispatcher) {}

  /** `held` is what the mouse is dragging, whose cursor stays wherever the mouse goes. */
  update(mouse: Sample | undefined, held: TreeNode | undefined): void {
    let cursor = '';
    for (let at = held ?? (mouse && this.#frontAt(mouse)) ?? null; at && !cursor; at = at.parent) cursor = this.#of(at);
    if (cursor === this.current) return;
    this.current = cursor;
    this.onChange.emit(cursor);
  }

  /** Whatever would take a click hides the cursors behind it, as a dialog must. */
  #frontAt(mouse: Sample): TreeNode | undefined {
    const { dispatcher } = this;
    const targets = dispatcher.at(mouse.canvas, CURSOR | PRESSES);
    return targets.find(({ node }) => dispatcher.receivers.takes(node, PRESSES) || this.#of(node))?.node;
  }

  #of(node: TreeNode): string {
    try {
      const cursor = this.dispatcher.receivers.takes(node, CURSOR) && componentOf(node).cursor;
      return typeof cursor === 'string' ? cursor : '';
    } catch (error) {
      node.tree?.report(error, node, 'input');
      return '';
    }
  }
}
