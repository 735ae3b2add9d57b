import { type Artboard, type Drawable, EXTRA, type Jelly } from '../model.js';
import { ConstraintSolver } from './constraint-solver.js';
import { JellySolver } from './jelly-solver.js';
import { Outline } from './outline.js';
import { Transforms } from './transforms.js';
import { movePoints, VertexMover } from './vertex-mover.js';

/** More than the drawables that a file can have, so that an order and an index fit in one number. */
const INDEX_RANGE = 2 ** 16;

/** One player's copy of an artboard: turns a pose into matrices, outlines and a paint order. */
export class Puppet {
  readonly transforms: Transforms;
  private readonly constraintSolver: ConstraintSolver;
  private readonly jellySolver: JellySolver;
  private readonly mover: VertexMover;
  private readonly jellies: Jelly[];
  private readonly order: Float64Array;
  private readonly shapes = new Map<Drawable, { solve: number; outlines: Outline[] }>();
  private vertices = new Float64Array(0);
  private solves = 0;

  constructor(
    readonly artboard: Artboard,
    readonly pose: Float64Array,
  ) {
    this.transforms = new Transforms(artboard, pose);
    this.constraintSolver = new ConstraintSolver(this.transforms);
    this.jellySolver = new JellySolver(this.transforms);
    this.mover = new VertexMover(this.transforms);
    this.jellies = [...artboard.jellies.values()];
    this.order = new Float64Array(artboard.drawables.length);
  }

  /** Catches up with the pose. */
  solve(): void {
    const { constraints, drawables } = this.artboard;
    this.solves++;
    this.transforms.reset();
    for (let i = 0; i < constraints.length; i++) this.constraintSolver.apply(constraints[i]);
    for (let i = 0; i < this.jellies.length; i++) this.jellySolver.apply(this.jellies[i]);
    for (let i = 0; i < drawables.length; i++)
      this.order[i] = this.pose[drawables[i].node.at + EXTRA] * INDEX_RANGE + i;
    this.order.sort();
  }

  /** The drawable that is painted `place`-th, from 0. */
  drawableAt(place: number): Drawable {
    return this.artboard.drawables[this.order[place] % INDEX_RANGE];
  }

  /** Whether a drawable can be seen in this pose. */
  shows({ isVisible, node: { index } }: Drawable): boolean {
    return isVisible && !this.transforms.collapsed[index] && this.transforms.opacity[index] > 0;
  }

  /** A shape's outlines, worked out once for each solve however many drawables it clips. */
  outlinesOf(shape: Drawable): Outline[] {
    let cached = this.shapes.get(shape);
    if (!cached) {
      cached = { solve: -1, outlines: shape.paths.map((path) => new Outline(path)) };
      this.shapes.set(shape, cached);
    }
    const { outlines } = cached;
    if (cached.solve !== this.solves)
      for (let i = 0; i < outlines.length; i++) outlines[i].update(this.transforms, this.mover);
    cached.solve = this.solves;
    return outlines;
  }

  /** An image's vertices in the artboard, valid until the next call. */
  verticesOf({ node, mesh }: Drawable): Float64Array {
    const length = mesh?.uvs.length ?? 0;
    if (this.vertices.length < length) this.vertices = new Float64Array(length);
    const { vertices, mover } = this;
    for (let i = 0; i < length; i++) vertices[i] = this.pose[node.at + EXTRA + 1 + i];
    if (mesh?.skin) {
      mover.useSkin(mesh.skin);
      for (let i = 0; i < length; i += 2) mover.deform(vertices, i, i / 2);
    } else movePoints(this.transforms.world[node.index], vertices, 0, length);
    return vertices;
  }
}
