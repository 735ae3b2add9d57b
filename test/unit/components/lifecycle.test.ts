import { Component, ComponentKey, FlameGame, Game, PositionComponent, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

class Probe extends PositionComponent {
  constructor(name, log, options) {
    super(options);
    this.name = name;
    this.note = (event) => void log.push(`${name} ${event}`);
  }
  onLoad() {
    this.note('load');
    return this.gate;
  }
  onGameResize() {
    this.note('game resize');
  }
  onParentResize() {
    this.note('parent resize');
  }
  onMount() {
    this.note(`mount ${this.isMounted}`);
  }
  onRemove() {
    this.note(`remove ${this.isMounted}`);
  }
  onChildrenChanged(child, change) {
    this.note(`${change} ${child.name}`);
  }
  update() {
    this.note('update');
  }
  render() {
    this.note('render');
  }
}

async function start(game = new FlameGame()) {
  const log = [];
  const errors = [];
  game.onError = (error, context) => errors.push({ error, ...context });
  return { ...(await mountGame(game)), log, errors, probe: (name, options) => new Probe(name, log, options) };
}

test('a game is sized, loaded, mounted and updated by zero, in that order', async () => {
  const log = [];
  const game = Object.assign(new Game(), {
    onGameResize: (size) => log.push(`resize ${size}`),
    onLoad: async () => void log.push(`load ${game.size}`),
    onMount: () => log.push('mount'),
    update: (dt) => log.push(`update ${dt}`),
  });
  await mountGame(game, { size: new Vector2(30, 20) });
  expect(log).toEqual(['resize (30, 20)', 'load (30, 20)', 'mount', 'update 0']);
});

test('a subtree mounts within one tick, and leaves children first', async () => {
  const { game, step, log, probe } = await start();
  const parent = game.world.add(probe('p', { children: [probe('a'), probe('b')] }));
  expect([parent.parent, game.world.children, log.splice(0)]).toEqual([game.world, [], ['p load']]);
  step(0);
  expect(log.splice(0).join()).toBe(
    'p game resize,p mount false,a load,b load,a game resize,a parent resize,a mount false,p added a,' +
      'b game resize,b parent resize,b mount false,p added b,p update,a update,b update,p render,a render,b render',
  );
  parent.removeFromParent();
  expect([parent.isRemoving, parent.isMounted]).toEqual([true, true]);
  step(0);
  await parent.removed;
  expect(log.splice(0).join()).toBe('b remove true,p removed b,a remove true,p removed a,p remove true');
  expect([parent.parent, parent.isRemoved, parent.isRemoving, parent.children.length]).toEqual([null, true, false, 2]);
  game.add(parent);
  step(0);
  expect(log.filter((line) => /load|mount/.test(line))).toEqual(['p mount false', 'a mount false', 'b mount false']);
});

test('nothing updates or draws before its onLoad settles, and siblings mount in the order added', async () => {
  const { game, step, log, probe } = await start();
  let open: () => void;
  const slow = Object.assign(probe('slow'), { gate: new Promise((resolve) => (open = resolve)) });
  game.world.addAll([slow, probe('quick')]);
  step(0.1);
  expect(log).toEqual(['slow load', 'quick load']);
  open();
  await game.ready();
  expect(game.world.children.map(({ name }) => name)).toEqual(['slow', 'quick']);
});

test('a component removed while loading never mounts, and holds nobody up', async () => {
  const { game, log, probe } = await start();
  const stuck = game.world.add(Object.assign(probe('stuck'), { gate: new Promise(() => {}) }));
  const next = game.world.add(probe('next'));
  const ready = game.ready();
  stuck.removeFromParent();
  await ready;
  expect([next.isMounted, stuck.parent, log.filter((line) => line.startsWith('stuck'))]).toEqual([
    true,
    null,
    ['stuck load'],
  ]);
});

test('a rejected onLoad is reported once, and blocks neither siblings nor parent', async () => {
  const { game, step, errors, probe } = await start();
  const error = new Error('no');
  const bad = Object.assign(probe('bad'), { onLoad: () => Promise.reject(error) });
  const parent = game.world.add(probe('p', { children: [bad, probe('good')] }));
  await game.ready();
  step(0);
  await expect(bad.loaded).rejects.toBe(error);
  expect(errors).toEqual([{ error, component: bad, phase: 'load', path: 'FlameGame > World > Probe > Probe' }]);
  expect([parent.children.map(({ name }) => name), bad.parent]).toEqual([['good'], null]);
});

test('moving, and removing then adding, are one removal and one mount', async () => {
  const { game, step, log, probe } = await start();
  const [a, b] = [new Component(), new Component()];
  const child = a.add(probe('c'));
  game.addAll([a, b]);
  step(0);
  for (const move of [() => b.add(child), () => b.add(b.remove(child) ?? child)]) {
    log.length = 0;
    move();
    step(0);
    expect(log.filter((line) => /mount|remove/.test(line))).toEqual(['c remove true', 'c mount false']);
    expect([a.children, b.children, child.parent]).toEqual([[], [child], b]);
  }
  expect(() => a.remove(child)).toThrow(/not a child/);
});

test('children sort by priority, then by insertion, at the tick after a change', async () => {
  const { game, step, probe } = await start();
  const [a, b, c] = [probe('a', { priority: 1 }), probe('b'), probe('c')];
  game.world.addAll([a, b, c]);
  step(0);
  c.priority = 1;
  b.priority = 1;
  expect(game.world.children).toEqual([b, c, a]);
  step(0);
  expect(game.world.children).toEqual([a, b, c]);
});

test('keys find mounted components, and a duplicate is reported', async () => {
  const { game, step, errors } = await start();
  const unique = ComponentKey.unique();
  const [named, other] = [new Component({ key: ComponentKey.named('hero') }), new Component({ key: unique })];
  game.addAll([named, other, new Component({ key: 'hero' })]);
  expect(game.findByKeyName('hero')).toBe(null);
  step(0);
  expect([game.findByKey(ComponentKey.named('hero')), game.findByKey(unique)]).toEqual([named, other]);
  expect(errors.map(({ error }) => error.message)).toEqual([expect.stringContaining('"hero"')]);
  named.removeFromParent();
  step(0);
  expect(game.findByKeyName('hero')).toBe(null);
});

test('a resize reaches queued children, and assigning a size reaches onParentResize', async () => {
  const { game, step, resize, log, probe } = await start();
  const parent = game.world.add(probe('p'));
  resize(new Vector2(10, 10));
  expect(log).toEqual(['p load', 'p game resize']);
  parent.add(probe('c'));
  step(0);
  log.length = 0;
  parent.width = 3;
  parent.size.y = 3;
  expect(log).toEqual([]);
  parent.size = new Vector2(4, 4);
  expect(log).toEqual(['c parent resize']);
});

test('queries walk the tree in the documented orders', () => {
  const make = (name, ...children) =>
    new Probe(name, [], { children, size: Vector2.all(10), position: Vector2.all(2) });
  const root = make('r', make('a', make('a1')), make('b'), new Component());
  const names = (list) => [...list].map(({ name }) => name ?? '-').join();
  const deepest = root.firstChild().firstChild();
  expect(names(root.descendants({ includeSelf: true }))).toBe('r,a,a1,b,-');
  expect(names(deepest.ancestors())).toBe('a,r');
  expect([root.lastChild(Probe).name, deepest.findParent(Probe).name, root.contains(deepest), root.findGame()]).toEqual(
    ['b', 'a', false, null],
  );
  const seen = [];
  expect(root.propagateToChildren((child) => seen.push(child) < 2, { type: Probe })).toBe(false);
  expect(names(seen)).toBe('b,a1');
  const trace = [];
  const hits = Array.from(root.componentsAtPoint(new Vector2(5, 5), trace), ({ name }) => `${name} ${trace.at(-1)}`);
  expect(hits).toEqual(['b (3, 3)', 'a1 (1, 1)', 'a (3, 3)', 'r (5, 5)']);
  root.firstChild().ignoreEvents = true;
  expect(names(root.componentsAtPoint(new Vector2(5, 5)))).toBe('b,r');
  root.removeWhere((child) => child instanceof Probe);
  expect(names(root.children)).toBe('-');
});

test('a nested game runs its own world, and knows both games', async () => {
  const { game, step, log, probe } = await start();
  const inner = game.add(new FlameGame());
  const leaf = inner.world.add(probe('leaf'));
  step(0);
  expect([leaf.game, leaf.findRootGame(), leaf.world]).toEqual([inner, game, inner.world]);
  expect(log.slice(-3)).toEqual(['leaf mount false', 'leaf update', 'leaf render']);
});

test('a game’s children run once, with or without a super call, and where that call is', async () => {
  for (const callsSuper of [false, true]) {
    const order = [];
    class Custom extends FlameGame {
      update(dt) {
        if (callsSuper) super.update(dt);
        order.push('game update');
      }
      render(canvas) {
        if (callsSuper) super.render(canvas);
        order.push('game render');
      }
    }
    const { game, step } = await start(new Custom());
    game.world.add(new Probe('c', order));
    await game.ready();
    order.length = 0;
    step(0);
    expect(order.join()).toBe(
      callsSuper ? 'c update,game update,c render,game render' : 'game update,c update,game render,c render',
    );
  }
});

test('a method assigned after mounting is called', async () => {
  const { game, step } = await start();
  const plain = game.world.add(new Component());
  step(0);
  const calls = [];
  plain.update = (dt) => calls.push(dt);
  plain.render = () => calls.push('render');
  step(0.5);
  expect(calls).toEqual([0.5, 'render']);
});

test('the loop clamps, scales and fixes its time', async () => {
  const ticks = [];
  const { game, advance } = await start(Object.assign(new Game(), { update: (dt) => ticks.push(dt) }));
  advance(60);
  game.timeScale = 0.5;
  advance(0.04);
  Object.assign(game, { timeScale: 1, fixedTimeStep: 0.025 });
  for (const elapsed of [0.06, 0.01, 0.005]) advance(elapsed);
  game.paused = true;
  advance(0.1);
  expect(ticks).toEqual([0, 0.1, 0.02, 0.025, 0.025, 0.025]);
});

test('loops and trees too deep are refused at the call', async () => {
  const { game, step } = await start();
  const [a, b] = [game.add(new Component()), game.add(new Component())];
  step(0);
  expect(() => a.add(a)).toThrow(/itself or to its descendant/);
  a.add(b);
  expect(() => b.add(a)).toThrow(/itself or to its descendant/);
  expect(() => a.add({})).toThrow(/must be a Component, but is an object/);
  let deepest = game.world;
  for (let depth = 2; depth < 1000; depth++) deepest = deepest.add(new PositionComponent());
  expect(() => deepest.add(new Component())).toThrow(/1000 levels/);
  step(0);
  expect(deepest.isMounted).toBe(true);
  expect([...game.componentsAtPoint(Vector2.zero())]).toContain(game.world);
  game.world.removeAll();
  step(0);
  expect(deepest.isRemoved).toBe(true);
});

test('fields of one or two letters in a subclass leave the engine’s shortened names alone', async () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const names = ['', '_', ...letters].flatMap((first) => letters.map((second) => first + second));
  const fields = Object.fromEntries(names.filter((name) => !'xy'.includes(name)).map((name) => [name, 'mine']));
  const game = Object.assign(new FlameGame(), fields);
  const ticks = [];
  const child = Object.assign(new PositionComponent(), fields, { update: (dt) => ticks.push(dt) });
  game.world.add(child).debugMode = true;
  (await mountGame(game)).step(1);
  expect(child.debugPaint.style).toBe('stroke');
  expect(ticks).toEqual([0, 1]);
  expect([game, child]).toMatchObject([fields, fields]);
});
