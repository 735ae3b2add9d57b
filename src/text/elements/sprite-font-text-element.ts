import { GlyphTextElement } from './glyph-text-element.js';

/** What `SpriteFontRenderer.format` returns: text that is laid out once, to be moved and drawn any number of times. */
export class SpriteFontTextElement extends GlyphTextElement {}
