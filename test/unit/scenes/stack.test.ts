import { Component, Game, OverlayRoute, Route, RouterComponent, ValueRoute } from 'flamelet';
import { expect, test } from 'vitest';
import { at, run } from '../../support/pointing.js';
import { componentWith, Page, pageRoute, route } from '../../support/routes.js';

test('an opaque route stops and hides what is below, until it is popped', async () => {
  const { router, frame, names } = await route({ a: pageRoute(), b: pageRoute() });
  expect([router.canPop(), router.previousRoute]).toEqual([false, null]);
  router.pushNamed('b');
  expect([names(), router.canPop(), router.previousRoute.name]).toEqual([['a', 'b'], true, 'a']);
  expect(frame()).toEqual({ updated: ['b'], drawn: ['b'] });
  router.pop();
  expect(frame()).toEqual({ updated: ['a'], drawn: ['a'] });
});

test('what is below a transparent route runs on, unless that pauses it', async () => {
  const hint = pageRoute({ transparent: true });
  const { router, frame } = await route({
    a: pageRoute(),
    hint,
    pause: pageRoute({ transparent: true, pausesBelow: true }),
  });
  router.pushNamed('hint');
  expect(frame()).toEqual({ updated: ['a', 'hint'], drawn: ['a', 'hint'] });
  router.pushNamed('pause');
  expect(frame()).toEqual({ updated: ['pause'], drawn: ['a', 'hint', 'pause'] });
  router.pop();
  hint.onPop = (next) => next.resumeTime();
  router.previousRoute.stopTime();
  expect(frame().updated).toEqual(['hint']);
  router.pop();
  expect(frame().updated).toEqual(['a']);
});

test('a page is built at its first push, and kept only with maintainState', async () => {
  const { router, page, tick } = await route({
    a: pageRoute(),
    kept: pageRoute(),
    fresh: pageRoute({ maintainState: false }),
  });
  expect(page('kept')).toBe(null);
  for (const name of ['kept', 'fresh']) {
    router.pushNamed(name);
    await tick();
    const first = page(name);
    // In one frame, as an impatient player does.
    router.pop();
    router.pushNamed(name);
    await tick();
    expect([page(name) === first, first.isMounted, page(name).isMounted]).toEqual([
      name === 'kept',
      name === 'kept',
      true,
    ]);
  }
});

test('pushing the top route does nothing, and one from deeper down moves up', async () => {
  const { router, names, frame } = await route({ a: pageRoute(), b: pageRoute(), c: pageRoute({ transparent: true }) });
  for (const name of ['b', 'b', 'c', 'a', 'c']) router.pushNamed(name);
  expect(names()).toEqual(['b', 'a', 'c']);
  expect(frame().drawn).toEqual(['a', 'c']);
});

test('the only route can be replaced, and the old page leaves before the new one takes its keys', async () => {
  const level = () => new Route(() => new Page([new Component({ key: 'player' })]));
  const { router, names, errors, frame } = await route({ one: level(), two: level() });
  router.pushReplacementNamed('two');
  expect([frame().drawn, names(), errors]).toEqual([['two'], ['two'], []]);
});

test('onPush and onPop name the neighbours', async () => {
  const log = [];
  const told = (name) =>
    Object.assign(pageRoute(), {
      onPush: (other) => log.push(`${name} over ${other?.name}`),
      onPop: (other) => log.push(`${name} to ${other.name}`),
    });
  const { router } = await route({ a: told('a'), b: told('b'), c: told('c'), d: told('d') });
  router.pushNamed('b');
  router.pushNamed('c');
  router.pushReplacementNamed('d');
  router.popUntilNamed('a');
  expect(log).toEqual(['a over undefined', 'b over a', 'c over b', 'c to d', 'd over c', 'd to b', 'b to a']);
});

test('factories make a route once, and onUnknownRoute takes the rest', async () => {
  const made = [];
  const make = (parameter) => made.push(parameter) && pageRoute();
  const { router, names } = await route({ a: pageRoute() }, { routeFactories: { level: make }, onUnknownRoute: make });
  for (const name of ['level/1/b', 'a', 'level/1/b', 'constructor']) router.pushNamed(name);
  expect([made, names()]).toEqual([
    ['1/b', 'constructor'],
    ['a', 'level/1/b', 'constructor'],
  ]);
});

