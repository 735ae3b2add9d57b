export { Box, type BoxOptions } from './box.js';
export { Label, type LabelAlignment, type LabelOptions } from './label.js';
export type * from './style/box-style.js';
export { withStyle } from './style/child-styles.js';
