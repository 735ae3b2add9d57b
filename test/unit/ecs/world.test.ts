import fc from 'fast-check';
import { Component, Has, HasNot, System, ValueComponent, World } from 'flamelet/ecs';
import { expect, test, vi } from 'vitest';

class Health extends ValueComponent {}
class Frozen extends Component {}
class Name extends ValueComponent {}
const TYPES = [Health, Frozen, Name];

function makeWorld() {
  const world = new World();
  for (const type of TYPES) world.registerComponent(type);
  return world;
}

function systemOf(execute, options) {
  return Object.assign(new (class extends System {})(options), { execute });
}

test('adds show at once, and removals when the frame ends', () => {
  const world = makeWorld();
  const query = world.createQuery([Has(Health), HasNot(Frozen)]);
  const [a, b, c] = [1, 2, 3].map((value) => world.createEntity(`e${value}`).add(Health, value));
  const before = query.entities;
  c.add(Frozen);
  a.remove(Health);
  b.dispose();
  expect([a.has(Health), b.alive, b.get(Health).value]).toEqual([true, false, 2]);
  expect(query.entities.map(({ name }) => name)).toEqual(['e1', 'e2']);
  world.execute(0);
  expect([query.length, a.get(Health), b.get(Health), world.entities.length, before.length]).toEqual([
    0,
    null,
    null,
    2,
    3,
  ]);
  expect([world.getEntityByName('e2'), world.getEntityByName('e3').id]).toEqual([null, c.id]);
});

test('a second add is ignored, but remove then add keeps the new one', () => {
  const world = makeWorld();
  const entity = world.createEntity().add(Health, 1).add(Health, 2);
  expect(entity.get(Health).value).toBe(1);
  entity.remove(Health);
  entity.add(Health, 3);
  world.execute(0);
  expect(entity.get(Health).value).toBe(3);
});

test('components are reset and reused, while a disposed entity stays dead', () => {
  const world = new World();
  const factory = vi.fn(() => new Health());
  world.registerComponent(Health, factory);
  const old = world.createEntity().add(Health, 1);
  const health = old.get(Health);
  old.dispose();
  world.execute(0);
  expect(health.value).toBe(null);
  for (let i = 0; i < 100; i++) {
    const entity = world.createEntity().add(Health, i);
    expect(entity.get(Health)).toBe(health);
    expect([entity.id, old.alive, old.has(Health)]).toEqual([i + 1, false, false]);
    entity.dispose();
    world.execute(0);
  }
  expect(factory).toHaveBeenCalledOnce();
  expect(() => old.add(Health)).toThrow(/Health .* disposed/);
});

test('an unregistered component type throws, naming it', () => {
  class Mana extends Component {}
  const world = makeWorld();
  expect(() => world.createEntity().add(Mana)).toThrow(/Mana is not registered/);
  expect(() => world.createEntity().get(Mana)).toThrow(/Mana is not registered/);
  expect(() => world.createQuery([HasNot(Mana)])).toThrow(/Mana is not registered/);
  expect(() => world.createQuery([Health])).toThrow(/Has\(type\).*Health/);
  expect(() => world.createQuery([])).toThrow(/number of filters/);
  expect(() => world.registerComponent(Map)).toThrow(/extends Component.*Map/);
});

test('systems run by rising priority, one of each class, and may join or leave late', () => {
  const world = makeWorld();
  const log = [];
  const logger = (name, priority) =>
    Object.assign(
      systemOf(() => log.push(name), { priority }),
      { init: () => log.push(`+${name}`), dispose: () => log.push(`-${name}`) },
    );
  const [a] = [logger('a', 5), logger('b', -1), logger('c', 5)].map((system) => world.registerSystem(system));
  world.execute(0);
  expect(() => world.registerSystem(new a.constructor())).toThrow(/already registered/);
  world.deregisterSystem(a.constructor);
  world.registerSystem(logger('d', 0));
  world.execute(0);
  expect(log.join(' ')).toBe('+b +a +c b a c -a +d b d c');
});

test('a system that throws leaves the world sound', () => {
  const world = makeWorld();
  const query = world.createQuery([Has(Health)]);
  world.createEntity().add(Health);
  world.registerSystem(
    systemOf(() =>
      query.forEach((entity) => {
        entity.dispose();
        throw new Error('oops');
      }),
    ),
  );
  expect(() => world.execute(0)).toThrow('oops');
  world.execute(0);
  expect(world.entities).toEqual([]);
});

test('forEach hands over the components, and copes with changes on the way', () => {
  const world = makeWorld();
  const query = world.createQuery([Has(Name), HasNot(Frozen), Has(Health)]);
  const make = (name) => world.createEntity().add(Name, name).add(Health, 7);
  const [, b] = ['a', 'b', 'c'].map(make);
  const seen = [];
  query.forEach((_, name, health) => {
    seen.push(name.value + health.value);
    b.add(Frozen);
    make('new');
  });
  expect([seen, query.length]).toEqual([['a7', 'c7'], 4]);
  expect(query.entities).toBe(query.entities);
  expect(world.createQuery([Has(Name), HasNot(Frozen), Has(Health)])).toBe(query);
  for (let count = 1; count < 7; count++) {
    const visit = vi.fn();
    world.createQuery([Has(Frozen), ...Array(count - 1).fill(Has(Name))]).forEach(visit);
    expect(visit.mock.calls).toEqual([[b, b.get(Frozen), ...Array(count - 1).fill(b.get(Name))]]);
  }
});

test('a world stores values for its systems', () => {
  const world = new World();
  world.store('score', 0);
  expect(world.retrieve('score')).toBe(0);
  world.remove('score');
  expect(world.retrieve('score')).toBe(null);
});

test('queries agree with a plain model under random changes', () => {
  const filter = fc.record({ type: fc.nat(2), wanted: fc.boolean() });
  const action = fc.record({
    verb: fc.constantFrom('create', 'add', 'add', 'add', 'remove', 'dispose', 'execute', 'query'),
    pick: fc.nat(50),
    type: fc.nat(2),
    filters: fc.array(filter, { minLength: 1, maxLength: 3 }),
  });
  const property = fc.property(fc.array(action, { maxLength: 80, size: 'max' }), (actions) => {
    const world = makeWorld();
    const queries = [];
    let models = [];
    for (const { verb, pick, type, filters } of actions) {
      const model = models[pick % models.length];
      if (verb === 'query') {
        queries.push([filters, world.createQuery(filters.map((f) => (f.wanted ? Has : HasNot)(TYPES[f.type])))]);
      } else if (verb === 'execute') {
        world.execute(0);
        models = models.filter(({ dead }) => !dead).map((m) => ({ ...m, has: m.next, next: new Set(m.next) }));
      } else if (verb === 'create' || !model)
        models.push({ entity: world.createEntity(), has: new Set(), next: new Set() });
      else {
        model.entity[verb](TYPES[type]);
        if (verb === 'add') for (const set of [model.has, model.next]) set.add(type);
        else if (verb === 'remove') model.next.delete(type);
        else model.dead = true;
      }
      for (const [wanted, query] of queries) {
        const expected = models.filter(({ has }) => wanted.every((f) => has.has(f.type) === f.wanted));
        const ids = query.entities.map(({ id }) => id).sort((a, b) => a - b);
        if (`${ids};${query.length}` !== `${expected.map(({ entity }) => entity.id)};${expected.length}`) return false;
      }
    }
    return true;
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});
