import { Component, componentOf } from '../../components/component.js';
import { PositionComponent } from '../../components/position-component.js';
import { IS_GAME, type TreeNode } from '../../components/tree/tree-node.js';
import { prototypesOf } from '../class-code.js';

/** Accessors of a class that work as fields too, since the engine reads them through the component. */
const WORK_AS_FIELDS = ['debugMode', 'debugPaint'];
const WORK_AS_FIELDS_OF_A_GAME = ['timeScale', 'maxDt', 'fixedTimeStep'];

/** The warning for a field of a component that hides an accessor, if it does. */
export function hiddenAccessor(node: TreeNode, name: string, value: unknown): string | undefined {
  const isGame = (node.flags & IS_GAME) !== 0;
  if (WORK_AS_FIELDS.includes(name) || (isGame && WORK_AS_FIELDS_OF_A_GAME.includes(name))) return undefined;
  const owner = componentOf(node);
  const prototype = prototypesOf(owner).find((one) => Object.hasOwn(one, name));
  const accessor = prototype && Object.getOwnPropertyDescriptor(prototype, name);
  if (!prototype || !accessor?.get) return undefined;
  const problem = `The field ${name} hides ${prototype.constructor.name}'s own ${name}`;
  if (accessor.set) {
    // Handlers, `key`, `cursor` and their like are made to give way, by a setter that is not written in a class.
    if (accessor.set.name === 'set') return undefined;
    return `${problem}, so setting it changes only the field. Remove the field and assign this.${name} in the constructor, or rename it if it means something else.`;
  }
  // A field is a fair way to override a getter, except those through which the engine tells its own state.
  const isBase = prototype === Component.prototype || prototype === PositionComponent.prototype;
  if (!isBase && !(isGame && Object.hasOwn(prototype, '_report'))) return undefined;
  // A bare game has no world but one of its own, and a component that is handed its game or world loses nothing.
  if (name === 'world' ? value !== undefined : name === 'game' && value === owner.findGame()) return undefined;
  return `${problem}, which the engine keeps up to date. Rename the field. To give it a type only, write "declare" before it.`;
}
