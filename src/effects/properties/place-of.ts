import { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { show } from '../../math/checks.js';
import { Vector2 } from '../../math/vector2.js';

/** Something whose `x` and `y` can be assigned. */
export interface Place {
  x: number;
  y: number;
}

/** What an effect assigns to move its target: the target itself, or, as for a viewport, its `position`. */
export function placeOf(effect: { readonly target: object }): Place {
  const { target } = effect;
  return 'x' in target ? (target as Place) : positionOf(target, effect);
}

function positionOf(target: object, effect: object): Vector2 {
  if ('position' in target && target.position instanceof Vector2) return target.position;
  throw new TypeError(`${effect.constructor.name} needs a target with "x", but has ${show(target)}.`);
}

/** The object that stands for a place among channels, so that a component and its `position` count as one. */
export function holderOf(place: Place): object {
  return (place instanceof Component && nodeOf(place).position) || place;
}
