import type { StyledNode } from '../solving/styled-node.js';
import type { Longhands } from '../style/longhands.js';

/** @internal Changes to the styles of Yoga's nodes that last for one layout. */
export class StyleOverrides {
  readonly #originals = new Map<StyledNode, Longhands>();

  originalOf(styled: StyledNode): Longhands {
    return this.#originals.get(styled) ?? (styled.style as Longhands);
  }

  change(styled: StyledNode, changes: Partial<Longhands>): void {
    this.#originals.set(styled, this.originalOf(styled));
    styled.apply((styled.style as Longhands).with(changes));
  }

  /** Gives the nodes their own styles back, once the result has been read. */
  undo(): void {
    for (const [styled, style] of this.#originals) styled.apply(style);
  }
}
