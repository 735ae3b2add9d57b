/** @internal Yoga works in 32 bits, so the width that it hands back may be a hair less than what was measured. */
export const ROUNDING = 0.01;

/** @internal */
export interface Extent {
  width: number;
  height: number;
}

/** @internal What a leaf of the layout shows, which has a size of its own. */
export interface Content {
  /** The narrowest that it gets without harm, such as its longest word. */
  readonly minWidth: number;
  /** From its component's top to the baseline of its first line, once it has been fitted. */
  readonly baseline?: number;
  /** Whether it has to be measured again. Asked once in every tick, so it allocates nothing. */
  hasChanged(): boolean;
  /** The room that it takes in at most `width`, which may be infinite. */
  measure(width: number): Extent;
  /** Tells it the room that it was given, inside any padding, in its component's coordinates. */
  fit(left: number, top: number, width: number, height: number): void;
  /** Its component has left the layout. */
  release?(): void;
}
