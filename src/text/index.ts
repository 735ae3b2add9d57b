export { InlineTextElement, type TextAnchor } from './elements/inline-text-element.js';
export { LineMetrics, type LineMetricsOptions } from './elements/line-metrics.js';
export { TextElement } from './elements/text-element.js';
export { Font } from './fonts/font.js';
export { TextPaint } from './renderers/text-paint.js';
export type { TextDecoration, TextPaintOptions, TextShadow } from './renderers/text-paint-options.js';
export { TextRenderer } from './renderers/text-renderer.js';
export type { TextDirection } from './shaping/bidi.js';
