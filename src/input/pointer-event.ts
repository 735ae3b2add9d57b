import type { CameraComponent } from '../camera/camera-component.js';
import type { PositionEvent } from '../components/input/input-events.js';
import { nodeOf } from '../components/tree/node-access.js';
import { IS_CAMERA, IS_WORLD, PLACED, type TreeNode } from '../components/tree/tree-node.js';
import { parentToLocal } from '../components/walks/hit-test.js';
import { type Point, Vector2 } from '../math/vector2.js';

/** Where a pointer was at one moment. */
export interface Sample {
  readonly pointerId: number;
  readonly pointerType: string;
  /** In seconds. */
  readonly time: number;
  readonly canvas: Vector2;
  readonly device: Vector2;
  readonly raw?: MouseEvent;
}

/** A component under a pointer, and the cameras that it was seen through, outermost first. */
export interface Target {
  readonly node: TreeNode;
  readonly cameras: readonly TreeNode[];
}

/** What only some events have. With `from`, the event describes a movement; the rest is copied to it. */
export interface Details {
  from?: Sample;
  velocity?: Vector2;
  scrollDelta?: Vector2;
  scale?: number;
  rotation?: number;
}

/** The event that a target gets, with each position in its four spaces. */
export function pointerEvent(
  target: Target,
  mainCamera: TreeNode | undefined,
  at: Sample,
  { from, ...details }: Details = {},
): PositionEvent {
  const { pointerId, pointerType, raw } = at;
  const event: Record<string, unknown> = { pointerId, pointerType, raw, continuePropagation: false, ...details };
  const through = camerasOf(target, mainCamera);
  const innermost = through.at(-1);
  const world = innermost && nodeOf(cameraOf(innermost).world);
  const spaces: Record<string, (sample: Sample) => Vector2> = {
    device: (sample) => sample.device.clone(),
    canvas: (sample) => sample.canvas.clone(),
    world: (sample) => canvasToLocal(world, sample.canvas, through),
    local: (sample) => canvasToLocal(target.node, sample.canvas, through),
  };
  for (const [space, convert] of Object.entries(spaces)) {
    event[`${space}Position`] = convert(at);
    if (!from) continue;
    event[`${space}StartPosition`] = convert(from);
    event[`${space}EndPosition`] = convert(at);
    event[`${space}Delta`] = convert(at).sub(convert(from));
  }
  return event as unknown as PositionEvent;
}

/** The cameras that a target was seen through; or the main one, should it move from the HUD into the world. */
export function camerasOf({ cameras }: Target, mainCamera: TreeNode | undefined): readonly TreeNode[] {
  return cameras[0] || !mainCamera ? cameras : [mainCamera];
}

/** A point of the canvas in a node's own space, wherever the point is. Worlds are entered through `cameras`. */
function canvasToLocal(node: TreeNode | undefined, point: Point, cameras: readonly TreeNode[]): Vector2 {
  if (!node) return Vector2.from(point);
  const outer = canvasToParent(node, point, cameras);
  return node.flags & PLACED ? parentToLocal(node, outer, outer) : outer;
}

/** The same, in the space that the node's position is in. */
export function canvasToParent(node: TreeNode, point: Point, cameras: readonly TreeNode[]): Vector2 {
  const camera = node.flags & IS_WORLD ? cameras.at(-1) : undefined;
  const above = camera ?? node.parent ?? undefined;
  const outer = canvasToLocal(above, point, camera ? cameras.slice(0, -1) : cameras);
  return above && above.flags & IS_CAMERA ? cameraOf(above)._toSpaceOf(node, outer) : outer;
}

function cameraOf(node: TreeNode): CameraComponent {
  return node.owner as CameraComponent;
}
