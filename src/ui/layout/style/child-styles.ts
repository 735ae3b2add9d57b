import { PositionComponent } from '../../../components/position-component.js';
import { checkInstance } from '../../../math/checks.js';
import type { BoxStyle } from './box-style.js';
import type { Longhands } from './longhands.js';
import { readStyle } from './read-style.js';

/** @internal The styles of components that are not boxes. Null keeps any component out of its parent's layout. */
export const childStyles = /* @__PURE__ */ new WeakMap<object, Longhands | null>();

/**
 * Gives a sprite, a shape or a text a style for the box that it is in, and returns it. The layout may then change its
 * size. With `null`, the box leaves the component where you put it, and gives it no room.
 */
export function withStyle<C extends PositionComponent>(component: C, style: BoxStyle | null): C {
  checkInstance('The component', component, PositionComponent, 'a PositionComponent');
  if (style !== null && '_longhands' in component) {
    childStyles.delete(component);
    Object.assign(component, { style });
    return component;
  }
  const longhands = style === null ? null : readStyle(style);
  const isHidden = longhands?.display === 'none';
  if (isHidden !== (childStyles.get(component)?.display === 'none')) component.isVisible = !isHidden;
  childStyles.set(component, longhands);
  return component;
}
