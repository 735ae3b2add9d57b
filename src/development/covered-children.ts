import { CameraComponent } from '../camera/camera-component.js';
import { CircleComponent } from '../components/shapes/circle-component.js';
import { PolygonComponent } from '../components/shapes/polygon-component.js';
import { RectangleComponent } from '../components/shapes/rectangle-component.js';
import { nodeOf } from '../components/tree/node-access.js';
import { HIDDEN, IS_CAMERA, IS_GAME, IS_WORLD, PLACED, type TreeNode } from '../components/tree/tree-node.js';
import { localToAbsolute, parentToLocal } from '../components/walks/hit-test.js';
import { untransformPoint } from '../math/matrix.js';
import { Vector2 } from '../math/vector2.js';
import { ParallaxComponent } from '../scenery/parallax-component.js';
import { draws } from './draws.js';
import type { Warnings } from './warnings.js';

/** Seconds between looks, and how many in a row must find it covered: something may only be passing over. */
const INTERVAL = 0.5;
const LOOKS = 3;
/** A look stays cheap in a large game. Backgrounds are drawn first, so they are among the first nodes. */
const MAX_CHILDREN = 16;
const MAX_NODES = 2000;

/** Finds what was added to the game itself, where the camera draws over it. */
export class CoveredChildren {
  readonly #root: TreeNode;
  readonly #warnings: Warnings;
  readonly #looksCovered = new WeakMap<TreeNode, number>();
  /** The point being tested, in the space of each depth of the tree. */
  readonly #points: Vector2[] = [];
  #untilLook = 0;
  /** Where the cameras begin among the game's children. */
  #firstCamera = 0;
  #childrenLeft = 0;
  #nodesLeft = 0;

  constructor(root: TreeNode, warnings: Warnings) {
    this.#root = root;
    this.#warnings = warnings;
  }

  advance(dt: number): void {
    this.#untilLook -= dt;
    if (this.#untilLook > 0) return;
    this.#untilLook = INTERVAL;
    const children = this.#root.children ?? [];
    // Cameras come last, unless they are told to be behind something.
    let end = children.length;
    while (end > 0 && (children[end - 1]?.flags ?? IS_CAMERA) & IS_CAMERA) end--;
    this.#firstCamera = end;
    this.#childrenLeft = MAX_CHILDREN;
    for (let i = 0; i < end && this.#childrenLeft > 0 && end < children.length; i++) {
      // One that was sent to the back is meant to be there.
      if ((children[i]?.priority ?? -1) >= 0) this.#look(children[i]);
    }
  }

  #look(node: TreeNode | null): void {
    if (!node || node.flags & (HIDDEN | IS_WORLD | IS_CAMERA | IS_GAME) || this.#childrenLeft-- <= 0) return;
    if (!(node.flags & PLACED && draws(node))) {
      for (let i = 0; i < (node.children?.length ?? 0) && this.#childrenLeft > 0; i++) {
        this.#look(node.children?.[i] ?? null);
      }
      return;
    }
    const looks = this.#looksCovered.get(node) ?? 0;
    if (looks === LOOKS) return;
    const cameras = this.#root.children?.slice(this.#firstCamera) ?? [];
    const isCovered =
      !this.#isBackground(node) &&
      cameras.some((one) => one?.owner instanceof CameraComponent && this.#isCovered(node, one.owner));
    this.#looksCovered.set(node, isCovered ? looks + 1 : 0);
    if (!isCovered || looks + 1 < LOOKS) return;
    this.#warnings.write(
      node,
      'The camera draws over it, because it is a child of the game. Add it to game.world to be in the scene, or to game.camera.viewport to stay on top as a HUD.',
    );
  }

  #isBackground({ size, scale, tree }: TreeNode): boolean {
    const canvas = tree?.canvasSize as Vector2;
    return Math.abs(size.x * scale.x) >= canvas.x && Math.abs(size.y * scale.y) >= canvas.y;
  }

  /** Whether its centre, and a point near each corner, all lie under something. */
  #isCovered(node: TreeNode, camera: CameraComponent): boolean {
    const isUnder = (x: number, y: number) => {
      const onCanvas = localToAbsolute(node, { x: x * node.size.x, y: y * node.size.y }, new Vector2());
      const inViewport = untransformPoint(camera.projectionMatrix, onCanvas);
      if (!camera.viewport.containsLocalPoint(inViewport)) return false;
      this.#nodesLeft = MAX_NODES;
      return (
        this.#paints(nodeOf(camera.backdrop), inViewport, 0) ||
        this.#paints(nodeOf(camera.world), camera.globalToLocal(onCanvas), 0)
      );
    };
    if (!camera.isVisible || !camera.world.isMounted) return false;
    return isUnder(0.5, 0.5) && isUnder(0.1, 0.1) && isUnder(0.9, 0.1) && isUnder(0.1, 0.9) && isUnder(0.9, 0.9);
  }

  /** Whether a node or a descendant fills a point of its parent. */
  #paints(node: TreeNode | null, outer: Vector2, depth: number): boolean {
    if (!node || node.flags & HIDDEN) return false;
    this.#nodesLeft--;
    this.#points[depth] ??= new Vector2();
    const point = this.#points[depth];
    if (node.flags & PLACED) parentToLocal(node, outer, point);
    else point.setFrom(outer);
    if (node.flags & PLACED && fills(node, point)) return true;
    const { children } = node;
    for (let i = 0; children && i < children.length && this.#nodesLeft > 0; i++) {
      if (this.#paints(children[i], point, depth + 1)) return true;
    }
    return false;
  }
}

/** Only pictures and filled shapes count: what a game's own `render` covers cannot be known. */
function fills({ owner, region, paint, size, scale }: TreeNode, point: Vector2): boolean {
  if (point.x < 0 || point.y < 0 || point.x > size.x || point.y > size.y || scale.x * scale.y === 0) return false;
  if (paint && (paint.opacity * paint.color.a < 1 || paint.style !== 'fill' || paint.blendMode !== 'normal'))
    return false;
  if (owner instanceof CircleComponent || owner instanceof PolygonComponent) return owner.containsLocalPoint(point);
  return !!region || owner instanceof RectangleComponent || owner instanceof ParallaxComponent;
}
