import { checkInstance, checkInteger, refuse } from '../math/checks.js';
import { Entity } from './entity.js';
import type { Filter } from './filter.js';
import { Query } from './query.js';
import { Storage } from './storage.js';

/** A world's entities, and the queries over them. */
export class Population {
  readonly storage = new Storage();
  readonly bySlot: (Entity | null)[] = [];
  private readonly queries: Query[] = [];
  private readonly queriesByKey = new Map<string, Query>();
  /** Queries with no `Has`, which an entity can enter or leave with no component changing. */
  private readonly openQueries: Query[] = [];
  private nextId = 0;
  readonly everyone = this.query([]);

  create(name: string | undefined): Entity {
    const entity = new Entity(this.storage, this.nextId++, name);
    this.seat(entity._slot, entity);
    return entity;
  }

  checkedQuery(filters: readonly Filter[]): Query {
    checkInteger('The number of filters', checkInstance('filters', filters, Array, 'an array').length, 1);
    for (const filter of filters) {
      if (typeof filter?.wanted !== 'boolean') refuse('A filter', 'Has(type) or HasNot(type)', filter);
    }
    return this.query(filters);
  }

  /** Carries out the removals that were asked for: entities first, then components. */
  purge(): void {
    const { storage, queries } = this;
    const { dying, stores } = storage;
    while (dying.length > 0) {
      const slot = dying.pop() as number;
      (this.bySlot[slot] as Entity)._slot = -1;
      this.seat(slot, null);
      storage.freeSlot(slot);
    }
    for (let i = 0; i < stores.length; i++) {
      if (stores[i].leaving.size > 0) for (const slot of stores[i].leaving) stores[i].detach(slot);
    }
    for (let i = 0; i < queries.length; i++) queries[i]._compact();
  }

  private seat(slot: number, entity: Entity | null): void {
    this.bySlot[slot] = entity;
    for (let i = 0; i < this.openQueries.length; i++) this.openQueries[i]._refresh(slot);
  }

  private query(filters: readonly Filter[]): Query {
    const { storage } = this;
    const stores = filters.map(({ type }) => storage.storeOf(type));
    const key = stores.map((store, i) => `${filters[i].wanted ? '+' : '-'}${storage.stores.indexOf(store)}`).join('');
    const known = this.queriesByKey.get(key);
    if (known) return known;
    const required = stores.filter((_, i) => filters[i].wanted);
    const query = new Query(
      this.bySlot,
      required,
      stores.filter((_, i) => !filters[i].wanted),
    );
    for (const store of stores) store.watchers.push(query);
    if (required.length === 0) this.openQueries.push(query);
    if (filters.length > 0) for (const entity of this.everyone) query._refresh(entity._slot);
    this.queries.push(query);
    this.queriesByKey.set(key, query);
    return query;
  }
}
