import type { Content } from '../content/content.js';
import type { Longhands } from '../style/longhands.js';

/** @internal The style to give Yoga so that it does what CSS would with `style`. */
export function adaptStyle(style: Longhands, parent: Longhands | null, content: Content | null): Longhands {
  const adapted = style.with({
    justifyContent: flexRelative(style.justifyContent, style.flexDirection.endsWith('reverse')),
    alignItems: flexRelative(style.alignItems, style.flexWrap === 'wrap-reverse'),
    alignContent:
      style.flexWrap === 'nowrap' ? 'stretch' : flexRelative(style.alignContent, style.flexWrap === 'wrap-reverse'),
    alignSelf: flexRelative(style.alignSelf, parent?.flexWrap === 'wrap-reverse'),
  });
  if (!parent) placeAsRoot(adapted);
  else if (content && style.position !== 'absolute') keepContentWhole(adapted, parent, content);
  return adapted;
}

/** Yoga has no `start` and `end`, which unlike `flex-start` and `flex-end` do not turn round with the flow. */
function flexRelative<T extends string>(keyword: T, isReversed: boolean): T | 'flex-start' | 'flex-end' {
  if (keyword !== 'start' && keyword !== 'end') return keyword;
  return (keyword === 'start') === isReversed ? 'flex-end' : 'flex-start';
}

/** A root is absolute in a node of its parent's size, so that percentages follow that and `auto` follows the content. */
function placeAsRoot(style: Longhands): void {
  if (style.position !== 'absolute') style.top = style.right = style.bottom = style.left = undefined;
  style.position = 'absolute';
}

/** CSS's automatic minimum size, which Yoga lacks: text is not squeezed below its longest word or its lines. */
function keepContentWhole(style: Longhands, parent: Longhands, content: Content): void {
  if (style.overflow === 'hidden') return;
  if (!parent.isRow) {
    if (style.minHeight === undefined) style.flexShrink = 0;
  } else if (style.minWidth === undefined && typeof style.width !== 'string' && typeof style.maxWidth !== 'string') {
    const frame =
      style.boxSizing === 'content-box' ? [] : [style.paddingLeft, style.paddingRight, 2 * style.borderWidth];
    const whole = frame.reduce<number>((sum, part) => sum + (Number(part) || 0), content.minWidth);
    style.minWidth = Math.min(whole, style.width ?? Infinity, style.maxWidth ?? Infinity) || undefined;
  }
}
