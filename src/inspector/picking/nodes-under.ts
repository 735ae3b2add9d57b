import type { CameraComponent } from '../../camera/camera-component.js';
import { componentOf } from '../../components/component.js';
import { PaintedComponent } from '../../components/painted-component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import {
  DRAWS_CHILDREN,
  HIDDEN,
  IS_CAMERA,
  IS_ROUTE,
  IS_SPRITE,
  IS_WORLD,
  OWN_RENDER,
  PLACED,
  type TreeNode,
} from '../../components/tree/tree-node.js';
import { parentToLocal } from '../../components/walks/hit-test.js';
import { drawOrderOf } from '../../components/walks/render-walk.js';
import { ScreenPlacement } from '../../input/placement/screen-placement.js';
import { untransformPoint } from '../../math/matrix.js';
import { type Point, Vector2 } from '../../math/vector2.js';

/** A box that covers this much of the canvas is a layer, and mostly shows what is behind it. */
const LAYER_SHARE = 0.9;

/**
 * The nodes whose boxes are under a point of the canvas, topmost first: things, then layers, then what draws nothing.
 * The game's own hit test would pass over `ignoreEvents`, and runs game code that may hand out vectors.
 */
export function nodesUnder(root: TreeNode, point: Point): TreeNode[] {
  const search = new Search(point);
  search.visit(root, point.x, point.y);
  return [...new Set([...search.things, ...search.layers, ...search.unseen])];
}

class Search {
  readonly things: TreeNode[] = [];
  readonly layers: TreeNode[] = [];
  readonly unseen: TreeNode[] = [];
  /** Those whose worlds the search is in, outermost first. */
  readonly #cameras: CameraComponent[] = [];
  readonly #placement = new ScreenPlacement();
  readonly #local = new Vector2();

  constructor(private readonly point: Point) {}

  /** The point is in the space of the node's parent. */
  visit(node: TreeNode, x: number, y: number): void {
    const { flags } = node;
    if (flags & HIDDEN) return;
    if (flags & PLACED) {
      if (node.scale.x === 0 || node.scale.y === 0) return;
      ({ x, y } = parentToLocal(node, this.#local.setValues(x, y), this.#local));
    }
    if (flags & IS_CAMERA) this.#visitCamera(node, x, y);
    else if (node.children) this.#visitEach(drawOrderOf(node) ?? [], x, y);
    if (flags & PLACED && x >= 0 && y >= 0 && x < node.size.x && y < node.size.y) this.#consider(node);
  }

  #visitEach(nodes: readonly (TreeNode | null)[], x: number, y: number): void {
    for (let i = nodes.length - 1; i >= 0; i--) {
      const node = nodes[i];
      if (node && !(node.flags & IS_WORLD)) this.visit(node, x, y);
    }
  }

  #visitCamera(node: TreeNode, x: number, y: number): void {
    const camera = node.owner as CameraComponent;
    const parts = [camera.viewport, camera.viewfinder, camera.backdrop].map(nodeOf);
    const [viewport, viewfinder, backdrop] = parts;
    const others = node.childNodes().filter((child) => !parts.includes(child));
    this.#visitEach(others, x, y);
    const inViewport = untransformPoint(camera.projectionMatrix, { x, y });
    if (this.#cameras.includes(camera) || !camera.viewport.containsLocalPoint(inViewport)) return;
    const inWorld = untransformPoint(camera.viewMatrix, inViewport);
    this.visit(viewport, inViewport.x, inViewport.y);
    this.visit(viewfinder, inWorld.x, inWorld.y);
    this.#cameras.push(camera);
    this.visit(nodeOf(camera.world), inWorld.x, inWorld.y);
    this.#cameras.pop();
    this.visit(backdrop, inViewport.x, inViewport.y);
  }

  /** Leaves out what is clipped away, faded out, or hidden from this camera. */
  #consider(node: TreeNode): void {
    const placement = this.#placement;
    const { x, y } = this.point;
    placement.camera = this.#cameras.at(-1);
    placement.measure(componentOf(node));
    const [left, top, right, bottom] = placement.clip;
    if (!placement.isShown || placement.opacity === 0 || x < left || x > right || y < top || y > bottom) return;
    const { flags, owner, size, tree } = node;
    const [a, b, c, d] = placement.matrix;
    const canvas = tree?.canvasSize as Point;
    const isLarge = Math.abs(a * d - b * c) * size.x * size.y >= LAYER_SHARE * canvas.x * canvas.y;
    if (flags & (IS_SPRITE | OWN_RENDER) && (!isLarge || owner instanceof PaintedComponent)) this.things.push(node);
    else if (flags & (OWN_RENDER | DRAWS_CHILDREN) && !(flags & IS_ROUTE)) this.layers.push(node);
    else this.unseen.push(node);
  }
}
