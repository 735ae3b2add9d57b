import type { PositionComponent } from '../../../components/position-component.js';
import { TextComponent } from '../../../labels/text-component.js';
import { readAloud } from '../../access/read-aloud.js';
import { contentOf, SizedContent } from '../content/component-content.js';
import { childStyles } from '../style/child-styles.js';
import { Longhands } from '../style/longhands.js';
import { LayoutItem, type LayoutParent } from './layout-item.js';

let plain: Longhands | undefined;

/** @internal A child that is not a box. Its own children are no part of the layout. */
export class LeafItem extends LayoutItem {
  readonly #stopReading: (() => void) | null;

  constructor(component: PositionComponent) {
    super(component, contentOf(component));
    this.#stopReading = component instanceof TextComponent && component.isMounted ? readAloud(component) : null;
  }

  override free(): void {
    this.#stopReading?.();
    super.free();
  }

  get style(): Longhands {
    plain ??= new Longhands();
    return childStyles.get(this.component) ?? plain;
  }

  protected override apply(style: Longhands, parent: LayoutParent | null): void {
    const { content } = this;
    if (content instanceof SizedContent) {
      content.isResizable = this.style !== plain || !!parent?._resizesChildren;
      const { width, height } = content.measure();
      if (!content.isResizable) {
        style.width ??= width;
        style.height ??= height;
        style.flexShrink = 0;
        style.minWidth = undefined;
      }
    }
    super.apply(style, parent);
  }
}
