import { checkNonNegative } from '../../math/checks.js';
import { GroupElement, type GroupElementOptions } from '../elements/group-element.js';
import { PageElement } from '../elements/page-element.js';
import type { TextElement } from '../elements/text-element.js';
import { systemFonts } from '../fonts/system-fonts.js';
import { addEllipsis, paginate } from '../layout/paginate.js';
import { checkTextLength } from '../shaping/text-rules.js';
import { DocumentStyle, type DocumentStyleOptions, type Overflow } from '../styles/document-style.js';
import { type BlockNode, checkBlocks } from './block-node.js';
import { stackBlocks } from './stack-blocks.js';

/** The size of a page, where its style gives none. */
export interface PageSize {
  width?: number;
  /** With the overflow `expand`, the least height. With none, the page is as tall as its text. */
  height?: number;
}

/** A document: blocks, one under another. It can be formatted any number of times, in any style. */
export class DocumentRoot {
  readonly children: readonly BlockNode[];

  constructor(children: readonly BlockNode[]) {
    this.children = checkBlocks(children);
    checkTextLength(this.children.reduce((sum, block) => sum + block._length, 0));
  }

  /** Lays it out as one page at (0, 0). With the overflow `paginate`, that is the first page. */
  format(style: DocumentStyleOptions = {}, size: PageSize = {}): GroupElement {
    const sheet = sheetOf(style);
    const layOut = () => this.#layOut(sheet, size, sheet.overflow, 1)[0];
    return new PageElement(layOut(), layOut, sheet.overflow === 'hidden');
  }

  /** Lays it out on as many pages as it needs, each at (0, 0), whatever the style's overflow. No line is split. */
  formatPages(style: DocumentStyleOptions = {}, size: PageSize = {}): GroupElement[] {
    const sheet = sheetOf(style);
    const layOut = () => this.#layOut(sheet, size, 'paginate', Infinity);
    return layOut().map((page, i) => new PageElement(page, () => layOut()[i] ?? { ...page, children: [] }, false));
  }

  #layOut(sheet: DocumentStyle, size: PageSize, overflow: Overflow, maxPages: number): GroupElementOptions[] {
    const { padding, background, text } = sheet;
    const width = sheet.width ?? size.width;
    if (width === undefined) throw new RangeError('A document needs a width: give one to format, or in its style.');
    checkNonNegative('width', width);
    systemFonts().check();
    const border = background?.borderWidth ?? 0;
    const stack = stackBlocks(this.children, { width, sheet, text, padding, usesSideMargins: false });
    const column = new GroupElement({ width, height: stack.height, children: stack.elements });
    if (border > 0) column.translate(0, border);
    const needed = stack.height + 2 * border;
    const given = checkNonNegative('height', sheet.height ?? size.height ?? needed);
    const height = overflow === 'expand' ? Math.max(given, needed) : given;
    const page = (content: readonly TextElement[]) => ({
      width,
      height,
      children: [...(background?.format(width, height) ?? []), ...content],
    });
    if (needed <= height || overflow === 'hidden') return [page(column.children)];
    const { pages, hasMore } = paginate(column, border + padding.top, height - border - padding.bottom, maxPages);
    if (overflow === 'ellipsis' && hasMore) addEllipsis(pages[0]);
    return pages.map(page);
  }
}

function sheetOf(style: DocumentStyleOptions): DocumentStyle {
  return style instanceof DocumentStyle ? style : new DocumentStyle(style);
}
