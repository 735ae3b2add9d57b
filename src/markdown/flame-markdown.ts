import type { MarkedToken, Token, Tokens } from 'marked';
import type { Sprite } from '../sprites/sprite.js';
import type { BlockNode } from '../text/nodes/block-node.js';
import { ColumnNode } from '../text/nodes/column-node.js';
import { DocumentRoot } from '../text/nodes/document-root.js';
import { HeaderNode } from '../text/nodes/header-node.js';
import type { InlineTextNode } from '../text/nodes/inline-text-node.js';
import { LinkTextNode } from '../text/nodes/link-text-node.js';
import { ListNode } from '../text/nodes/list-node.js';
import { ParagraphNode } from '../text/nodes/paragraph-node.js';
import { SpriteTextNode } from '../text/nodes/sprite-text-node.js';
import {
  BoldTextNode,
  CodeTextNode,
  CustomInlineTextNode,
  ItalicTextNode,
  StrikethroughTextNode,
} from '../text/nodes/styled-text-nodes.js';
import { TextBlockNode } from '../text/nodes/text-block-node.js';
import { checkText } from '../text/shaping/text-rules.js';
import { decodeEntities } from './decode-entities.js';
import { CodeBlockNode, QuoteNode, RuleNode } from './markdown-blocks.js';
import { tokenize } from './tokenize.js';

/** The settings of `FlameMarkdown.toDocument`. */
export interface MarkdownOptions {
  /** The sprite for each image, by its address: `![gold](coin)`. Any other image shows its description. */
  sprites?: Readonly<Record<string, Sprite>>;
}

/** Turns Markdown into documents. */
export const FlameMarkdown = {
  /**
   * Parses GitHub-flavoured Markdown. HTML in it stays text, and nothing is fetched. A link becomes a
   * `LinkTextNode`, but `[words](#name)` only takes the custom style `name`.
   */
  toDocument(markdown: string, options: MarkdownOptions = {}): DocumentRoot {
    return new DocumentRoot(blocksOf(tokenize(checkText(markdown).replace(/^\ufeff/, '')), options));
  },
};

function blocksOf(tokens: Token[], options: MarkdownOptions): BlockNode[] {
  return (tokens as MarkedToken[]).flatMap((token): BlockNode | BlockNode[] => {
    switch (token.type) {
      case 'space':
      case 'def':
      case 'checkbox':
        return [];
      case 'heading':
        return new HeaderNode(inlinesOf(token.tokens, options), { level: token.depth });
      case 'paragraph':
        return new ParagraphNode(inlinesOf(token.tokens, options));
      case 'text':
        return new TextBlockNode(inlinesOf([token], options));
      case 'blockquote':
        return new QuoteNode(blocksOf(token.tokens, options));
      case 'code':
        return new CodeBlockNode(new CodeTextNode(token.text));
      case 'hr':
        return new RuleNode([]);
      case 'list':
        return listOf(token, options);
      case 'table':
        return [token.header, ...token.rows].map((cells, row) => {
          const content = cells.flatMap((cell, i) => [i > 0 ? ' | ' : '', ...inlinesOf(cell.tokens, options)]);
          return new ParagraphNode(row === 0 ? new BoldTextNode(content) : content);
        });
      default:
        return new ParagraphNode(token.raw.trimEnd());
    }
  });
}

function listOf({ items, ordered, start }: Tokens.List, options: MarkdownOptions): ListNode {
  const columns = items.map(({ tokens }) => {
    // In a tight list, a task's box comes before the item's text, not inside it.
    const [box, text, ...rest] = tokens;
    const joined =
      box?.type === 'checkbox' && text?.type === 'text' ? [{ ...text, tokens: [box, text] }, ...rest] : tokens;
    const blocks = blocksOf(joined, options);
    return blocks.length > 1 ? new ColumnNode(blocks) : (blocks[0] ?? '');
  });
  return new ListNode(columns, { ordered, start: start === '' ? 1 : start });
}

function inlinesOf(tokens: Token[], options: MarkdownOptions): (InlineTextNode | string)[] {
  return (tokens as MarkedToken[]).flatMap((token): InlineTextNode | string | (InlineTextNode | string)[] => {
    switch (token.type) {
      case 'text':
        return token.tokens ? inlinesOf(token.tokens, options) : decodeEntities(token.raw.replaceAll('\n', ' '));
      case 'escape':
        return token.text;
      case 'br':
        return '\n';
      case 'checkbox':
        return token.checked ? '☑ ' : '☐ ';
      case 'strong':
        return new BoldTextNode(inlinesOf(token.tokens, options));
      case 'em':
        return new ItalicTextNode(inlinesOf(token.tokens, options));
      case 'del':
        return new StrikethroughTextNode(inlinesOf(token.tokens, options));
      case 'codespan':
        return new CodeTextNode(token.text);
      case 'link':
        return token.href[0] === '#'
          ? new CustomInlineTextNode(inlinesOf(token.tokens, options), { styleName: token.href.slice(1) })
          : new LinkTextNode(inlinesOf(token.tokens, options), { href: decodeEntities(token.href) });
      case 'image': {
        const { sprites = {} } = options;
        return Object.hasOwn(sprites, token.href)
          ? new SpriteTextNode(sprites[token.href])
          : decodeEntities(token.text);
      }
      default:
        return token.raw;
    }
  });
}
