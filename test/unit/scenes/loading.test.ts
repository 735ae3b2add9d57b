import { FadeTransition, Images, Route, WorldRoute } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { componentWith, Page, pageRoute, route, settle } from '../../support/routes.js';

test('the display shows until the images are in, and only then is the page built', async () => {
  const display = new Page();
  const level = pageRoute({ images: ['a.png', 'b.png'], loadingBuilder: () => display });
  const { game, router, downloads, tick, arrive } = await route({ title: pageRoute(), level });
  router.pushNamed('level');
  downloads[0].arrive();
  await tick();
  expect([level.assets.progress, level.page, display.draws]).toEqual([0.5, null, 1]);
  const ready = game.ready().then(() => level.page?.isMounted);
  await arrive();
  expect([await ready, display.draws, level.children]).toEqual([true, 1, [level.page]]);
});

test('leaving frees its images, but not those of the game, of a route below, or of the next level', async () => {
  const { game, router, downloads, arrive } = await route({
    title: pageRoute({ images: ['logo.png'] }),
    one: pageRoute({ images: ['logo.png', 'font.png', 'hero.png', 'one.png'] }),
    two: pageRoute({ images: ['hero.png', 'two.png'] }),
  });
  game.images.load('font.png');
  router.pushNamed('one');
  await arrive();
  router.pushReplacementNamed('two');
  await arrive();
  expect(game.images.keys).toEqual(['logo.png', 'font.png', 'hero.png', 'two.png']);
  router.pop();
  expect(downloads.map(({ name, image }) => `${name} ${image.isDisposed}`)).toEqual([
    'logo.png false',
    'font.png false',
    'hero.png true',
    'one.png true',
    'two.png true',
  ]);
});

test('an image stays for a route that only asked the cache for it', async () => {
  const borrower = new Route(
    () =>
      componentWith({
        onLoad() {
          this.game.images.fromCache('a.png');
        },
      }),
    { maintainState: false },
  );
  const { game, router, arrive } = await route({ one: pageRoute({ images: ['a.png'] }), borrower, end: pageRoute() });
  await arrive();
  router.pushReplacementNamed('borrower');
  expect(game.images.keys).toEqual(['a.png']);
  router.pushReplacementNamed('end');
  expect(game.images.keys).toEqual([]);
});

test('what a level asks for under a kept menu is not charged to the menu', async () => {
  const spawner = () =>
    componentWith({
      update() {
        this.game.images.fromCache('a.png');
      },
    });
  const level = new Route(spawner, { images: ['a.png'] });
  const { game, router, arrive } = await route({ title: pageRoute(), level, hint: pageRoute({ transparent: true }) });
  router.pushNamed('level');
  router.pushNamed('hint');
  await arrive();
  router.popUntilNamed('title');
  expect(game.images.keys).toEqual([]);
});

test('images last as long as their page is seen or kept', async () => {
  const kept = pageRoute({ images: ['kept.png'], maintainState: true });
  const fading = pageRoute({ images: ['fading.png'], transition: new FadeTransition({ duration: 1 }) });
  const { game, router, arrive, tick } = await route({ title: pageRoute(), kept, fading });
  router.pushNamed('kept');
  router.pushNamed('fading');
  await arrive();
  await tick(1);
  router.popUntilNamed('title');
  await tick(0.9);
  expect(game.images.keys).toEqual(['kept.png', 'fading.png']);
  await tick(0.1);
  expect(game.images.keys).toEqual(['kept.png']);
  kept.rebuild();
  expect(game.images.keys).toEqual([]);
});

test('a page’s onLoad can load into any cache, and own what no cache holds', async () => {
  const other = new Images();
  const clip = { isDisposed: false, dispose: vi.fn() };
  const atlas = { dispose: vi.fn() };
  other._read = async () => clip as never;
  const page = componentWith({
    onLoad: () =>
      Promise.all([Route.of(page).assets.load('a.wav', other), Route.of(page).assets.own(Promise.resolve(atlas))]),
  });
  const { router, tick } = await route({ level: new Route(() => page) });
  await tick();
  expect([page.isMounted, other.keys]).toEqual([true, ['a.wav']]);
  router.removeFromParent();
  await tick();
  expect([clip.dispose.mock.calls.length, atlas.dispose.mock.calls.length]).toEqual([1, 1]);
});

