import fc from 'fast-check';
import {
  CameraComponent,
  FadeTransition,
  Route,
  SlideTransition,
  ValueRoute,
  WipeTransition,
  World,
  WorldRoute,
} from 'flamelet';
import { expect, test } from 'vitest';
import { at } from '../../support/pointing.js';
import { Page, pageRoute, route, settle } from '../../support/routes.js';

const world = () => new World({ children: [Object.assign(new Page(), { position: at(-400, -300) })] });
const makeRoutes = () => ({
  title: pageRoute(),
  fresh: pageRoute({ maintainState: false, transition: null }),
  hint: pageRoute({ transparent: true, transition: new SlideTransition() }),
  pause: pageRoute({ transparent: true, pausesBelow: true }),
  slow: new Route(() => Object.assign(new Page(), { onLoad: settle }), { maintainState: false }),
  one: new WorldRoute(world, { images: ['hero.png', 'one.png'], transition: new WipeTransition() }),
  two: new WorldRoute(world, { images: ['hero.png', 'two.png'], loadingBuilder: () => new Page() }),
  three: new WorldRoute(world, { camera: () => new CameraComponent() }),
  four: new WorldRoute(world),
  question: new ValueRoute(() => new Page(), { value: 0, transparent: true }),
});
const name = fc.constantFrom(...Object.keys(makeRoutes()));
const ACTIONS = ['push', 'push', 'replace', 'pop', 'popUntil', 'rebuild', 'step', 'step', 'wait', 'arrive', 'fail'];
const action = fc.record({
  kind: fc.constantFrom(...ACTIONS),
  name,
  isInTick: fc.boolean(),
  dt: fc.constantFrom(0, 0.1, 0.2),
});

test('any pushes and pops, in mid-transition and mid-load, end in a sound state with nothing leaked', async () => {
  const check = async (actions) => {
    const routes = makeRoutes();
    const run = await route(routes, { transition: new FadeTransition() });
    const { game, router, downloads, errors } = run;
    const { world: home, camera } = game;
    let model = ['title'];
    let questions = 0;
    let mayHaveFailed = false;
    const act = ({ kind, name }) => {
      // A failed load changes the stack by itself, some time later.
      if (mayHaveFailed) model = run.names();
      if (kind === 'push' || kind === 'replace') {
        if (name === 'question' && kind === 'push') {
          questions++;
          router.pushAndWait(routes.question).then(() => questions--);
        } else router.pushNamed(name, { replace: kind === 'replace' });
        if (model.at(-1) !== name)
          model = [...model.slice(0, kind === 'push' ? Infinity : -1).filter((one) => one !== name), name];
      } else if (kind === 'pop' && model.length > 1) {
        router.pop();
        model.pop();
      } else if (kind === 'popUntil' && model.includes(name)) {
        router.popUntilNamed(name);
        model.length = model.indexOf(name) + 1;
      } else if (kind === 'rebuild') routes[name].rebuild();
      expect(run.names()).toEqual(model);
    };
    for (const one of actions) {
      if (one.kind === 'wait') await settle();
      else if (one.kind === 'arrive') for (const download of downloads) download.arrive();
      else if (one.kind === 'fail') {
        downloads.at(-1)?.fail();
        mayHaveFailed = true;
      } else if (one.kind !== 'step' && !one.isInTick) act(one);
      else {
        game.update = () => act(one);
        run.step(one.dt);
        game.update = () => {};
      }
    }
    for (let i = 0; i < 4; i++) await run.arrive();
    run.step(1);

    const { stack } = router;
    const from = (test) =>
      stack.slice(Math.max(0, stack.findLastIndex(test))).flatMap((one) => (one.page ? [one.name] : []));
    expect(run.frame()).toEqual({
      updated: from((one) => !one.transparent || one.pausesBelow),
      drawn: from((one) => !one.transparent),
    });
    expect(router.children.map((one) => one.name)).toEqual(run.names());
    expect(stack.slice(mayHaveFailed ? 1 : 0).every((one) => one.page?.isMounted)).toBe(true);
    expect(game.world === (stack.findLast((one) => one.page instanceof World)?.page ?? home)).toBe(true);
    run.tap(at(5, 5));
    run.keyDown('KeyA');
    const heard = game.descendants().filter((one) => one.taps || one.keys?.length);
    expect(heard.map((one) => [Route.of(one).name, one.taps, one.keys])).toEqual(
      router.currentRoute.page ? [[router.currentRoute.name, 1, ['KeyA']]] : [],
    );
    const wanted = stack.flatMap((one) =>
      one.page && /one|two/.test(one.name) ? ['hero.png', `${one.name}.png`] : [],
    );
    expect(new Set(game.images.keys)).toEqual(new Set(wanted));
    expect(wanted.filter((key) => !game.images._peek(key))).toEqual([]);

    router.pushRoute(pageRoute({ transition: null }), { name: 'end' });
    while (router.canPop()) {
      router.pushRoute(router.stack[0]);
      router.pushReplacementNamed('end');
    }
    await run.tick(1);
    await run.tick(1);
    expect([game.images.keys, questions, game.world === home, game.camera === camera, camera.isVisible]).toEqual([
      [],
      0,
      true,
      true,
      true,
    ]);
    expect(errors.filter(({ error }) => !/^No \w+\.png$/.test(error.message))).toEqual([]);
    run.dispose();
  };
  await fc.assert(fc.asyncProperty(fc.array(action, { maxLength: 30, size: 'max' }), check), {
    numRuns: Number(process.env.RUNS ?? 300),
  });
}, 600_000);
