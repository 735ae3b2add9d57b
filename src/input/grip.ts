import type { TreeNode } from '../components/tree/tree-node.js';
import type { Point, Vector2 } from '../math/vector2.js';
import type { Sample } from './pointer-event.js';

/** A pointer that is down: where it began, and where it is. */
export interface Pressed {
  readonly start: Sample;
  readonly last: Sample;
}

/** One pointer's hold on a component that follows it. */
export interface Grip {
  /** Whether the camera or an ancestor has carried the component more than `slop` pixels since the press. */
  hasSlid(slop: number): boolean;
  /** Puts the point that was pressed under the pointer. */
  hold(): void;
  /** `isLifted` is true unless the drag was cancelled. A cancelled grip is released again at the end of its press. */
  release(isLifted?: boolean): void;
}

/** Makes the grip of a new press. `toParent` takes a point of the canvas to the component's parent, as of now. */
export type GripMaker = (press: Pressed, toParent: (point: Point) => Vector2) => Grip;

/** Kept apart from `Draggable`, so that a game with none ships none of its code. */
const makers = /* @__PURE__ */ new WeakMap<TreeNode, readonly GripMaker[]>();

/** What makes grips on a component, if it follows drags. */
export function gripMakerOf(node: TreeNode): GripMaker | undefined {
  return makers.get(node)?.at(-1);
}

/** Has a component take drags and follow them. Returns the function that ends that. */
export function addGripMaker(node: TreeNode, maker: GripMaker): () => void {
  const change = (list: GripMaker[]) => {
    makers.set(node, list);
    node.tree?.onOverride.emit(node);
  };
  change([...(makers.get(node) ?? []), maker]);
  return () => change(makers.get(node)?.filter((other) => other !== maker) ?? []);
}
