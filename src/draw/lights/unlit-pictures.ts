import type { Texture } from '../atlas/texture.js';
import { CLEAR } from '../commands/clear-command.js';
import type { CommandList } from '../commands/command-list.js';
import { PassCommand } from '../commands/pass-command.js';
import { QUADS, QuadsCommand } from '../commands/quads-command.js';
import { FLAG_UNLIT, KIND_IMAGE, QUAD_WORDS, USES_RETAINED } from '../quads/quad-format.js';
import { isAllUnlit } from './unlit-quads.js';

/** What has been drawn into each target since it was cleared. */
const contents = /* @__PURE__ */ new WeakMap<Texture, 'nothing' | 'unlit' | 'lit'>();
const unlitPasses = /* @__PURE__ */ new WeakMap<PassCommand, boolean>();

/**
 * Makes a picture of nothing but unlit things unlit itself, so that a glowing sprite still glows under a filter or in a
 * `TextureLayer`. It goes through the commands from `first` on in order, since targets are used again within a frame.
 */
export function followUnlitPictures({ commands, length }: CommandList, first: number): void {
  for (let i = first; i < length; i++) {
    const command = commands[i];
    const { target, writesMask } = command.clip;
    if (writesMask) continue;
    if (command instanceof PassCommand) {
      const isUnlit = holdsOnlyUnlit(command.input);
      unlitPasses.set(command, isUnlit);
      if (target && !command.isLast) contents.set(target, 'nothing');
      if (target) noteDraw(target, isUnlit);
    } else if (command instanceof QuadsCommand) {
      if (holdsOnlyUnlit(command.texture)) markImagesUnlit(command);
      if (target) noteDraw(target, isAllUnlit(command));
    } else if (target && command.kind === CLEAR) contents.set(target, 'nothing');
  }
}

/** What `followUnlitPictures` found of a pass in this frame. */
export function isUnlitPass(command: PassCommand): boolean {
  return unlitPasses.get(command) === true;
}

function holdsOnlyUnlit(texture: Texture | null): boolean {
  return !!texture?.isTarget && contents.get(texture) === 'unlit';
}

function noteDraw(target: Texture, isUnlit: boolean): void {
  const before = contents.get(target);
  contents.set(target, isUnlit && (before === 'nothing' || before === 'unlit') ? 'unlit' : 'lit');
}

function markImagesUnlit({ kind, features, quads: { words }, first, count }: QuadsCommand): void {
  if (kind !== QUADS || features & USES_RETAINED) return;
  for (let at = first * QUAD_WORDS + 11; at < (first + count) * QUAD_WORDS; at += QUAD_WORDS) {
    if ((words[at] & 3) === KIND_IMAGE) words[at] |= FLAG_UNLIT;
  }
}
