// One engine and one scene, alone in a page: lane.html?engine=pixi&scene=movers&count=50000
import type { Entrant, Entries } from './rules.js';
import { Stopwatch } from './stopwatch.js';

const engines = {
  flamelet: () => import('./flamelet.js'),
  ecs: () => import('./ecs.js'),
  particles: () => import('./particles.js'),
  pixi: () => import('./pixi.js'),
  'pixi-particles': () => import('./pixi-particles.js'),
  phaser: () => import('./phaser.js'),
  'phaser-layer': () => import('./phaser-layer.js'),
};

export type EngineName = keyof typeof engines;

/** What the page offers to whoever runs the race, as `window.lane`. */
export interface Lane {
  start(): Promise<{ entrant: Entrant; stopwatch: Stopwatch }>;
}

const query = new URLSearchParams(location.search);
// Scenes with text are apart, so that the others load no font.
const withText = import.meta.glob<{ entries: Entries }>('./*-text.ts')[`./${query.get('engine')}-text.ts`];
const loading = query.get('hasText') === 'true' ? withText() : engines[query.get('engine') as EngineName]();
const everyday = import.meta.glob<{ entries: Entries }>('./everyday/{flamelet,pixi,phaser}.ts');
const lane: Lane = {
  async start() {
    const scene = query.get('scene') ?? '';
    const enter =
      (await loading).entries[scene] ?? (await everyday[`./everyday/${query.get('engine')}.ts`]?.())?.entries[scene];
    if (!enter) throw new Error(`There is no such scene for this engine: ${query}`);
    const entrant = await enter(Number(query.get('count')));
    return { entrant, stopwatch: new Stopwatch(entrant) };
  },
};
Object.assign(window, { lane });
