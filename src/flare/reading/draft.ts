import type { Brush, Drawable, Jelly, Node, Path, Rule } from '../model.js';
import { FormatError } from './fields.js';

/** Roughly the points, vertices and matrices that one frame of one artboard may go through. */
const MAX_WORK = 500_000;

/** A run of numbers in the pose. */
export type Span = readonly [at: number, length: number];

/** A component as it was read, while ids are still numbers. */
export interface Entry {
  name: string;
  parentId: number;
  /** What animations can key, by the property's name. */
  keyable: Map<string, Span>;
  node?: Node;
  clips?: { id: number; keepsInside: boolean }[];
  drawable?: Drawable;
  path?: Path;
  brush?: Brush;
  constraint?: { at: number; rule: Rule; targetId: number };
  jelly?: Pick<Jelly, 'easeIn' | 'easeOut' | 'scaleIn' | 'scaleOut'> & { inId: number; outId: number };
}

/** An artboard while it is being read. */
export class Draft {
  /** By id. */
  readonly entries: Entry[] = [];
  readonly rest: number[] = [];
  private work = 0;

  /** `leftOut` gathers the names of features that the file uses and the player lacks. */
  constructor(
    readonly version: number,
    readonly leftOut: Set<string>,
  ) {}

  /** Adds numbers to the pose, and returns where they start. */
  store(values: readonly number[]): number {
    for (const value of values) this.rest.push(value);
    return this.rest.length - values.length;
  }

  /** Adds numbers to the pose, as a property of `entry` that goes by any of `names`. */
  storeKeyable(entry: Entry, values: readonly number[], ...names: string[]): number {
    const at = this.store(values);
    for (const name of names) entry.keyable.set(name, [at, values.length]);
    return at;
  }

  /** Counts work that each frame will do, so that a small file cannot ask for an endless frame. */
  spend(work: number): void {
    this.work += work;
    if (this.work <= MAX_WORK) return;
    throw new FormatError(`an artboard is too complex: a frame would go through over ${MAX_WORK} points and nodes`);
  }
}
