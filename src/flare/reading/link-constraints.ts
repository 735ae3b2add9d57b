import type { Constraint, Node } from '../model.js';
import type { Draft } from './draft.js';
import { FormatError } from './fields.js';

const MAX_CONSTRAINTS = 1000;

/** The constraints of a draft, each after those that move what it reads. A cycle is cut where it closes. */
export function linkConstraints(draft: Draft): Constraint[] {
  const { entries } = draft;
  const constraints: Constraint[] = [];
  for (const { constraint, parentId } of entries) {
    const owner = entries[parentId]?.node;
    if (!constraint || !owner?.parent) continue;
    const { at, rule, targetId } = constraint;
    const target = targetId === 0 ? null : (entries[targetId]?.node ?? null);
    const bones = rule.kind === 'ik' ? rule.boneIds.flatMap((id) => entries[id]?.node ?? []) : [owner];
    const chain = chainOf(bones[0], bones[bones.length - 1]);
    if (chain.length === 0) continue;
    const joints = chain.flatMap((node, i) => (bones.includes(node) ? i : []));
    draft.spend(chain[0].end - chain[0].index + 2 * chain.length * joints.length);
    constraints.push({ at, rule, owner, target, chain, joints });
  }
  if (constraints.length > MAX_CONSTRAINTS) {
    throw new FormatError(`an artboard has ${constraints.length} constraints, and the limit is ${MAX_CONSTRAINTS}`);
  }
  const seen = new Set<Constraint>();
  const ordered: Constraint[] = [];
  const visit = (constraint: Constraint) => {
    seen.add(constraint);
    for (const other of constraints) if (!seen.has(other) && precedes(other, constraint)) visit(other);
    ordered.push(constraint);
  };
  for (const constraint of constraints) if (!seen.has(constraint)) visit(constraint);
  return ordered;
}

/** The bones from `first` down to `last`. Empty unless one leads to the other. */
function chainOf(first: Node | undefined, last: Node): Node[] {
  if (!first?.parent || !contains(first, last)) return [];
  const chain = [last];
  while (chain[0] !== first) chain.unshift(chain[0].parent as Node);
  return chain;
}

function precedes(first: Constraint, second: Constraint): boolean {
  if (first.owner === second.owner) return first.at < second.at;
  const moved = first.chain[0];
  if (second.target && contains(moved, second.target)) return true;
  return contains(moved, second.owner) && !contains(second.owner, first.owner);
}

function contains(ancestor: Node, node: Node): boolean {
  return node.index >= ancestor.index && node.index < ancestor.end;
}
