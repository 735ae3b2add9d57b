import type { Color } from '../../../math/color.js';
import type { Distribution, FlexDirection, FlexWrap, ItemAlignment } from './box-style.js';

/** @internal A length as Yoga takes it. Undefined is "not set". */
export type Amount = number | `${number}%` | undefined;

/** @internal A style with its shorthands spelled out and its values checked. A new one holds the defaults. */
export class Longhands {
  display: 'flex' | 'none' = 'flex';
  flexDirection: FlexDirection = 'row';
  flexWrap: FlexWrap = 'nowrap';
  justifyContent: Distribution = 'flex-start';
  alignItems: ItemAlignment = 'stretch';
  alignSelf: ItemAlignment | 'auto' = 'auto';
  alignContent: Distribution = 'stretch';
  flexGrow = 0;
  flexShrink = 1;
  flexBasis: Amount;
  order = 0;
  rowGap: Amount = 0;
  columnGap: Amount = 0;
  width: Amount;
  height: Amount;
  minWidth: Amount;
  minHeight: Amount;
  maxWidth: Amount;
  maxHeight: Amount;
  aspectRatio: number | undefined;
  boxSizing: 'border-box' | 'content-box' = 'border-box';
  marginTop: Amount | 'auto' = 0;
  marginRight: Amount | 'auto' = 0;
  marginBottom: Amount | 'auto' = 0;
  marginLeft: Amount | 'auto' = 0;
  paddingTop: Amount = 0;
  paddingRight: Amount = 0;
  paddingBottom: Amount = 0;
  paddingLeft: Amount = 0;
  position: 'relative' | 'absolute' | 'static' = 'relative';
  top: Amount;
  right: Amount;
  bottom: Amount;
  left: Amount;
  direction: 'inherit' | 'ltr' | 'rtl' = 'inherit';
  overflow: 'visible' | 'hidden' = 'visible';
  borderWidth = 0;
  borderColor: Color | undefined;
  borderRadius = 0;
  backgroundColor: Color | undefined;
  /** No property of a style. Yoga takes each child's basis from its whole content, as CSS does, and not from what fits. */
  measuresWhole = true;

  get isRow(): boolean {
    return this.flexDirection === 'row' || this.flexDirection === 'row-reverse';
  }

  /** A copy with some values changed. */
  with(changes: Partial<Longhands>): Longhands {
    return Object.assign(new Longhands(), this, changes);
  }
}
