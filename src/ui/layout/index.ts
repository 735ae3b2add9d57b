export { Box, type BoxOptions } from './box.js';
export { AlignComponent, type AlignComponentOptions } from './flame/align-component.js';
export { ExpandedComponent, type ExpandedComponentOptions } from './flame/expanded-component.js';
export * from './flame/linear-layout-component.js';
export { PaddingComponent, type PaddingComponentOptions } from './flame/padding-component.js';
export { SingleLayoutComponent, type SingleLayoutOptions } from './flame/single-layout-component.js';
export { Label, type LabelAlignment, type LabelOptions } from './label.js';
export type * from './style/box-style.js';
export { withStyle } from './style/child-styles.js';
