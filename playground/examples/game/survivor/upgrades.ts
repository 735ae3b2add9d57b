export type Stats = ReturnType<typeof startingStats>;

export const startingStats = () => ({
  maxHealth: 100,
  speed: 150,
  pull: 100,
  damage: 10,
  pierce: 2,
  bolts: 1,
  boltDelay: 0.45,
  wisps: 0,
  haloRadius: 0,
  flareRadius: 170,
  flareDelay: 7,
});

export interface Upgrade {
  name: string;
  /** Markdown. */
  text: string;
  /** How many times it can be taken. */
  ranks: number;
  heals?: number;
  apply(stats: Stats): void;
}

/** In the order of their icons. */
export const UPGRADES: Upgrade[] = [
  {
    name: 'Scatter',
    text: 'Throw **2 more** bolts at a time.',
    ranks: 5,
    apply(stats) {
      stats.bolts += 2;
    },
  },
  {
    name: 'Quick Wick',
    text: 'Bolts come **25% sooner** and pierce **1 more** moth.',
    ranks: 5,
    apply(stats) {
      stats.boltDelay *= 0.75;
      stats.pierce++;
    },
  },
  {
    name: 'White Heat',
    text: '*All* your fire does **6 more** damage.',
    ranks: Infinity,
    apply(stats) {
      stats.damage += 6;
    },
  },
  {
    name: 'Wisps',
    text: '**2 more** wisps circle you, and burn what they touch.',
    ranks: 5,
    apply(stats) {
      stats.wisps += 2;
    },
  },
  {
    name: 'Halo',
    text: 'A **wider ring** of heat scorches *every* moth inside it.',
    ranks: 5,
    apply(stats) {
      stats.haloRadius = Math.max(65, stats.haloRadius) + 22;
    },
  },
  {
    name: 'Sunburst',
    text: 'Your flare is **wider**, and is ready **20% sooner**.',
    ranks: 5,
    apply(stats) {
      stats.flareRadius += 30;
      stats.flareDelay *= 0.8;
    },
  },
  {
    name: 'Updraught',
    text: 'Move **faster**, and draw embers from **further** away.',
    ranks: 4,
    apply(stats) {
      stats.speed += 15;
      stats.pull += 60;
    },
  },
  {
    name: 'Fresh Wax',
    text: 'Gain [20 more life](#life), and [heal 60](#life).',
    ranks: Infinity,
    heals: 60,
    apply(stats) {
      stats.maxHealth += 20;
    },
  },
];
