import type { Clip, Drawable, Jelly, Node, Rig } from '../model.js';
import type { Draft, Entry } from './draft.js';
import { FormatError } from './fields.js';
import { linkConstraints } from './link-constraints.js';

const MAX_DEPTH = 256;

/** Turns the ids of a draft into references, and refuses a hierarchy that is not a tree. */
export function linkRig(draft: Draft): Rig {
  const { entries } = draft;
  const nodes = linkNodes(entries);
  const drawableOf = new Map(entries.flatMap(({ drawable }) => (drawable ? [[drawable.node, drawable] as const] : [])));
  const jellies = new Map<Node, Jelly>();
  const optional = (id: number) => (id === 0 ? null : (entries[id]?.node ?? null));
  for (const { path, brush, drawable, jelly, parentId } of entries) {
    const parent = entries[parentId];
    const skin = path?.skin ?? drawable?.mesh?.skin;
    if (skin) skin.bones = skin.boneIds.map((id) => entries[id]?.node ?? nodes[0]);
    if (path) nearestShape(path.node, drawableOf)?.paths.push(path);
    if (brush) parent?.drawable?.brushes.push(brush);
    if (jelly && parent?.node?.type === 'bone' && !jellies.has(parent.node)) {
      const bone = parent.node;
      const segments = bone.children.filter(({ type }) => type === 'jellyBone');
      draft.spend(bone.end - bone.index);
      jellies.set(bone, { ...jelly, bone, segments, inTarget: optional(jelly.inId), outTarget: optional(jelly.outId) });
    }
  }
  const drawables = [...drawableOf.values()];
  for (const drawable of drawables) {
    drawable.brushes.sort((a, b) => Number(a.stroke !== null) - Number(b.stroke !== null));
    draft.spend(drawable.brushes.length * pointsOf(drawable));
  }
  linkClips(draft, nodes, drawableOf);
  return { rest: Float64Array.from(draft.rest), nodes, drawables, jellies, constraints: linkConstraints(draft) };
}

function linkNodes(entries: Entry[]): Node[] {
  const root = entries[0].node as Node;
  for (const { node, parentId, name } of entries.slice(1)) {
    if (!node) continue;
    if (!entries[parentId]) throw new FormatError(`the parent of "${name}" is component ${parentId}, which is missing`);
    node.parent = entries[parentId].node ?? root;
    node.parent.children.push(node);
  }
  const nodes: Node[] = [];
  const visit = (node: Node, depth: number) => {
    if (depth > MAX_DEPTH) throw new FormatError(`"${node.name}" is nested over ${MAX_DEPTH} deep`);
    node.index = nodes.push(node) - 1;
    for (const child of node.children) visit(child, depth + 1);
    node.end = nodes.length;
  };
  visit(root, 0);
  const stray = entries.find(({ node }) => node?.index === -1);
  if (stray) throw new FormatError(`the parents of "${stray.name}" form a cycle`);
  return nodes;
}

/** A node's clips apply to all its descendants, and each stands for every shape under the node that it names. */
function linkClips(draft: Draft, nodes: Node[], drawableOf: Map<Node, Drawable>): void {
  const under = ({ index, end }: Node) => {
    draft.spend(end - index);
    return nodes.slice(index, end).flatMap((node) => drawableOf.get(node) ?? []);
  };
  for (const { node, clips = [] } of draft.entries) {
    if (!node || clips.length === 0) continue;
    let own = clips.flatMap(({ id, keepsInside }): Clip[] => {
      const source = draft.entries[id]?.node;
      const shapes = source ? under(source).filter((shape) => shape.node.type === 'shape') : [];
      return keepsInside ? [{ shapes, keepsInside }] : shapes.map((shape) => ({ shapes: [shape], keepsInside }));
    });
    // Until version 23 gave each clip a mode, the clips of one node added up.
    if (draft.version < 23) own = [{ shapes: own.flatMap(({ shapes }) => shapes), keepsInside: true }];
    const work = own.flatMap(({ shapes }) => shapes).reduce((sum, shape) => sum + pointsOf(shape), own.length);
    for (const drawable of under(node)) {
      draft.spend(work);
      for (const clip of own) drawable.clips.push(clip);
    }
  }
}

function nearestShape(from: Node, drawableOf: Map<Node, Drawable>): Drawable | undefined {
  let node = from.parent;
  while (node && node.type !== 'shape') node = node.parent;
  return node ? drawableOf.get(node) : undefined;
}

function pointsOf({ paths }: Drawable): number {
  return paths.reduce((sum, { count }) => sum + count + 1, 1);
}
