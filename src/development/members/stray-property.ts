import { PLACED, type TreeNode } from '../../components/tree/tree-node.js';
import { codeOf, reads } from '../class-code.js';

const FADING = 'Only a component with a paint has an opacity. To fade it with its children, set treeOpacity.';
const TAPPING = 'Define onTapDown, and it takes taps.';

/** Properties of PixiJS's and Phaser's objects, with what to do instead. */
const HABITS: Readonly<Record<string, string>> = {
  alpha: 'Did you mean opacity?',
  rotation: 'Did you mean angle?',
  zIndex: 'Did you mean priority?',
  depth: 'Did you mean priority?',
  visible: 'Did you mean isVisible?',
  tint: 'Did you mean paint.tint?',
  scaleX: 'Did you mean scale.x?',
  scaleY: 'Did you mean scale.y?',
  flipX: 'Call flipHorizontally().',
  flipY: 'Call flipVertically().',
  interactive: TAPPING,
  eventMode: TAPPING,
};

/** Whether a property of this name could be one that was meant for the engine. */
export function mayBeStray(node: TreeNode, name: string): boolean {
  return name === 'opacity' || (Object.hasOwn(HABITS, name) && (node.flags & PLACED) !== 0);
}

/** The warning for such a property, unless it is the game's own. `gameCode` is the source of all its classes. */
export function strayProperty({ owner }: TreeNode, name: string, gameCode: string): string | undefined {
  const code = codeOf(owner);
  if (name === 'opacity') {
    // Other classes read the opacity of paints all the time, so only a child's reading counts.
    const isUsed = reads(code, name) || /(parent|owner)\)?\??\.opacity\b/.test(gameCode);
    return isUsed ? undefined : `Setting opacity changes nothing here. ${FADING}`;
  }
  const isDeclared = new RegExp(`(?<![.\\w])${name}\\s*[=;]|["']${name}["']`).test(code);
  return isDeclared || reads(gameCode, name) ? undefined : `Setting ${name} changes nothing. ${HABITS[name]}`;
}
