import {
  Align,
  BoxSizing,
  Direction,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  type Node,
  Overflow,
  PositionType,
  Wrap,
} from 'yoga-layout/load';
import type { Longhands } from '../style/longhands.js';
import { createNode } from './yoga.js';

/** @internal One of Yoga's nodes, which is told only the values that have changed: each call crosses into wasm. */
export class StyledNode {
  readonly node: Node = createNode();
  style: Longhands | null = null;

  apply(style: Longhands): void {
    const before = this.style;
    this.style = style;
    for (const key in style) {
      const name = key as keyof Longhands;
      if (before ? before[name] !== style[name] : style[name] !== undefined) write(this.node, name, style);
    }
  }
}

/** Yoga's constant for a keyword of CSS, such as `SpaceBetween` for `space-between`. */
function constant<T>(constants: Record<string, T | string>, keyword: string): T {
  return constants[keyword.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase())] as T;
}

function write(node: Node, name: keyof Longhands, style: Longhands): unknown {
  const side = /^(margin|padding)?(top|right|bottom|left)$/i.exec(name);
  if (side) {
    const edge = constant<Edge>(Edge, side[2]);
    const amount = style[name] as number;
    if (side[1] === 'margin') return node.setMargin(edge, amount);
    return side[1] ? node.setPadding(edge, amount) : node.setPosition(edge, amount);
  }
  switch (name) {
    case 'display':
      return node.setDisplay(constant(Display, style.display));
    case 'flexDirection':
      return node.setFlexDirection(constant(FlexDirection, style.flexDirection));
    case 'flexWrap':
      return node.setFlexWrap(constant<Wrap>(Wrap, style.flexWrap) ?? Wrap.NoWrap);
    case 'justifyContent':
      return node.setJustifyContent(constant<Justify>(Justify, style.justifyContent) ?? Justify.FlexStart);
    case 'alignItems':
      return node.setAlignItems(constant<Align>(Align, style.alignItems) ?? Align.Stretch);
    case 'alignSelf':
      return node.setAlignSelf(constant<Align>(Align, style.alignSelf) ?? Align.Stretch);
    case 'alignContent':
      return node.setAlignContent(constant<Align>(Align, style.alignContent) ?? Align.Stretch);
    case 'flexGrow':
      return node.setFlexGrow(style.flexGrow);
    case 'flexShrink':
      return node.setFlexShrink(style.flexShrink);
    case 'flexBasis':
      return node.setFlexBasis(style.flexBasis ?? 'auto');
    case 'rowGap':
      return node.setGap(Gutter.Row, style.rowGap);
    case 'columnGap':
      return node.setGap(Gutter.Column, style.columnGap);
    case 'width':
      return node.setWidth(style.width ?? 'auto');
    case 'height':
      return node.setHeight(style.height ?? 'auto');
    case 'minWidth':
      return node.setMinWidth(style.minWidth);
    case 'minHeight':
      return node.setMinHeight(style.minHeight);
    case 'maxWidth':
      return node.setMaxWidth(style.maxWidth);
    case 'maxHeight':
      return node.setMaxHeight(style.maxHeight);
    case 'aspectRatio':
      return node.setAspectRatio(style.aspectRatio ?? Number.NaN);
    case 'boxSizing':
      return node.setBoxSizing(constant(BoxSizing, style.boxSizing));
    case 'position':
      return node.setPositionType(constant(PositionType, style.position));
    case 'direction':
      return node.setDirection(constant<Direction>(Direction, style.direction.toUpperCase()) ?? Direction.Inherit);
    case 'borderWidth':
      return node.setBorder(Edge.All, style.borderWidth);
    case 'measuresWhole':
      return node.setOverflow(style.measuresWhole ? Overflow.Scroll : Overflow.Visible);
    default:
      return undefined;
  }
}
