import type { ComponentTree } from '../components/tree/component-tree.js';
import { IS_GAME, IS_ROUTE, IS_WORLD, MOUNTED, TICKS, type TreeNode } from '../components/tree/tree-node.js';
import type { TileLayerComponent } from './tile-layer-component.js';

/** Keyed by world. */
const known = /* @__PURE__ */ new WeakMap<TreeNode, TileLayers>();

/** The mounted tile layers of one world. They are told by what they can do, so that no tile code is imported. */
export class TileLayers {
  private layers: readonly TileLayerComponent[] = [];
  private stops: (() => void)[] | undefined;

  /** It holds those with nothing between them and `root` that has one of the roles in `borders`. */
  constructor(
    private readonly root: TreeNode,
    private readonly borders = IS_WORLD | IS_GAME | IS_ROUTE,
  ) {}

  static of(root: TreeNode): TileLayers {
    if (!known.has(root)) known.set(root, new TileLayers(root));
    return known.get(root) as TileLayers;
  }

  /** A new array whenever one comes or goes. */
  get all(): readonly TileLayerComponent[] {
    if (!this.stops && this.root.flags & MOUNTED) this.watch();
    return this.layers;
  }

  private watch(): void {
    const { onMounted, onUnmounted } = this.root.tree as ComponentTree;
    const visit = (node: TreeNode) => {
      this.noteMount(node);
      node.childNodes().forEach(visit);
    };
    visit(this.root);
    this.stops = [
      onMounted.listen((node) => this.noteMount(node)),
      onUnmounted.listen((node) => this.noteUnmount(node)),
    ];
  }

  private noteMount(node: TreeNode): void {
    if (!(node.flags & MOUNTED && isLayer(node))) return;
    const layer = node.owner as TileLayerComponent;
    let root = node.parent;
    while (root && !(root.flags & this.borders)) root = root.parent;
    if (root === this.root && !this.layers.includes(layer)) this.layers = [...this.layers, layer];
  }

  private noteUnmount(node: TreeNode): void {
    if (isLayer(node)) this.layers = this.layers.filter((layer) => layer !== node.owner);
    if (node !== this.root) return;
    for (const stop of this.stops ?? []) stop();
    this.stops = undefined;
  }
}

/** Whether a layer has been given any cells that stop things. */
export function hasSolids({ solid, oneWay }: TileLayerComponent): boolean {
  return solid !== false || oneWay !== false;
}

function isLayer({ flags, owner }: TreeNode): boolean {
  return (flags & TICKS) !== 0 && 'findSolids' in owner && 'solidityAt' in owner;
}
