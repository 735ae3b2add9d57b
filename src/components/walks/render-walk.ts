import type { Canvas } from '../../draw/canvas.js';
import { sortByY } from '../tree/child-list.js';
import { watchResult } from '../tree/rejections.js';
import {
  DEBUG,
  DRAWS_CHILDREN,
  HIDDEN,
  IS_CAMERA,
  IS_WORLD,
  OWN_RENDER_TREE,
  PLACED,
  SORTS_BY_Y,
  STYLED,
  type TreeNode,
} from '../tree/tree-node.js';
import { drawSpriteRun, hasOnlyUnseenChildren, isPlainSprite, isUnseen } from './sprite-run.js';
import { MANY_CHILDREN, StillChildren } from './still-children.js';
import { reportOrThrow } from './update-walk.js';

/** A run of sprites has a cost to set up, which this many children do not repay. */
const FEW = 4;

/** Draws a component in its own coordinates, then its children. Nothing that it does to the canvas escapes. */
export function renderNode(node: TreeNode, canvas: Canvas): void {
  const { flags } = node;
  if (flags & HIDDEN) return;
  const outer = canvas.enter();
  try {
    if (flags & PLACED) canvas.place(node);
    if (flags & STYLED) renderStyled(node, canvas);
    else renderContent(node, canvas);
    if (flags & DEBUG) watchResult(node, node.owner.renderDebugMode(canvas), 'render');
  } catch (error) {
    reportOrThrow(error, node, 'render');
  } finally {
    canvas.leave(outer);
  }
}

function renderStyled(node: TreeNode, canvas: Canvas): void {
  const { opacity = 1, filters } = node.ensureExtras();
  if (opacity === 0) return;
  canvas.multiplyOpacity(opacity);
  // A camera applies its filters itself, inside its viewport and under its HUD.
  if (filters && !(node.flags & IS_CAMERA)) filters[0]._render(filters, canvas, node, renderContent);
  else renderContent(node, canvas);
}

function renderContent(node: TreeNode, canvas: Canvas): void {
  const { flags, owner } = node;
  const hasMore = node.children !== null || (flags & (DEBUG | DRAWS_CHILDREN)) !== 0;
  if (hasMore) renderIsolated(node, canvas, false);
  else watchResult(node, owner.render(canvas), 'render');
  if (flags & DRAWS_CHILDREN) owner._renderChildren(canvas);
  else if (hasMore) renderChildren(node, canvas);
}

/** A level of the tree takes as few calls as it can, or one at the depth limit would overflow the stack. */
export function renderChildren(parent: TreeNode, canvas: Canvas, children = childrenToDraw(parent, canvas)): void {
  if (children === null) return;
  for (let i = 0; i < children.length; i++) {
    let node = children[i];
    if (node !== null && children.length > FEW && isPlainSprite(node) && hasOnlyUnseenChildren(node)) {
      i = drawSpriteRun(children, i, canvas);
      if (i === children.length) return;
      node = children[i];
    }
    if (node === null) continue;
    if (isPlainSprite(node)) renderSprite(node, canvas);
    else if (node.flags & (IS_WORLD | OWN_RENDER_TREE)) renderChild(node, canvas);
    else if (!isUnseen(node)) renderNode(node, canvas);
  }
}

/** Back to front. Null if there are none, or if there are very many, and those near the view have now been drawn. */
function childrenToDraw(parent: TreeNode, canvas: Canvas): readonly (TreeNode | null)[] | null {
  if (parent.children === null) return null;
  if (parent.children.length >= MANY_CHILDREN && !canvas.isRecording) {
    const extras = parent.ensureExtras();
    extras.still ??= new StillChildren(parent, canvas);
    if ((extras.still as StillChildren).render(canvas, renderChildren)) return null;
  }
  if (parent.flags & SORTS_BY_Y) sortByY(parent);
  return (parent.flags & SORTS_BY_Y && parent.extras?.drawOrder) || parent.children;
}

function renderSprite(node: TreeNode, canvas: Canvas): void {
  const { region, size } = node;
  canvas.save();
  canvas.place(node);
  try {
    if (region !== null) canvas.drawRegion(region, 0, 0, size.x, size.y, node.paint ?? canvas.plainPaint);
  } catch (error) {
    reportOrThrow(error, node, 'render');
  }
  renderChildren(node, canvas);
  canvas.restore();
}

/** Draws a child, unless it is a world: those are drawn by cameras. */
export function renderChild(node: TreeNode, canvas: Canvas): void {
  if (!(node.flags & IS_WORLD)) renderSubtree(node, canvas);
}

/** Draws a component through its own `renderTree`, if it has one. */
export function renderSubtree(node: TreeNode, canvas: Canvas): void {
  if (!(node.flags & OWN_RENDER_TREE)) renderNode(node, canvas);
  else if (!(node.flags & HIDDEN)) renderIsolated(node, canvas, true);
}

/** The children, back to front, as they were last drawn. */
export function drawOrderOf(parent: TreeNode): readonly (TreeNode | null)[] | null {
  // Of very many, only those near the view were sorted.
  if (parent.flags & SORTS_BY_Y && parent.extras?.still) sortByY(parent);
  return (parent.flags & SORTS_BY_Y && parent.extras?.drawOrder) || parent.children;
}

function renderIsolated(node: TreeNode, canvas: Canvas, isTree: boolean): void {
  const outer = canvas.enter();
  try {
    watchResult(node, isTree ? node.owner.renderTree(canvas) : node.owner.render(canvas), 'render');
  } catch (error) {
    reportOrThrow(error, node, 'render');
  } finally {
    canvas.leave(outer);
  }
}
