interface Span {
  x: number;
  width: number;
}

interface Shelf {
  y: number;
  height: number;
  /** Unused stretches, left to right. */
  free: Span[];
}

/** Packs rectangles into one square page, on shelves. Freed space merges, so all of it comes back. */
export class ShelfPacker {
  private readonly shelves: Shelf[];

  constructor(readonly size: number) {
    this.shelves = [this.emptyShelf(0, size)];
  }

  get isEmpty(): boolean {
    return this.shelves.length === 1 && this.isUnused(this.shelves[0]);
  }

  /** The top-left corner of a free rectangle, or undefined if there is none. */
  allocate(width: number, height: number): { x: number; y: number } | undefined {
    let best: Shelf | undefined;
    let leastWaste = Infinity;
    for (const shelf of this.shelves) {
      if (shelf.height < height || !shelf.free.some((span) => span.width >= width)) continue;
      // A new shelf beats one that is half as tall again; among unused ones the smallest is split.
      const waste = this.isUnused(shelf) ? height / 2 + shelf.height / this.size : shelf.height - height;
      if (waste < leastWaste) [best, leastWaste] = [shelf, waste];
    }
    if (!best) return undefined;
    if (this.isUnused(best) && best.height > height) {
      this.shelves.splice(this.shelves.indexOf(best) + 1, 0, this.emptyShelf(best.y + height, best.height - height));
      best.height = height;
    }
    const index = best.free.findIndex((span) => span.width >= width);
    const span = best.free[index];
    const { x } = span;
    span.x += width;
    span.width -= width;
    if (span.width === 0) best.free.splice(index, 1);
    return { x, y: best.y };
  }

  /** Gives back a rectangle that `allocate` returned. */
  free(x: number, y: number, width: number): void {
    const { shelves } = this;
    const at = shelves.findIndex((shelf) => shelf.y === y);
    const { free } = shelves[at];
    free.push({ x, width });
    free.sort((a, b) => a.x - b.x);
    for (let i = free.length - 1; i > 0; i--) {
      if (free[i - 1].x + free[i - 1].width === free[i].x) free[i - 1].width += free.splice(i, 1)[0].width;
    }
    for (const i of [at + 1, at]) {
      if (shelves[i] && shelves[i - 1] && this.isUnused(shelves[i]) && this.isUnused(shelves[i - 1])) {
        shelves[i - 1].height += shelves.splice(i, 1)[0].height;
      }
    }
  }

  private isUnused(shelf: Shelf): boolean {
    return shelf.free[0]?.width === this.size;
  }

  private emptyShelf(y: number, height: number): Shelf {
    return { y, height, free: [{ x: 0, width: this.size }] };
  }
}
