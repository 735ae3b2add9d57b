import { GlyphTextElement } from './glyph-text-element.js';

/** What `TextPaint.format` returns: text that is laid out once, to be moved and drawn any number of times. */
export class TextPainterTextElement extends GlyphTextElement {}
