import { checkTextLength } from '../shaping/text-rules.js';

/** How many nodes may lie one inside another. */
export const MAX_NESTING = 100;

/** A part of a document: what the text says, with no look or place yet. It never changes, so it can be shared. */
export abstract class TextNode {
  /** @internal */
  readonly _depth: number = 1;
  /** @internal The characters in it. An empty node counts as one, so that sharing cannot hide a vast tree. */
  readonly _length: number;

  /** `children` are the nodes inside it, and `length` is that of any text of its own. */
  constructor(children: readonly TextNode[] = [], length = 0) {
    let total = length;
    for (const child of children) {
      this._depth = Math.max(this._depth, child._depth + 1);
      total += child._length;
    }
    if (this._depth > MAX_NESTING)
      throw new RangeError(`A document’s nodes can be nested ${MAX_NESTING} deep at most.`);
    this._length = checkTextLength(Math.max(1, total));
  }
}
