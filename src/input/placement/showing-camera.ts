import type { CameraComponent } from '../../camera/camera-component.js';
import { componentOf } from '../../components/component.js';
import { nodeOf, treeOf } from '../../components/tree/node-access.js';
import { HIDDEN, IS_CAMERA, type NodeTree, type TreeNode } from '../../components/tree/tree-node.js';
import { hostOf } from '../input-host.js';

const camerasByTree = /* @__PURE__ */ new WeakMap<NodeTree, TreeNode[]>();

/**
 * The camera through which `node` is seen in `world`, one of its ancestors: `preferred` if it looks at that world,
 * or else the game's, or else the first that shows it.
 */
export function showingCamera(node: TreeNode, world: TreeNode, preferred?: CameraComponent): CameraComponent | null {
  if (preferred && nodeOf(preferred.world) === world) return shows(nodeOf(preferred), node, world) ? preferred : null;
  const main = hostOf(world)._mainCamera();
  if (main && shows(main, node, world)) return main.owner as CameraComponent;
  const cameras = camerasByTree.get(world.tree as NodeTree) ?? trackCameras(world);
  for (let i = 0; i < cameras.length; i++) {
    if (shows(cameras[i], node, world)) return cameras[i].owner as CameraComponent;
  }
  return null;
}

function shows(camera: TreeNode, node: TreeNode, world: TreeNode): boolean {
  const { hiddenComponents, isMounted, world: shown } = camera.owner as CameraComponent;
  if (!isMounted || nodeOf(shown) !== world) return false;
  // A camera inside its own world is seen only through another.
  for (let at: TreeNode | null = camera; at; at = at.parent) if (at === world || at.flags & HIDDEN) return false;
  for (let at: TreeNode | null = node; at && at !== world.parent; at = at.parent) {
    if (hiddenComponents.includes(componentOf(at))) return false;
  }
  return true;
}

/** Starts a list of the mounted cameras of a node's game, which keeps itself up to date. */
function trackCameras(node: TreeNode): TreeNode[] {
  const tree = treeOf(componentOf(node));
  const root = componentOf(node).ancestors({ includeSelf: true }).pop();
  const cameras: TreeNode[] = [];
  const add = (found: TreeNode) => found.flags & IS_CAMERA && cameras.push(found);
  for (const component of root?.descendants() ?? []) if (component.isMounted) add(nodeOf(component));
  tree.onMounted.listen(add);
  tree.onUnmounted.listen((gone) => cameras.includes(gone) && cameras.splice(cameras.indexOf(gone), 1));
  camerasByTree.set(tree, cameras);
  return cameras;
}
