import { Component, componentOf } from '../components/component.js';
import { HANDLER_KINDS, KEYS } from '../components/input/handler-kinds.js';
import { type HandlerName, ignore } from '../components/input/input-handlers.js';
import { PositionComponent } from '../components/position-component.js';
import { HIDDEN, IGNORES_EVENTS, IS_SPRITE, OWN_RENDER, PLACED, type TreeNode } from '../components/tree/tree-node.js';
import { SizeEffect } from '../effects/size-effect.js';
import { TextHolder } from '../labels/text-holder.js';
import type { Warnings } from './warnings.js';

/** Seconds of the game's time that a component may go without a size or a sprite. */
const SIZE_GRACE = 1;
const SPRITE_GRACE = 2;

/** Finds components that stay without what they need: a sprite to draw, or a size to be tapped on. */
export class MissingParts {
  readonly #warnings: Warnings;
  readonly #pointerHandlers = (Object.keys(HANDLER_KINDS) as HandlerName[]).filter(
    (name) => HANDLER_KINDS[name] !== KEYS,
  );
  /** When each component was first seen lacking. One that has had its part, even once, is out of doubt. */
  readonly #since = new WeakMap<TreeNode, number>();
  #time = 0;

  constructor(warnings: Warnings) {
    this.#warnings = warnings;
  }

  advance(dt: number): void {
    this.#time += dt;
  }

  /** For a component that has mounted, or has been given a handler. */
  suspect(node: TreeNode): void {
    if (lacksSprite(node) || this.#handlerOutOfReach(node)) this.#since.set(node, this.#time);
  }

  /** Clears a suspect, or warns of one whose time is up. */
  review(node: TreeNode): void {
    const since = this.#since.get(node);
    if (since === undefined) return;
    const handler = this.#handlerOutOfReach(node);
    if (lacksSprite(node)) {
      if (this.#time - since < SPRITE_GRACE || isUnder(node, HIDDEN)) return;
      this.#warnings.write(node, `It has no sprite, so it draws nothing. ${spriteCure(node)}`);
    } else if (handler) {
      if (this.#time - since < SIZE_GRACE || isUnder(node, HIDDEN | IGNORES_EVENTS) || isGrowing(node)) return;
      this.#warnings.write(node, `${handler} is never called, because it has no size. ${sizeCure(node)}`);
    }
    this.#since.delete(node);
  }

  /** A pointer handler of a component that contains no point. */
  #handlerOutOfReach(node: TreeNode): HandlerName | undefined {
    if (node.flags & PLACED && node.size.x > 0 && node.size.y > 0) return undefined;
    const owner = componentOf(node);
    const { prototype } = node.flags & PLACED ? PositionComponent : Component;
    if (owner.containsLocalPoint !== prototype.containsLocalPoint || node.extras?.tapShapes) return undefined;
    const handlers = this.#pointerHandlers;
    for (let i = 0; i < handlers.length; i++) {
      // A label is as large as its text, and may be empty for now.
      if (owner[handlers[i]] && owner[handlers[i]] !== ignore)
        return owner instanceof TextHolder ? undefined : handlers[i];
    }
    return undefined;
  }
}

function lacksSprite({ flags, region }: TreeNode): boolean {
  return (flags & (IS_SPRITE | OWN_RENDER)) === IS_SPRITE && !region;
}

function isUnder(node: TreeNode | null, flags: number): boolean {
  return !!node && ((node.flags & flags) !== 0 || isUnder(node.parent, flags));
}

function isGrowing({ children }: TreeNode): boolean {
  return !!children?.some(isSizeEffect);
}

function isSizeEffect(node: TreeNode | null): boolean {
  return node?.owner instanceof SizeEffect;
}

function spriteCure({ owner }: TreeNode): string {
  const states = 'animations' in owner ? 'animations' : 'sprites';
  const part = states in owner ? `${states} and current` : 'animation' in owner ? 'animation' : 'sprite';
  return `Set its ${part}, as in onLoad. If it is meant to be empty for now, set isVisible to false.`;
}

function sizeCure({ flags }: TreeNode): string {
  return flags & PLACED
    ? 'Give it a size: children and drawing do not give it one. For another shape, override containsLocalPoint.'
    : 'Extend PositionComponent and give it a size, or override containsLocalPoint.';
}
