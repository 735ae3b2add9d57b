import type { PositionComponent } from '../../components/position-component.js';
import type { Canvas } from '../../draw/canvas.js';
import type { Rect } from '../../math/rect.js';
import { Box } from '../layout/box.js';
import { Label } from '../layout/label.js';
import { Face } from '../theme/skin.js';

/** @internal What a tooltip draws. It goes above the box that it is for, or below if there is no room, and stays on the canvas. */
export class TooltipBubble extends Box {
  readonly caption = this.add(new Label());
  readonly #face = new Face();
  #target: Rect | null = null;

  /** `target` is on the canvas. */
  pointAt(target: Rect): void {
    this.#target = target;
    this.onLayout();
  }

  override onLayout(): void {
    const target = this.#target;
    if (!target || !this.parent) return;
    const { width, height, scale } = this.parent as PositionComponent;
    const gap = this.theme._scaled(8);
    const within = (at: number, room: number) => Math.round(Math.max(gap / 2, Math.min(at, room - gap / 2)));
    const above = target.top / scale.y - gap - this.height;
    this.x = within(target.center.x / scale.x - this.width / 2, width - this.width);
    this.y = within(above >= 0 ? above : target.bottom / scale.y + gap, height - this.height);
  }

  override render(canvas: Canvas): void {
    this.theme._skins.tooltip.draw(canvas, this.#face.cover(this, this));
  }

  _applyTheme(): void {
    const { theme } = this;
    const room = (this.parent as PositionComponent).width - theme._scaled(8);
    const maxWidth = Math.max(0, Math.min(theme._scaled(280), room));
    this.style = { padding: [theme._scaled(6), theme._scaled(10)], maxWidth };
    this.caption.textRenderer = theme._tooltipText;
  }

  override _mount(): void {
    super._mount();
    this._applyTheme();
  }
}