test('mistakes throw at the call, and change nothing', async () => {
  const { router, names } = await route({ a: pageRoute(), b: pageRoute() }, { routeFactories: { level: pageRoute } });
  expect(() => router.pushNamed('toString')).toThrow(
    'No route is named "toString". The known ones are: a, b, level/….',
  );
  expect(() => router.pushReplacementNamed('c')).toThrow('a, b');
  expect(() => router.pop()).toThrow('last route');
  expect(() => router.popUntilNamed('b')).toThrow('in the stack (a), but is "b"');
  expect(() => router.pushRoute(new Page())).toThrow('must be a Route');
  expect(() => router.pushOverlay('menu')).toThrow('"menu"');
  expect(() => router.pushOverlay('b')).toThrow('an OverlayRoute');
  expect(() => new RouterComponent({ initialRoute: 'x', routes: { a: pageRoute() } })).toThrow('are: a.');
  expect(() => new RouterComponent({ initialRoute: 'a', routes: { a: router.currentRoute } })).toThrow(
    'another router',
  );
  expect(() => new Route(new Page() as never)).toThrow('such as () => new Menu()');
  expect(() => pageRoute({ transition: 'fade' })).toThrow('new FadeTransition()');
  expect(() => pageRoute({ images: 'a.png' })).toThrow('array');
  expect(names()).toEqual(['a']);
});

test('it can be steered before the game starts, in a bare Game too', async () => {
  const router = new RouterComponent({ initialRoute: 'a', routes: { a: pageRoute(), b: pageRoute() } });
  router.pushNamed('b');
  const { tap } = await run(new Game({ children: [router] }));
  tap(at(5, 5));
  expect(router.stack.map(({ page }) => (page as Page).taps)).toEqual([0, 1]);
});

test('a page may send the router on as it loads, but not for ever', async () => {
  const onward = (name) =>
    new Route(() =>
      componentWith({
        onLoad() {
          RouterComponent.of(this).pushReplacementNamed(name);
        },
      }),
    );
  const { router, frame, errors, tick } = await route({
    splash: onward('a'),
    a: pageRoute(),
    x: onward('y'),
    y: onward('x'),
  });
  expect([frame().drawn, errors]).toEqual([['a'], []]);
  router.pushNamed('x');
  await tick();
  expect(errors.map(({ error }) => error.message)).toEqual([expect.stringContaining('keep pushing')]);
});

test('a change from inside an update leaves no frame empty', async () => {
  const { router, page, frame } = await route({ a: pageRoute({ maintainState: false }), b: pageRoute() });
  page('a').update = () => router.pushReplacementNamed('b');
  expect([frame().drawn, router.currentRoute.name, frame().drawn]).toEqual([['a'], 'b', ['b']]);
});

test('rebuild restarts a route in its place', async () => {
  const { router, page, frame } = await route({ a: pageRoute(), pause: pageRoute({ transparent: true }) });
  const first = page('a');
  router.pushNamed('pause');
  router.previousRoute.rebuild();
  expect([frame().drawn, first.isMounted]).toEqual([['a', 'pause'], false]);
});

test('pushAndWait gives the answer, or the default however else the route leaves', async () => {
  const { router, names, tap, tick } = await route({ a: pageRoute(), b: pageRoute() });
  const question = new ValueRoute((self) => Object.assign(new Page(), { onTapUp: () => self.completeWith('yes') }), {
    value: 'no',
  });
  const first = router.pushAndWait(question);
  await tick();
  tap(at(5, 5));
  question.completeWith('twice');
  expect([await first, names()]).toEqual(['yes', ['a']]);
  for (const leave of [() => router.pop(), () => question.complete(), () => router.pushReplacementNamed('b')]) {
    const answer = router.pushAndWait(question);
    leave();
    expect(await answer).toBe('no');
  }
  // A subclass with no build fails to load.
  expect(await router.pushAndWait(new ValueRoute({ value: 7 }))).toBe(7);
});

test('an overlay is active from its push to its pop, and can be the first route', async () => {
  const { router, game } = await route({ title: new OverlayRoute(() => null), a: pageRoute() });
  expect(game.overlays.activeOverlays).toEqual(['title']);
  game.overlays.addEntry('map', () => null);
  router.pushReplacementNamed('a');
  router.pushOverlay('map');
  expect(game.overlays.activeOverlays).toEqual(['map']);
  router.pop();
  expect([game.overlays.activeOverlays, game.overlays.registeredOverlays]).toEqual([[], ['map']]);
});

test('pages are told the canvas size, or are scaled to a resolution', async () => {
  const sizes = [];
  const sized = () => new Route(() => componentWith({ onParentResize: ({ x, y }) => sizes.push([x, y]) }));
  (await route({ a: sized() })).resize(at(300, 200));
  const { router, resize } = await route({ a: sized() }, { resolution: at(100, 50) });
  resize(at(400, 400));
  expect(sizes).toEqual([
    [800, 600],
    [300, 200],
    [100, 50],
  ]);
  expect(router.currentRoute.absolutePositionOf(at(100, 50))).toMatchObject(at(400, 300));
});
