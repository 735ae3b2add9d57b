import { HEIGHT, WIDTH } from '../../../playground/race/rules.js';
import { Stopwatch } from '../../../playground/race/stopwatch.js';

const ENGINES = { flamelet: () => import('./bodies-flamelet.js'), phaser: () => import('./bodies-phaser.js') };
const FRAMES = 300;

/** Builds one engine's scene, ready to be stepped by hand. */
window.prepare = async ({ engine, ...settings }) => {
  const tally = { floors: 0, walls: 0 };
  const entrant = await (await ENGINES[engine]()).enter(settings, tally);
  return { tally, entrant, stopwatch: new Stopwatch(entrant) };
};

/** Times one engine, and counts what its bodies did, so that the suite can tell that the work was the same. */
window.measure = async (settings) => {
  const { tally, entrant, stopwatch } = await window.prepare(settings);
  const unmute = stopwatch.mute();
  for (let i = 0; i < FRAMES; i++) entrant.step();
  unmute();
  const counts = { floors: tally.floors / FRAMES, walls: tally.walls / FRAMES };
  const lap = await stopwatch.lap(400);
  const lost = entrant.walkers.filter(({ x, y }) => !(x > 0 && y > 0 && x < WIDTH && y < HEIGHT)).length;
  return { ...lap, ...counts, lost };
};
