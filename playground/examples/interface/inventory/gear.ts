import { Paint, Path } from 'flamelet';

export type Kind = 'head' | 'body' | 'weapon' | 'shield' | 'feet';

/** A filled outline in a box of 48 × 48. */
export interface Part {
  path: Path;
  paint: Paint;
}

export interface Gear {
  name: string;
  about: string;
  /** Where it is worn, if anywhere. */
  kind?: Kind;
  attack?: number;
  armour?: number;
  /** Where it starts: the hero's five slots come before the bag's. */
  slot: number;
  icon: Part[];
}

function part(color: string, ...coordinates: number[]): Part {
  const points = coordinates.flatMap((x, i) => (i % 2 ? [] : [{ x, y: coordinates[i + 1] }]));
  return { path: new Path().addPolygon(points), paint: new Paint({ color }) };
}

/** A symmetric shape from its left half, lit from that side. */
function halves(light: string, dark: string, ...left: number[]): Part[] {
  const right = left.map((value, i) => (i % 2 ? value : 48 - value));
  return [part(dark, ...right), part(light, ...left)];
}

function disc(color: string, x: number, y: number, radius: number): Part {
  return { path: new Path().addCircle({ x, y }, radius), paint: new Paint({ color }) };
}

const sword = (light: string, dark: string) => [
  part('#8a5a35', 5, 39, 14, 30, 18, 34, 9, 43),
  part(light, 13, 29, 36, 5, 45, 3, 16, 32),
  part(dark, 16, 32, 45, 3, 43, 12, 19, 35),
  part('#f2c14e', 7, 26, 10, 23, 25, 38, 22, 41),
  disc('#f2c14e', 6, 42, 3.5),
];
const armour = (light: string, dark: string) => [
  ...halves(light, dark, 24, 12, 17, 5, 8, 8, 2, 20, 9, 24, 12, 19, 13, 33, 10, 44, 24, 44),
  part('#3d2b1f', 13, 31, 35, 31, 36, 36, 12, 36),
  part('#f2c14e', 21, 30, 27, 30, 27, 37, 21, 37),
];
const potion = (color: string) => [
  disc('#cfe6f5', 24, 30, 15),
  part('#cfe6f5', 19, 8, 29, 8, 29, 20, 19, 20),
  part('#a9744a', 18, 3, 30, 3, 29, 10, 19, 10),
  disc(color, 24, 30, 12.5),
  disc('#fffa', 19, 25, 3),
];
const helm = [
  ...halves('#dbe3f0', '#9aa7c0', 24, 8, 15, 10, 9, 18, 8, 40, 19, 45, 24, 42),
  ...halves('#241d38', '#241d38', 24, 24, 13, 22, 13, 28, 21, 30, 21, 44, 24, 44),
  ...halves('#ff6b6b', '#d1435b', 24, 1, 20, 4, 22, 17, 24, 19),
];
const shield = [
  ...halves('#f2c14e', '#c8962e', 24, 2, 5, 8, 6, 26, 13, 39, 24, 47),
  ...halves('#5b8def', '#3c63c4', 24, 6, 9, 11, 10, 25, 16, 36, 24, 42),
  ...halves('#fff', '#d5def5', 24, 13, 17, 23, 24, 34),
];
const boots = [
  part('#b9773f', 11, 8, 28, 8, 28, 28, 42, 34, 43, 41, 10, 41),
  part('#e0a869', 9, 4, 30, 4, 30, 13, 9, 13),
  part('#5a3a22', 10, 40, 43, 40, 43, 45, 10, 45),
  part('#e8f4ff', 17, 29, 1, 15, 3, 25, 9, 32),
];
const axe = [
  part('#8a5a35', 6, 42, 35, 5, 39, 8, 10, 45),
  part('#9aa7c0', 25, 14, 30, 8, 38, 14, 46, 14, 44, 25, 34, 32, 33, 22),
  part('#eef3fb', 43, 14, 46, 14, 44, 25, 34, 32, 33.6, 29, 41, 24),
];
const ruby = [
  ...halves('#ff7aa8', '#d63a72', 24, 9, 13, 9, 4, 20, 24, 43),
  ...halves('#ffc2d8', '#ff7aa8', 24, 9, 15, 20, 24, 20),
  part('#f0568d', 15, 20, 33, 20, 24, 43),
];

/** What an empty slot of the hero's shows. */
export const OUTLINES: Record<Kind, Part[]> = {
  head: helm,
  body: armour('#fff', '#fff'),
  weapon: sword('#fff', '#fff'),
  shield,
  feet: boots,
};

// biome-ignore format: a table
export const GEAR: Gear[] = [
  { name: 'Leather jerkin', about: '+2 armour. It has seen some weather.', kind: 'body', armour: 2, slot: 2, icon: armour('#c98d52', '#9c6435') },
  { name: 'Iron sword', about: '+4 attack. The pointed end goes first.', kind: 'weapon', attack: 4, slot: 1, icon: sword('#eef3fb', '#9aa7c0') },
  { name: 'Knight’s helm', about: '+3 armour. Hard to hear in.', kind: 'head', armour: 3, slot: 5, icon: helm },
  { name: 'Ember blade', about: '+9 attack. Keep it away from the map.', kind: 'weapon', attack: 9, slot: 6, icon: sword('#ffd166', '#ff6b35') },
  { name: 'Kite shield', about: '+4 armour. It does not fly.', kind: 'shield', armour: 4, slot: 7, icon: shield },
  { name: 'Plate mail', about: '+7 armour. Nobody sneaks in this.', kind: 'body', armour: 7, slot: 8, icon: armour('#dbe3f0', '#9aa7c0') },
  { name: 'Winged boots', about: '+1 armour. Light on the stairs.', kind: 'feet', armour: 1, slot: 10, icon: boots },
  { name: 'Woodsman’s axe', about: '+6 attack. Also opens doors.', kind: 'weapon', attack: 6, slot: 11, icon: axe },
  { name: 'Healing draught', about: 'Tastes of cherries and iron.', slot: 15, icon: potion('#ff5470') },
  { name: 'Mana draught', about: 'Hums when it is shaken.', slot: 16, icon: potion('#4d9dff') },
  { name: 'Ruby', about: 'Worth a horse, or two bad ones.', slot: 13, icon: ruby },
];
