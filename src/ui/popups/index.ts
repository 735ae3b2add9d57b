export { Dialog, type DialogAction, type DialogOptions } from './dialog.js';
export { Tooltip, type TooltipOptions } from './tooltip.js';
