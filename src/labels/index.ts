export { FpsTextComponent, type FpsTextComponentOptions } from './fps-text-component.js';
export type { LinkHandler } from './link-taps.js';
export { TextBoxComponent, type TextBoxComponentOptions } from './text-box-component.js';
export { TextBoxConfig, type TextBoxConfigOptions } from './text-box-config.js';
export { TextComponent, type TextComponentOptions } from './text-component.js';
export {
  type DocumentComponentOptions,
  TextElementComponent,
  type TextElementComponentOptions,
} from './text-element-component.js';
export type { TextHolderOptions } from './text-holder.js';
