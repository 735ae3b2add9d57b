import type { Canvas } from '../draw/canvas.js';
import type { Game } from '../game/game.js';
import { BaseSystem } from './base-system.js';
import type { Entity } from './entity.js';
import { type Filter, Has } from './filter.js';
import { SizeComponent } from './placement-components.js';
import { columnOf } from './placements.js';
import { GAP } from './query.js';
import { SpriteComponent } from './sprite-component.js';
import { drawEntityRun } from './sprite-run.js';

/** Draws each entity's sprite over its box. For layers, register subclasses with more `filters` and other priorities. */
export class SpriteSystem<G extends Game = Game> extends BaseSystem<G> {
  /** What else an entity needs, besides a sprite. */
  override get filters(): readonly Filter[] {
    return [];
  }

  /** Overriding it turns off the one loop that draws all the sprites. */
  override renderEntity(canvas: Canvas, entity: Entity): void {
    const { sprite, paint } = entity.get(SpriteComponent) as SpriteComponent;
    const { width, height } = entity.get(SizeComponent) as SizeComponent;
    if (!sprite) return;
    canvas.drawRegion(sprite.region, 0, 0, width, height, paint ?? canvas.plainPaint);
  }

  override render(canvas: Canvas): void {
    if (this.renderEntity !== SpriteSystem.prototype.renderEntity) {
      super.render(canvas);
      return;
    }
    const slots = this._query._slots;
    const looks = columnOf(this.world, SpriteComponent);
    for (let i = 0; i < slots.length; i++) {
      i = drawEntityRun(slots, i, this._placements, looks, canvas);
      if (i === slots.length || slots[i] === GAP) continue;
      const { sprite, paint } = looks[slots[i]] as SpriteComponent;
      if (!sprite) continue;
      const placement = this._placements.load(slots[i]);
      canvas.save();
      canvas.place(placement);
      canvas.drawRegion(sprite.region, 0, 0, placement.size.x, placement.size.y, paint ?? canvas.plainPaint);
      canvas.restore();
    }
  }

  /** @internal */
  override _prepare(): void {
    super._prepare(Has(SpriteComponent));
  }
}
