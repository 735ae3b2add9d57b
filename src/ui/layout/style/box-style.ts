import type { ColorLike } from '../../../math/color.js';

/** A number of the component's own units, which may be written `'12px'`, or a share of the parent, as in `'50%'`. */
export type Length = number | `${number}px` | `${number}%`;
/** A {@link Length}, or `'auto'`. */
export type AutoLength = Length | 'auto';
/** One value for all sides, or two to four clockwise from the top, as a list or as in CSS: `[8, 16]`, `'8px 16px'`. */
export type Sides<T> = T | readonly T[] | `${string} ${string}`;
/** The way that children follow each other. */
export type FlexDirection = 'row' | 'row-reverse' | 'column' | 'column-reverse';
/** Whether children that do not fit start another line. */
export type FlexWrap = 'nowrap' | 'wrap' | 'wrap-reverse';
/** Where a child goes across its line. */
export type ItemAlignment = 'normal' | 'stretch' | 'flex-start' | 'flex-end' | 'start' | 'end' | 'center' | 'baseline';
/** How spare room is shared among children, or among lines. */
export type Distribution = Exclude<ItemAlignment, 'baseline'> | 'space-between' | 'space-around' | 'space-evenly';

/**
 * CSS's flexbox properties, with their names in camel case and their defaults. A box is like an element with
 * `display: flex; position: relative; box-sizing: border-box; min-width: 0; min-height: 0`. Of two properties that
 * set the same thing, the later wins.
 */
export interface BoxStyle {
  /** `'none'` hides it, and it takes no room. Default `'flex'`. */
  display?: 'flex' | 'none';
  /** Default `'row'`. */
  flexDirection?: FlexDirection;
  /** Default `'nowrap'`. */
  flexWrap?: FlexWrap;
  flexFlow?: FlexDirection | FlexWrap | `${FlexDirection} ${FlexWrap}`;
  /** Along the direction. Default `'flex-start'`. */
  justifyContent?: Distribution;
  /** Across the direction. Default `'stretch'`. */
  alignItems?: ItemAlignment;
  /** Default `'auto'`, the parent's `alignItems`. */
  alignSelf?: ItemAlignment | 'auto';
  /** Places the lines of a box that wraps. Default `'stretch'`. */
  alignContent?: Distribution;
  /** `1` is `'1 1 0%'`: an equal share of the room. */
  flex?: AutoLength | 'none' | 'initial' | `${number} ${string}`;
  /** Default 0. */
  flexGrow?: number;
  /** Default 1. */
  flexShrink?: number;
  /** Default `'auto'`. */
  flexBasis?: AutoLength;
  /** Lower comes first; drawing order is not affected. Default 0. */
  order?: number;
  /** Between rows, then between columns. Default 0. */
  gap?: Sides<Length>;
  rowGap?: Length;
  columnGap?: Length;
  /** Default `'auto'`. */
  width?: AutoLength;
  height?: AutoLength;
  /** Default `'auto'`, which is 0 but for text. */
  minWidth?: AutoLength;
  minHeight?: AutoLength;
  /** Default `'none'`. */
  maxWidth?: Length | 'none';
  maxHeight?: Length | 'none';
  /** Width over height, as in `1.5` or `'16 / 9'`. Default `'auto'`, none. */
  aspectRatio?: number | 'auto' | `${number}/${number}` | `${number} / ${number}`;
  /** Default `'border-box'`: sizes include padding and border. */
  boxSizing?: 'border-box' | 'content-box';
  /** Default 0. */
  margin?: Sides<AutoLength>;
  marginTop?: AutoLength;
  marginRight?: AutoLength;
  marginBottom?: AutoLength;
  marginLeft?: AutoLength;
  /** Left and right. */
  marginInline?: Sides<AutoLength>;
  /** Top and bottom. */
  marginBlock?: Sides<AutoLength>;
  /** Default 0. */
  padding?: Sides<Length>;
  paddingTop?: Length;
  paddingRight?: Length;
  paddingBottom?: Length;
  paddingLeft?: Length;
  /** Left and right. */
  paddingInline?: Sides<Length>;
  /** Top and bottom. */
  paddingBlock?: Sides<Length>;
  /** `'absolute'` takes it out of the flow, and places it by its insets. Default `'relative'`. */
  position?: 'relative' | 'absolute' | 'static';
  /** Default `'auto'`. */
  inset?: Sides<AutoLength>;
  top?: AutoLength;
  right?: AutoLength;
  bottom?: AutoLength;
  left?: AutoLength;
  /** `'rtl'` runs rows from the right. Default `'inherit'`. */
  direction?: 'inherit' | 'ltr' | 'rtl';
  /** `'hidden'` clips its children's pixels and taps to its box. Default `'visible'`. */
  overflow?: 'visible' | 'hidden';
  /** Takes room on every side, like padding. Default 0. */
  borderWidth?: number | `${number}px`;
  /** Default none. */
  borderColor?: ColorLike;
  /** Rounds the background and the border. Default 0. */
  borderRadius?: number | `${number}px`;
  /** Default none. */
  backgroundColor?: ColorLike;
}
