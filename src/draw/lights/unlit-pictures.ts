import type { Texture } from '../atlas/texture.js';
import { CLEAR } from '../commands/clear-command.js';
import type { CommandList } from '../commands/command-list.js';
import { PassCommand } from '../commands/pass-command.js';
import { QUADS, QuadsCommand } from '../commands/quads-command.js';
import { FLAG_UNLIT, KIND_IMAGE, QUAD_WORDS, USES_RETAINED } from '../quads/quad-format.js';
import { isAllUnlit } from './unlit-quads.js';

/** What has been drawn into each target since it was cleared. */
const contents = /* @__PURE__ */ new WeakMap<Texture, 'nothing' | 'unlit' | 'lit'>();

/**
 * Makes a picture of nothing but unlit things unlit itself, so that a glowing sprite still glows in a
 * `TextureLayer`. It goes through the commands from `first` on in order, since targets are used again within a frame.
 */
export function followUnlitPictures({ commands, length }: CommandList, first: number): void {
  for (let i = first; i < length; i++) {
    const command = commands[i];
    const { target, writesMask } = command.clip;
    if (writesMask) continue;
    if (command instanceof QuadsCommand) {
      if (holdsOnlyUnlit(command.texture)) markImagesUnlit(command);
      if (target) noteDraw(target, isAllUnlit(command));
    } else if (target && command.kind === CLEAR) contents.set(target, 'nothing');
    else if (target) contents.set(target, 'lit');
    // Filters keep track of their own pictures, and may next fill this texture by commands that are not in the list.
    if (command instanceof PassCommand && command.input) contents.set(command.input, 'lit');
  }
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
