export { FpsTextComponent, type FpsTextComponentOptions } from './fps-text-component.js';
export { TextComponent, type TextComponentOptions } from './text-component.js';
export type { TextHolderOptions } from './text-holder.js';
