import type { CameraComponent } from '../../camera/camera-component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { IS_CAMERA, type TreeNode } from '../../components/tree/tree-node.js';
import type { Game } from '../../game/game.js';
import type { Lifetime } from '../../widgets/lifetime.js';
import { visitMounted } from './visit-mounted.js';

/** Counts a game's mounted components. It walks the tree once, and from then on hears of each change. */
export class Census {
  total = 0;
  /** How many there are of each class, by its prototype. */
  readonly classes = new Map<object, number>();
  readonly cameras = new Set<CameraComponent>();

  constructor(game: Game, lifetime: Lifetime) {
    const add = (node: TreeNode) => this.#count(node, 1);
    visitMounted(nodeOf(game), add);
    lifetime.cleanUps.push(
      game._tree.onMounted.listen(add),
      game._tree.onUnmounted.listen((node) => this.#count(node, -1)),
    );
  }

  #count({ owner, flags }: TreeNode, change: 1 | -1): void {
    const type = Object.getPrototypeOf(owner);
    const amount = (this.classes.get(type) ?? 0) + change;
    this.total += change;
    if (amount > 0) this.classes.set(type, amount);
    else this.classes.delete(type);
    if (flags & IS_CAMERA) this.cameras[change > 0 ? 'add' : 'delete'](owner as CameraComponent);
  }
}
