import type { PositionComponent } from '../../../components/position-component.js';
import { contentOf, SizedContent } from '../content/component-content.js';
import { childStyles } from '../style/child-styles.js';
import { Longhands } from '../style/longhands.js';
import { LayoutItem } from './layout-item.js';

let plain: Longhands | undefined;

/** @internal A child that is not a box. Its own children are no part of the layout. */
export class LeafItem extends LayoutItem {
  constructor(component: PositionComponent) {
    super(component, contentOf(component));
  }

  get style(): Longhands {
    plain ??= new Longhands();
    return childStyles.get(this.component) ?? plain;
  }

  protected override apply(style: Longhands): void {
    const { content } = this;
    if (content instanceof SizedContent) {
      content.isResizable = this.style !== plain;
      const { width, height } = content.measure();
      if (!content.isResizable) Object.assign(style, { width, height, flexShrink: 0, minWidth: undefined });
    }
    super.apply(style);
  }
}
