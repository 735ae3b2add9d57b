export { setTheme, themeOf } from './inherited-theme.js';
export type { SkinStates } from './sprite-skin.js';
export { type SkinName, Theme, type ThemeOptions } from './theme.js';
export type { ThemeColors } from './theme-colors.js';
