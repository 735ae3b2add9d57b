import type { Canvas } from '../draw/canvas.js';
import type { Game } from '../game/game.js';
import { Vector2 } from '../math/vector2.js';
import { systemFonts } from '../text/fonts/system-fonts.js';
import { TextPaint } from '../text/renderers/text-paint.js';
import { BaseSystem } from './base-system.js';
import type { Entity } from './entity.js';
import { type Filter, Has } from './filter.js';
import { SizeComponent } from './placement-components.js';
import { TextComponent } from './text-component.js';

/** Draws each entity's text, with the text's anchor on the entity's. So a label needs no size. */
export class TextSystem<G extends Game = Game> extends BaseSystem<G> {
  readonly #plain = new TextPaint();
  readonly #at = new Vector2();

  /** What else an entity needs, besides a text. */
  override get filters(): readonly Filter[] {
    return [];
  }

  override renderEntity(canvas: Canvas, entity: Entity): void {
    const anchor = this._placements.anchorOf(entity._slot);
    const { size } = entity.get(SizeComponent) as SizeComponent;
    const label = entity.get(TextComponent) as TextComponent;
    const revision = systemFonts().checkInFrame(canvas.frameNumber);
    label._layOut(this.#plain, revision).render(canvas, this.#at.setFrom(size).multiply(anchor), anchor);
  }

  /** @internal */
  override _prepare(): void {
    super._prepare(Has(TextComponent));
  }
}
