import type { GroupElement } from '../../../text/elements/group-element.js';
import { systemFonts } from '../../../text/fonts/system-fonts.js';
import { LineElement } from '../../../text/layout/line-element.js';
import { leavesOf } from '../../../text/layout/paginate.js';
import type { DocumentRoot } from '../../../text/nodes/document-root.js';
import type { DocumentStyle } from '../../../text/styles/document-style.js';
import { type Content, type Extent, ROUNDING } from './content.js';

/** A page so wide that nothing wraps on it. */
const ENDLESS = 1e6;

/** @internal A document, formatted for whatever width the layout asks about. */
export class DocumentFlow implements Content {
  readonly minWidth = 0;
  /** As it was last fitted. */
  page: GroupElement | null = null;
  #revision = systemFonts().revision;
  #isStale = true;
  #corner = { left: 0, top: 0 };
  #natural: { width: number; height: number; text: string } | null = null;
  #formatted: { width: number; page: GroupElement } | null = null;

  constructor(
    private document: DocumentRoot,
    private sheet: DocumentStyle,
  ) {}

  /** What it says, with a line break after each block. */
  get text(): string {
    return this.#unwrapped().text;
  }

  set(document: DocumentRoot, sheet: DocumentStyle): void {
    this.document = document;
    this.sheet = sheet;
    this.#natural = this.#formatted = null;
    this.#isStale = true;
  }

  hasChanged(): boolean {
    if (this.#revision !== systemFonts().revision) this.set(this.document, this.sheet);
    this.#revision = systemFonts().revision;
    const wasStale = this.#isStale;
    this.#isStale = false;
    return wasStale;
  }

  measure(width: number): Extent {
    const natural = this.#unwrapped();
    return natural.width <= width + ROUNDING ? natural : { width, height: this.#format(width).height };
  }

  fit(left: number, top: number, width: number): void {
    const page = this.#format(width);
    const moved = this.page === page ? this.#corner : { left: 0, top: 0 };
    page.translate(left - moved.left, top - moved.top);
    this.#corner = { left, top };
    this.page = page;
  }

  #format(width: number): GroupElement {
    if (this.#formatted?.width !== width) {
      this.#formatted = { width, page: this.document.format(this.sheet, { width: Math.max(0, width) + ROUNDING }) };
    }
    return this.#formatted.page;
  }

  #unwrapped(): { width: number; height: number; text: string } {
    if (this.#natural) return this.#natural;
    const page = this.document.format(this.sheet, { width: ENDLESS });
    const lines = leavesOf(page).filter((leaf) => leaf instanceof LineElement);
    // A list's bullets have a narrow column of their own, which says nothing of the page.
    const spare = lines.reduce((least, { spare }) => (spare > ENDLESS / 2 ? Math.min(least, spare) : least), ENDLESS);
    const text = lines.map((line) => line.text.replaceAll('\ufffc', '')).join('\n');
    this.#natural = { width: this.sheet.width ?? ENDLESS - spare, height: page.height, text };
    return this.#natural;
  }
}