test('a pop in mid-load stops the download, builds nothing and reports nothing', async () => {
  const build = vi.fn(() => new Page());
  const late = { dispose: vi.fn() };
  const load = (assets) => assets.own(settle().then(() => late));
  const { game, router, downloads, arrive, errors } = await route({
    title: pageRoute(),
    level: new Route(build, { images: ['a.png'], load }),
  });
  router.pushNamed('level');
  router.pop();
  await game.ready();
  await arrive();
  expect([downloads[0].signal.aborted, build.mock.calls, errors, game.images.keys]).toEqual([true, [], [], []]);
  expect(late.dispose).toHaveBeenCalledOnce();
});

const fail = () => {
  throw new Error('No luck');
};
const failures = {
  'a download': () => pageRoute({ images: ['good.png', 'luck'] }),
  'a load option': () => pageRoute({ load: fail }),
  'a builder': () => new Route(fail),
  'a page’s onLoad': () => new Route(() => componentWith({ onLoad: async () => fail() })),
  'a route’s onLoad': () => Object.assign(pageRoute(), { onLoad: async () => fail() }),
};

test.each(Object.entries(failures))('the failure of %s is reported once, and undoes the push', async (_name, make) => {
  for (const transition of [null, new FadeTransition()]) {
    const { game, router, downloads, errors, names, frame, tick } = await route(
      { title: pageRoute(), level: make() },
      { transition },
    );
    for (const replace of [false, true]) {
      router.pushNamed('level', { replace });
      for (const download of downloads) download[download.name === 'luck' ? 'fail' : 'arrive']();
      await tick();
      expect(errors.splice(0).map(({ error, phase }) => [error.message, phase])).toEqual([['No luck', 'load']]);
      expect([names(), frame(), game.images.keys]).toEqual([['title'], { updated: ['title'], drawn: ['title'] }, []]);
    }
  }
});

test('a first route that fails stays empty, and can try again', async () => {
  const { router, downloads, tick, arrive, frame } = await route({ title: pageRoute({ images: ['a.png'] }) });
  downloads[0].fail();
  await tick();
  router.currentRoute.rebuild();
  await arrive();
  expect(frame().drawn).toEqual(['title']);
});

test('a transition to a last route that fails, with nothing to go back to, still ends', async () => {
  const routes = { title: pageRoute(), level: pageRoute({ images: ['a.png'], transition: new FadeTransition() }) };
  const { router, downloads, tick, frame } = await route(routes);
  router.pushReplacementNamed('level');
  routes.level.rebuild();
  downloads.at(-1).fail();
  await tick();
  await tick(1);
  expect([router.isTransitioning, router.currentRoute.name, frame().drawn]).toEqual([false, 'level', []]);
});

test('a builder that makes the wrong thing is named', async () => {
  const { router, errors, tick } = await route({ a: pageRoute() });
  router.pushRoute(new WorldRoute(() => new Page() as never));
  router.pushRoute(new Route((async () => new Page()) as never));
  await tick();
  expect(errors.map(({ error }) => error.message)).toEqual([
    'What a WorldRoute builds must be a World, but is an object (Page).',
    expect.stringContaining('a Promise'),
  ]);
  expect(router.stack.length).toBe(1);
});

test('a transition waits for a slow page, with the old picture standing', async () => {
  let finish: (value?: unknown) => void;
  const slow = new Route(() =>
    Object.assign(new Page(), { onLoad: () => new Promise((resolve) => (finish = resolve)) }),
  );
  const { router, frame, tick } = await route({ title: pageRoute(), slow }, { transition: new FadeTransition() });
  router.pushReplacementNamed('slow');
  expect(frame(5)).toEqual({ updated: [], drawn: ['title'] });
  finish();
  await tick(0.1);
  expect([router.isTransitioning, frame(0.2).drawn, router.isTransitioning]).toEqual([true, ['slow'], false]);
});
