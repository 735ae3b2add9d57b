import { CollisionSpace } from '../../collisions/collision-space.js';
import { Frame } from '../../collisions/frame.js';
import type { OutlineSource } from '../../collisions/rays/outline.js';
import { type SolidOutlines, solidsOfWorld } from '../../collisions/rays/solid-outlines.js';
import type { ComponentTree } from '../../components/tree/component-tree.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import type { TileLayerComponent } from '../../tiles/tile-layer-component.js';
import { TileLayers } from '../../tiles/tile-layers.js';
import { LayerSolid } from './layer-solid.js';
import type { ShapeSolid } from './shape-solid.js';
import type { Solid } from './solid.js';
import { SolidIndex } from './solid-index.js';

/** How high a stack of bodies that are also solid is carried in one tick. */
const MAX_PASSES = 8;

/** The bodies of a world, as its solids see them. */
export interface Riders {
  /** Carries and pushes them, after the solids whose `hasMoved` is set. */
  ride(): void;
}

/** The solids of one world. They are looked at before the first body of a tick moves, and when the tick ends. */
export class SolidSpace implements SolidOutlines {
  /** Those that have never moved are filed once, and the rest again whenever one of them moves. */
  readonly resting = new SolidIndex();
  readonly moving = new SolidIndex();
  layers: readonly LayerSolid[] = [];
  /** How many solids each component has below it. */
  readonly holders = new Map<TreeNode, number>();
  riders: Riders | undefined;
  /** Rises whenever the resting solids or the still layers change. */
  version = 0;
  /** Counts the ticks. */
  tick = 0;
  /** Whether solids may have moved since a body, or since a ray, last looked. */
  isStale = true;
  private isStaleForRays = true;
  /** No solid's middle went further than this in the move that bodies are riding. */
  longestShift = 0;
  private readonly tileLayers: TileLayers;
  private knownLayers: readonly TileLayerComponent[] = [];
  private readonly moved: (Solid | null)[] = [];
  private movedCount = 0;
  private readonly latest = new Frame();
  private users = 0;
  private stopListening: (() => void) | undefined;

  private constructor(readonly root: TreeNode) {
    this.tileLayers = TileLayers.of(root);
  }

  /** That of a node that is mounting. */
  static around(node: TreeNode): SolidSpace {
    const { root } = CollisionSpace.around(node) as CollisionSpace;
    if (!solidsOfWorld.has(root)) solidsOfWorld.set(root, new SolidSpace(root));
    return solidsOfWorld.get(root) as SolidSpace;
  }

  markStale(): void {
    this.isStale = this.isStaleForRays = true;
  }

  /** It runs only between the first `retain` and the last `release`. */
  retain(): void {
    if (this.users++ > 0) return;
    // First, so that cameras and hitboxes see the bodies where their platforms have taken them.
    this.stopListening = (this.root.tree as ComponentTree).afterUpdate.listen(() => {
      if (this.riders) this.refresh();
      this.tick++;
      this.markStale();
    }, true);
  }

  release(): void {
    if (--this.users > 0) return;
    this.stopListening?.();
    this.layers = [];
    this.knownLayers = [];
    this.version++;
  }

  add(solid: ShapeSolid): void {
    this.retain();
    solid.refresh(this.root, this.latest);
    solid.hasMoved = false;
    this.resting.add(solid);
    this.version++;
    this.countHolders(solid, 1);
  }

  remove(solid: ShapeSolid): void {
    this.resting.remove(solid);
    this.moving.remove(solid);
    this.version++;
    this.countHolders(solid, -1);
    this.release();
  }

  /** Notes where every solid is, and takes bodies along with those that have moved. */
  refresh(): void {
    for (let pass = 0; pass === 0 || (this.isStale && pass < MAX_PASSES); pass++) {
      this.isStale = this.isStaleForRays = false;
      this.noteMoves();
      if (this.movedCount > 0) this.riders?.ride();
      for (let i = 0; i < this.movedCount; i++) {
        (this.moved[i] as Solid).hasMoved = false;
        this.moved[i] = null;
      }
    }
  }

  /** Takes on the tile layers that have come, gone or changed. */
  noteLayers(): void {
    if (this.tileLayers.all !== this.knownLayers) this.replaceLayers();
    for (let i = 0; i < this.layers.length; i++) if (this.layers[i].noteCells()) this.version++;
  }

  giveOutlines(sources: OutlineSource[]): void {
    if (this.isStaleForRays) {
      const { isStale } = this;
      this.refresh();
      this.isStale = isStale;
    }
    this.resting.giveOutlines(sources);
    this.moving.giveOutlines(sources);
  }

  private replaceLayers(): void {
    this.knownLayers = this.tileLayers.all;
    this.version++;
    this.layers = this.knownLayers.map((layer) => {
      const known = this.layers.find((solid) => solid.layer === layer);
      const solid = known ?? new LayerSolid(layer);
      if (!known) solid.frame.read(solid.node, this.root);
      return solid;
    });
  }

  private noteMoves(): void {
    const { resting, moving } = this;
    this.movedCount = this.longestShift = 0;
    this.noteLayers();
    for (let i = 0; i < this.layers.length; i++) if (this.noteMove(this.layers[i])) this.layers[i].hasEverMoved = true;
    this.noteLayers();
    for (let i = 0; i < moving.solids.length; i++) if (this.noteMove(moving.solids[i])) moving.isStale = true;
    for (let i = resting.solids.length - 1; i >= 0; i--) {
      const solid = resting.solids[i];
      if (!this.noteMove(solid)) continue;
      resting.remove(solid);
      moving.add(solid);
      this.version++;
    }
  }

  private noteMove(solid: Solid): boolean {
    if (!solid.refresh(this.root, this.latest)) return false;
    if (!solid.hasMoved) return true;
    this.moved[this.movedCount++] = solid;
    this.longestShift = Math.max(this.longestShift, solid.shift.length);
    return true;
  }

  private countHolders({ node }: Solid, change: number): void {
    for (let at = node.parent; at && at !== this.root; at = at.parent) {
      const count = (this.holders.get(at) ?? 0) + change;
      if (count > 0) this.holders.set(at, count);
      else this.holders.delete(at);
    }
  }
}
