import type { PositionComponent } from '../../components/position-component.js';
import type { ScreenPlacement } from '../../input/placement/screen-placement.js';

/** @internal The style that an element of a `DomLayer` needs once, for `coverComponent` to place it. */
export const COVER_CSS = 'position:absolute;left:0;top:0;margin:0;box-sizing:border-box;transform-origin:0 0';

/**
 * @internal Lays an element over a component's box, so that one of its CSS pixels is one of the component's units.
 * If the component has not moved since `placement` last measured it, this writes nothing and returns false.
 */
export function coverComponent(
  element: HTMLElement,
  component: PositionComponent,
  placement: ScreenPlacement,
): boolean {
  if (!placement.measure(component)) return false;
  const { style } = element;
  style.display = placement.isShown ? '' : 'none';
  if (!placement.isShown) return true;
  style.width = `${component.width}px`;
  style.height = `${component.height}px`;
  style.transform = `matrix(${placement.matrix})`;
  return true;
}
