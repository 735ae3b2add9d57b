import { nodeOf } from '../../components/tree/node-access.js';
import { PLACED, type TreeNode } from '../../components/tree/tree-node.js';
import type { Game } from '../../game/game.js';
import { scramble } from '../../math/seeds.js';

/** Characters for each tick: 18 bits, so one difference in 262,144 is found a tick late. */
export const CHECKSUM_LENGTH = 3;
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** Values count to one part in this many, so that the last bit of another browser's `Math.sin` is no difference. */
const GRAIN = 1024;
/** Keeps the places where the rounding steps away from round numbers, on which components often stand. */
const OFFSET = 0.381966;

/** The shape of the tree, and each position, angle and scale. Stored recordings depend on this arithmetic. */
export function treeChecksum(game: Game): string {
  return digitsOf(hashNode(nodeOf(game), 1));
}

/** The checksum of what a game's own `checksum` returns. An exception goes to the game's `onError`. */
export function gameChecksum<G extends Game>(game: G, checksum: (game: G) => unknown): string {
  const spread = (_: string, part: unknown) => (part instanceof Map || part instanceof Set ? [...part] : part);
  let text: string | undefined;
  try {
    text = JSON.stringify(checksum(game), spread);
  } catch (error) {
    game._report(error, 'update');
  }
  return digitsOf(hashText(text ?? ''));
}

export function hashText(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** By a member, since importing `Box` would bring its layout engine. */
export function isBox(node: TreeNode): boolean {
  return '_createItem' in node.owner;
}

function hashNode(node: TreeNode, before: number): number {
  let hash = mix(before, 1);
  const { children } = node;
  if (node.flags & PLACED) {
    // Layout goes by the widths of text, which differ between systems.
    if (isBox(node)) return hash;
    const { position, scale } = node;
    hash = mix(hash, Math.floor(position.x * GRAIN + OFFSET) | 0);
    hash = mix(hash, Math.floor(position.y * GRAIN + OFFSET) | 0);
    hash = mix(hash, Math.floor(node.angle * GRAIN + OFFSET) | 0);
    hash = mix(hash, Math.floor(scale.x * GRAIN + OFFSET) | 0);
    hash = mix(hash, Math.floor(scale.y * GRAIN + OFFSET) | 0);
  }
  for (let i = 0; children && i < children.length; i++) {
    const child = children[i];
    if (child) hash = hashNode(child, hash);
  }
  return mix(hash, 2);
}

/** Keeps to 30 bits, which V8 passes without boxing. The multiplier is odd, and near 2³² over the golden ratio. */
function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

function digitsOf(hash: number): string {
  const bits = scramble(hash);
  return DIGITS[bits & 63] + DIGITS[(bits >> 6) & 63] + DIGITS[(bits >> 12) & 63];
}
