import type { Canvas } from '../../draw/canvas.js';
import { Rect } from '../../math/rect.js';
import type { GlyphStack } from '../glyphs/glyph-stack.js';
import { LineElement } from '../layout/line-element.js';
import { BlockElement } from './block-element.js';
import { WHOLE } from './glyph-text-element.js';
import type { TextElement } from './text-element.js';

/** The settings of a {@link GroupElement}. */
export interface GroupElementOptions {
  width: number;
  height: number;
  /** Drawn in order. The group owns them: moving it moves them. */
  children: readonly TextElement[];
}

/** A block made of other elements. */
export class GroupElement extends BlockElement {
  children: readonly TextElement[];

  constructor(options: GroupElementOptions) {
    super(options);
    this.children = [...options.children];
  }

  /** The smallest box that holds all its children. */
  override get boundingBox(): Rect {
    return Rect.enclosing(this.children.flatMap((child) => child.boundingBox.corners));
  }

  override translate(dx: number, dy: number): void {
    for (const child of this.children) child.translate(dx, dy);
  }

  override draw(canvas: Canvas): void {
    let stack: GlyphStack | null = null;
    for (let i = 0; i < this.children.length; i++) {
      const child = this.children[i];
      if (child instanceof LineElement) {
        stack = child.drawOnto(canvas, stack, WHOLE);
        continue;
      }
      stack?.draw(canvas);
      stack = null;
      child.draw(canvas);
    }
    stack?.draw(canvas);
  }
}
