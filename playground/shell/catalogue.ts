import listed from 'virtual:playground/examples';
import type { ExampleModule } from './view.js';

/** One entry of the gallery. */
export interface Example {
  /** "group/name", as in the address. */
  id: string;
  group: string;
  title: string;
  summary: string;
  load(): Promise<ExampleModule>;
}

/** The heading of each folder of examples/, in the gallery's order. */
export const GROUPS: Readonly<Record<string, string>> = {
  game: 'Whole games',
  basics: 'Basics',
  camera: 'Camera',
  looks: 'Looks',
  gameplay: 'Gameplay',
  input: 'Input',
  interface: 'Interface',
  text: 'Text',
  assets: 'Assets',
  speed: 'Speed',
  bridges: 'Bridges',
};

const modules = import.meta.glob<ExampleModule>('../examples/*/*.ts');
const order = Object.keys(GROUPS);

/** Every example, in the gallery's order. */
export const examples: Example[] = listed
  .map((entry) => ({ ...entry, group: entry.id.split('/')[0], load: modules[`../examples/${entry.id}.ts`] }))
  .sort((a, b) => order.indexOf(a.group) - order.indexOf(b.group));

/** Where an example's picture is. `node scripts/gallery-pictures.mjs` makes them. */
export const pictureOf = ({ id }: Example): string => `pictures/${id}.webp`;
