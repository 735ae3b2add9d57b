/** A stretch along one axis. */
interface Span {
  start: number;
  length: number;
}

interface Shelf extends Span {
  /** Unused stretches, left to right. */
  gaps: Span[];
}

/** Packs rectangles into one square page, on shelves. Freed space merges, so all of it comes back. */
export class ShelfPacker {
  private readonly shelves: Shelf[];

  /** An empty page of `size` × `size`. */
  constructor(private readonly size: number) {
    this.shelves = [this.emptyShelf(0, size)];
  }

  isEmpty(): boolean {
    return this.shelves.every((shelf) => this.isUnused(shelf));
  }

  /** The top-left corner of a free rectangle, or undefined if there is none. */
  allocate(width: number, height: number): { x: number; y: number } | undefined {
    const { shelves } = this;
    const fits = (gap: Span) => gap.length >= width;
    let best: Shelf | undefined;
    let leastWaste = Infinity;
    for (const shelf of shelves) {
      // A new shelf beats one that is half as tall again; among unused ones the smallest is split.
      const waste = this.isUnused(shelf) ? height / 2 + shelf.length / this.size : shelf.length - height;
      if (shelf.length >= height && waste < leastWaste && shelf.gaps.some(fits)) [best, leastWaste] = [shelf, waste];
    }
    if (!best) return undefined;
    if (this.isUnused(best) && best.length > height) {
      shelves.splice(shelves.indexOf(best) + 1, 0, this.emptyShelf(best.start + height, best.length - height));
      best.length = height;
    }
    const gap = best.gaps.find(fits) as Span;
    gap.start += width;
    gap.length -= width;
    best.gaps = best.gaps.filter(({ length }) => length > 0);
    return { x: gap.start - width, y: best.start };
  }

  /** Gives back a rectangle that `allocate` returned. */
  free(x: number, y: number, width: number): void {
    const { gaps } = this.shelves.find(({ start }) => start === y) as Shelf;
    gaps.push({ start: x, length: width });
    gaps.sort((a, b) => a.start - b.start);
    merge(gaps, (a, b) => a.start + a.length === b.start);
    merge(this.shelves, (a, b) => this.isUnused(a) && this.isUnused(b));
  }

  private emptyShelf(start: number, length: number): Shelf {
    return { start, length, gaps: [{ start: 0, length: this.size }] };
  }

  private isUnused(shelf: Shelf): boolean {
    return shelf.gaps[0]?.length === this.size;
  }
}

function merge<T extends Span>(spans: T[], canJoin: (first: T, second: T) => boolean): void {
  for (let i = spans.length - 1; i > 0; i--) {
    if (canJoin(spans[i - 1], spans[i])) spans[i - 1].length += spans.splice(i, 1)[0].length;
  }
}
