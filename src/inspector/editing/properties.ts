import { Viewfinder } from '../../camera/viewfinder.js';
import { componentOf } from '../../components/component.js';
import type { PositionComponent } from '../../components/position-component.js';
import { tidy } from '../../components/tree/child-list.js';
import { treeOpacityOf } from '../../components/tree/subtree-style.js';
import { PLACED, type TreeNode } from '../../components/tree/tree-node.js';

/** A number of a component that can be edited. */
export interface Property {
  readonly name: string;
  /** What an arrow key adds. */
  readonly step: number;
  readonly min?: number;
  readonly max?: number;
  readonly hint?: string;
  read(): number;
  write(value: number): void;
}

const RADIANS = 'Radians, clockwise';

/** Reading goes to the node, since the getters of vectors take a still sprite off the fast path. Writing uses the setters. */
export function propertiesOf(node: TreeNode): Property[] {
  const component = componentOf(node);
  return [
    ...(node.flags & PLACED ? placementOf(node) : []),
    ...(component instanceof Viewfinder ? viewOf(component) : []),
    {
      name: 'priority',
      step: 1,
      read: () => node.priority,
      write(value) {
        component.priority = value;
        // Now, since a paused game has no next tick to sort in.
        if (node.parent) tidy(node.parent);
      },
    },
    {
      name: 'opacity',
      step: 0.1,
      min: 0,
      max: 1,
      hint: 'treeOpacity: it fades the children too',
      read: () => treeOpacityOf(node),
      write: (value) => (component.treeOpacity = value),
    },
  ];
}

function placementOf(node: TreeNode): Property[] {
  const it = node.owner as PositionComponent;
  return [
    { name: 'x', step: 1, read: () => node.position.x, write: (x) => (it.x = x) },
    { name: 'y', step: 1, read: () => node.position.y, write: (y) => (it.y = y) },
    { name: 'width', step: 1, min: 0, read: () => node.size.x, write: (x) => (it.size = { x, y: node.size.y }) },
    { name: 'height', step: 1, min: 0, read: () => node.size.y, write: (y) => (it.size = { x: node.size.x, y }) },
    { name: 'scale x', step: 0.1, read: () => node.scale.x, write: (x) => (it.scale = { x, y: node.scale.y }) },
    { name: 'scale y', step: 0.1, read: () => node.scale.y, write: (y) => (it.scale = { x: node.scale.x, y }) },
    { name: 'angle', step: 0.05, hint: RADIANS, read: () => node.angle, write: (angle) => (it.angle = angle) },
  ];
}

function viewOf(it: Viewfinder): Property[] {
  return [
    { name: 'x', step: 1, read: () => it.x, write: (x) => (it.x = x) },
    { name: 'y', step: 1, read: () => it.y, write: (y) => (it.y = y) },
    { name: 'zoom', step: 0.1, read: () => it.zoom, write: (zoom) => (it.zoom = zoom) },
    { name: 'angle', step: 0.05, hint: RADIANS, read: () => it.angle, write: (angle) => (it.angle = angle) },
  ];
}
