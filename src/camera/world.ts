import { Component, type ComponentOptions } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { setRole } from '../components/tree/node-access.js';
import { IS_WORLD, type TreeNode } from '../components/tree/tree-node.js';
import { checkNonNegative } from '../math/checks.js';

/** The root of a scene. It updates like any component, but is drawn and hit only through cameras. */
export class World<G extends GameRoot = GameRoot> extends Component<G> {
  #timeScale = 1;

  /** The default priority is the lowest, so that it updates before everything else. */
  constructor(options: ComponentOptions = {}) {
    super({ priority: -0x7fffffff, ...options });
    setRole(this, IS_WORLD);
  }

  /** Multiplies the time of all that is in it. At 0 nothing in it updates or collides, while the HUD goes on. */
  get timeScale(): number {
    return this.#timeScale;
  }
  set timeScale(value: number) {
    this.#timeScale = checkNonNegative('timeScale', value);
  }

  override updateTree(dt: number): void {
    if (this.#timeScale > 0) super.updateTree(dt * this.#timeScale);
  }

  /** A world has no edge. */
  override containsLocalPoint(): boolean {
    return true;
  }

  /** @internal */
  override _hitTest(): Iterable<TreeNode> {
    return [];
  }
}
