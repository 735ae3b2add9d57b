// The cost of a tick with moving hitboxes, with no drawing: growth at equal density, mixed sizes, a horde, and walls.
import { build } from 'vite';
import { ROOT } from '../../support/site.mjs';
import { median, printRow, spread } from '../track.mjs';

const TICKS = 200;

/** The engine as one module that Node can import. */
async function loadEngine() {
  const outDir = 'node_modules/.cache/bench-collisions';
  const entry = { engine: 'src/index.ts', testing: 'src/testing/index.ts' };
  const lib = { entry, formats: ['es'], fileName: (_format, name) => `${name}.mjs` };
  await build({ configFile: false, root: ROOT, logLevel: 'error', build: { outDir, minify: false, lib } });
  const load = (name) => import(new URL(`../../../${outDir}/${name}.mjs`, import.meta.url));
  return { ...(await load('engine')), ...(await load('testing')) };
}

/** Each takes the index of a mover, and gives its size, whether it is round, its collision type, and whether it stands still. */
const SCENES = [
  ['1,000 active circles and boxes', 1000, 40, (i) => [10, i % 2, 'active']],
  ['10,000 of them, at equal density', 10_000, 40, (i) => [10, i % 2, 'active']],
  ['10,000 active, 2 to 500 units wide', 10_000, 40, (i) => [i % 500 ? 2 + (i % 30) : 500, i % 2, 'active']],
  [
    '10,000 passive in a dense crowd, 300 bullets',
    10_300,
    12,
    (i) => (i < 300 ? [6, 1, 'active'] : [20, 1, 'passive']),
  ],
  ['300 bullets alone', 300, 730, () => [6, 1, 'active']],
  [
    '100,000 passive that stand still, 300 bullets',
    100_300,
    40,
    (i) => (i < 300 ? [6, 1, 'active'] : [20, i % 2, 'passive', true]),
  ],
];

export default async ({ rounds }) => {
  const { Anchor, CircleHitbox, FlameGame, mountGame, PositionComponent, RectangleHitbox } = await loadEngine();
  let seed = 1;
  let starts = 0;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  class Mover extends PositionComponent {
    vx = (random() - 0.5) * 120;
    vy = (random() - 0.5) * 120;
    side = 0;
    update(dt) {
      this.x += this.vx * dt;
      this.y += this.vy * dt;
      if (this.x < 0 || this.x > this.side) this.vx = -this.vx;
      if (this.y < 0 || this.y > this.side) this.vy = -this.vy;
    }
    onCollisionStart() {
      starts++;
    }
  }

  const runs = [];
  for (const [name, count, spacing, describe] of SCENES) {
    const game = new FlameGame();
    const side = Math.sqrt(count) * spacing;
    for (let i = 0; i < count; i++) {
      const [width, isRound, collisionType, isStill] = describe(i);
      const children = [new (isRound ? CircleHitbox : RectangleHitbox)({ collisionType })];
      const position = { x: random() * side, y: random() * side };
      const options = { position, size: { x: width, y: width }, anchor: Anchor.center, children };
      game.world.add(isStill ? new PositionComponent(options) : Object.assign(new Mover(options), { side }));
    }
    await mountGame(game);
    runs.push({ name, game, times: [], starts: 0 });
  }
  // The first round warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const run of runs) {
      starts = 0;
      // Processor time, so that other work on the machine does not count.
      const began = process.cpuUsage();
      for (let i = 0; i < TICKS; i++) run.game.updateTree(1 / 60);
      const { user, system } = process.cpuUsage(began);
      if (round > 0) run.times.push((user + system) / 1000 / TICKS);
      run.starts = Math.round(starts / 2 / TICKS);
    }
  }
  printRow('Scene', 'Processor ms a tick, moving included', 'New collisions a tick');
  printRow('---', '---', '---');
  for (const run of runs) printRow(run.name, spread(run.times), run.starts);
  console.log(
    `\nTen times the hitboxes take ${(median(runs[1].times) / median(runs[0].times)).toFixed(1)} times as long.`,
  );
};
