import type { Canvas } from '../draw/canvas.js';
import type { Game } from '../game/game.js';
import type { Entity } from './entity.js';
import { type Filter, Has } from './filter.js';
import { RenderSystem } from './game-systems.js';
import { PositionComponent, SizeComponent } from './placement-components.js';
import { Placements } from './placements.js';
import { GAP, type Query } from './query.js';

/** Draws each entity that has a position and a size, and passes its `filters`. */
export abstract class BaseSystem<G extends Game = Game> extends RenderSystem<G> {
  /** What else an entity needs. It is read once, before `init`. */
  abstract get filters(): readonly Filter[];
  /** @internal */
  _query!: Query;
  /** @internal */
  _placements!: Placements;

  /** The entities that it draws, back to front. */
  get entities(): readonly Entity[] {
    return this._query?.entities ?? [];
  }

  /** Draws one entity, on a canvas whose (0, 0) is the top-left corner of its box, turned and flipped with it. */
  abstract renderEntity(canvas: Canvas, entity: Entity): void;

  override render(canvas: Canvas): void {
    const slots = this._query._slots;
    const entities = this.world._population.bySlot;
    for (let i = 0, end = slots.length; i < end; i++) {
      const slot = slots[i];
      if (slot === GAP) continue;
      const outer = canvas.enter();
      try {
        canvas.place(this._placements.load(slot));
        this.renderEntity(canvas, entities[slot] as Entity);
      } finally {
        canvas.leave(outer);
      }
    }
  }

  /** @internal */
  override _prepare(...builtIn: Filter[]): void {
    const filters: Filter[] = [Has(PositionComponent), Has(SizeComponent), ...builtIn, ...(this.filters ?? [])];
    this._query = this.createQuery(filters);
    this._placements = new Placements(this.world);
  }
}
