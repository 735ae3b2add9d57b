import type { Page, Showing } from './page.js';

/** One entry of the gallery. */
export interface Example {
  /** "group/name", as in the address. */
  id: string;
  group: string;
  title: string;
  summary: string;
  /** Source text by file name, its own file first. */
  files: [name: string, text: string][];
  load(): Promise<{ default(page: Page): Showing | Promise<Showing> }>;
}

// An example is examples/<group>/<name>.ts. Its first line is a comment with its title, and the comment lines
// after that are its summary. Any other files of it are in the folder examples/<group>/<name>/.
const modules = import.meta.glob('../examples/*/*.ts');
const sources = import.meta.glob<string>('../examples/**/*.ts', { query: '?raw', import: 'default', eager: true });
const GROUPS = [
  'game',
  'basics',
  'camera',
  'text',
  'assets',
  'input',
  'interface',
  'gameplay',
  'looks',
  'speed',
  'bridges',
];

export const examples: Example[] = Object.entries(modules)
  .map(([path, load]) => {
    const id = path.slice('../examples/'.length, -'.ts'.length);
    const [title, ...summary] = (/^(\/\/.*\r?\n)+/.exec(sources[path])?.[0] ?? id)
      .replace(/^\/\/ ?/gm, '')
      .split(/\r?\n/);
    const parts = Object.keys(sources).filter((other) => other.startsWith(`../examples/${id}/`));
    return {
      id,
      group: id.split('/')[0],
      title,
      summary: summary.join(' ').trim(),
      files: [path, ...parts].map((file): [string, string] => [file.slice(file.lastIndexOf('/') + 1), sources[file]]),
      load: load as Example['load'],
    };
  })
  .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));
