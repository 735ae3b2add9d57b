import {
  Component,
  FlameGame,
  type Game,
  PositionComponent,
  Route,
  RouterComponent,
  type RouterComponentOptions,
} from 'flamelet';
import { run } from './pointing.js';

/** A page that covers the canvas, and counts what happens to it. */
export class Page extends PositionComponent {
  updates = 0;
  draws = 0;
  taps = 0;
  keys: string[] = [];

  constructor(children: Component[] = []) {
    super({ size: { x: 800, y: 600 }, children });
  }

  override update() {
    this.updates++;
  }

  override render() {
    this.draws++;
  }

  override onTapUp() {
    this.taps++;
  }

  override onKeyDown({ code }) {
    this.keys.push(code);
  }
}

export const pageRoute = (options?) => new Route(() => new Page(), options);
export const componentWith = (members) => Object.assign(new Component(), members);
/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Runs a game with a router that starts on the first of `routes`. Its images arrive or fail when the test says. */
export async function route(
  routes,
  { game = new FlameGame(), ...options }: { game?: Game } & Partial<RouterComponentOptions> = {},
) {
  const errors: { error: Error; phase: string }[] = [];
  game.onError = (error, { phase }) => errors.push({ error, phase });
  const mounted = await run(game);
  const downloads = [];
  game.images._read = (url, signal) =>
    new Promise((resolve, reject) => {
      const image = { isDisposed: false, dispose: () => (image.isDisposed = true) };
      const name = url.split('/').at(-1);
      downloads.push({
        name,
        signal,
        image,
        arrive: () => resolve(image),
        fail: () => reject(new Error(`No ${name}`)),
      });
    });
  const router = game.add(new RouterComponent({ initialRoute: Object.keys(routes)[0], routes, ...options }));
  const tick = async (dt = 0.1) => {
    await settle();
    mounted.step(dt);
  };
  await tick();
  return {
    ...mounted,
    game,
    router,
    errors,
    downloads,
    tick,
    arrive: async () => {
      for (const download of downloads) download.arrive();
      await tick();
    },
    names: () => router.stack.map(({ name }) => name),
    page: (name) => router.routes.get(name).page,
    /** Which pages a frame updates and draws. */
    frame(dt = 0.1) {
      const pages = () => game.descendants().filter((one) => one instanceof Page);
      for (const page of pages()) page.updates = page.draws = 0;
      mounted.step(dt);
      const those = (count) => pages().flatMap((page) => (page[count] > 0 ? [Route.of(page).name] : []));
      return { updated: those('updates'), drawn: those('draws') };
    },
  };
}
