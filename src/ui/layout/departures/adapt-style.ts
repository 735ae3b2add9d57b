import type { Content } from '../content/content.js';
import type { Amount, Longhands } from '../style/longhands.js';

/** @internal The style to give Yoga so that it does what CSS would with `style`. */
export function adaptStyle(style: Longhands, parent: Longhands | null, content: Content | null): Longhands {
  const adapted = style.with({
    justifyContent: flexRelative(style.justifyContent, style.flexDirection.endsWith('reverse')),
    alignItems: flexRelative(style.alignItems, style.flexWrap === 'wrap-reverse'),
    alignContent:
      style.flexWrap === 'nowrap' ? 'stretch' : flexRelative(style.alignContent, style.flexWrap === 'wrap-reverse'),
    alignSelf: flexRelative(style.alignSelf, parent?.flexWrap === 'wrap-reverse'),
  });
  // Yoga turns these round in a reversed parent, so they are added afterwards.
  if (style.position !== 'absolute') adapted.top = adapted.right = adapted.bottom = adapted.left = undefined;
  if (style.width !== undefined && style.height !== undefined) adapted.aspectRatio = undefined;
  // A root is absolute in a node of its parent's size, so that percentages follow that and `auto` follows the content.
  if (!parent) adapted.position = 'absolute';
  else if (style.position !== 'absolute') {
    if (content) keepContentWhole(adapted, parent, content);
    keepBasis(adapted, parent);
    const [length, max] = parent.isRow ? [adapted.width, style.maxWidth] : [adapted.height, style.maxHeight];
    adapted.flexBasis = limited(style.flexBasis ?? (typeof length === 'number' ? length : undefined), 0, max);
  }
  adapted.maxWidth = limited(style.maxWidth, style.minWidth, undefined);
  adapted.maxHeight = limited(style.maxHeight, style.minHeight, undefined);
  adapted.width = limited(adapted.width, adapted.minWidth, adapted.maxWidth);
  adapted.height = limited(adapted.height, adapted.minHeight, adapted.maxHeight);
  return adapted;
}

/** @internal Yoga has no `start` and `end`, which unlike `flex-start` and `flex-end` do not turn round with the flow. */
export function flexRelative<T extends string>(keyword: T, isReversed: boolean): T | 'flex-start' | 'flex-end' {
  if (keyword !== 'start' && keyword !== 'end') return keyword;
  return (keyword === 'start') === isReversed ? 'flex-end' : 'flex-start';
}

/** Yoga ignores a basis while the parent's length is still open, and goes by the size. */
function keepBasis(style: Longhands, parent: Longhands): void {
  const { flexBasis, width } = style;
  if (typeof flexBasis !== 'number') return;
  if (!parent.isRow) style.height = flexBasis;
  else if (
    typeof width === 'number'
      ? style[width > flexBasis ? 'flexGrow' : 'flexShrink'] === 0
      : style.flexGrow + style.flexShrink === 0
  ) {
    style.width = flexBasis;
  }
}

/** Yoga sizes a parent by its children's sizes before their limits. */
function limited(size: Amount, min: Amount, max: Amount): Amount {
  if (typeof size !== 'number') return size;
  return Math.max(typeof min === 'number' ? min : 0, Math.min(size, typeof max === 'number' ? max : Infinity));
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
