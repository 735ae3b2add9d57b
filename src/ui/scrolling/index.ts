export { ListView, type ListViewOptions } from './list-view.js';
export { type ScrollDirection, type ScrollOptions, ScrollView, type ScrollViewOptions } from './scroll-view.js';
