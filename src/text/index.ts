export { BlockElement } from './elements/block-element.js';
export { GroupElement, type GroupElementOptions } from './elements/group-element.js';
export { InlineTextElement, type TextAnchor } from './elements/inline-text-element.js';
export { LineMetrics, type LineMetricsOptions } from './elements/line-metrics.js';
export { RectElement, type RectElementOptions } from './elements/rect-element.js';
export { RRectElement, type RRectElementOptions } from './elements/rrect-element.js';
export { SpriteFontTextElement } from './elements/sprite-font-text-element.js';
export { TextElement } from './elements/text-element.js';
export { TextPainterTextElement } from './elements/text-painter-text-element.js';
export { Font } from './fonts/font.js';
export { type BlockContext, BlockNode, type BlockNodeOptions } from './nodes/block-node.js';
export { ColumnNode } from './nodes/column-node.js';
export { DocumentRoot, type PageSize } from './nodes/document-root.js';
export { GroupTextNode, type InlineContent } from './nodes/group-text-node.js';
export { HeaderNode, type HeaderNodeOptions } from './nodes/header-node.js';
export { InlineTextNode } from './nodes/inline-text-node.js';
export { LinkTextNode, type LinkTextNodeOptions } from './nodes/link-text-node.js';
export { ListNode, type ListNodeOptions } from './nodes/list-node.js';
export { ParagraphNode } from './nodes/paragraph-node.js';
export { PlainTextNode } from './nodes/plain-text-node.js';
export { SpriteTextNode } from './nodes/sprite-text-node.js';
export {
  BoldTextNode,
  CodeTextNode,
  CustomInlineTextNode,
  type CustomInlineTextNodeOptions,
  ItalicTextNode,
  StrikethroughTextNode,
  StyledTextNode,
} from './nodes/styled-text-nodes.js';
export { TextBlockNode } from './nodes/text-block-node.js';
export { TextNode } from './nodes/text-node.js';
export { DebugTextRenderer, type DebugTextRendererOptions } from './renderers/debug-text-renderer.js';
export { TextPaint } from './renderers/text-paint.js';
export type { TextDecoration, TextPaintOptions, TextShadow } from './renderers/text-paint-options.js';
export { TextRenderer } from './renderers/text-renderer.js';
export type { TextDirection } from './shaping/bidi.js';
export {
  SpriteFont,
  type SpriteFontLoadOptions,
  type SpriteFontOptions,
  type SpriteGlyph,
} from './sprite-fonts/sprite-font.js';
export { SpriteFontRenderer, type SpriteFontRendererOptions } from './sprite-fonts/sprite-font-renderer.js';
export { BackgroundStyle, type BackgroundStyleOptions } from './styles/background-style.js';
export { BlockStyle, type BlockStyleOptions, type TextAlign } from './styles/block-style.js';
export { DocumentStyle, type DocumentStyleOptions, type Overflow } from './styles/document-style.js';
export { EdgeInsets, type EdgeInsetsLike, type EdgeInsetsOptions } from './styles/edge-insets.js';
export { FlameTextStyle } from './styles/flame-text-style.js';
export { InlineTextStyle, type InlineTextStyleOptions } from './styles/inline-text-style.js';
