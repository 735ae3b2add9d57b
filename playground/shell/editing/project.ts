import type { Example } from '../catalogue.js';
import { type Files, resolvePath } from './files.js';

/** Code to edit: an example's, or a link's. */
export interface Project {
  /** What its draft is kept under. */
  name: string;
  /** The files before any edit. */
  originals: Files;
  /** Undefined for a link. */
  example?: Example;
}

const sources = import.meta.glob<string>(['../../examples/**/*.{ts,json}', '../../race/scenes.json'], {
  query: '?raw',
  import: 'default',
});

/** An example's own file, those in the folder of its name, and any others of the examples that these import. */
export async function projectOfExample(example: Example): Promise<Project> {
  const originals = new Map<string, string>();
  const known = Object.keys(sources).map((path) => path.slice('../../'.length));
  let wanted = [`examples/${example.id}.ts`, ...known.filter((path) => path.startsWith(`examples/${example.id}/`))];
  while (wanted.length > 0) {
    const texts = await Promise.all(wanted.map((path) => sources[`../../${path}`]()));
    for (const [i, path] of wanted.entries()) originals.set(path, withPlainLineEnds(texts[i]));
    const imported = wanted.flatMap((path, i) =>
      [...texts[i].matchAll(/(?:from |import\(?) ?'(\.[^']+)'/g)].map(([, specifier]) => resolvePath(specifier, path)),
    );
    wanted = known.filter((path) => imported.includes(path) && !originals.has(path));
  }
  return { name: example.id, originals, example };
}

/** Its name comes from its code, so edits to it are kept apart from those to the example and to other links. */
export function projectOfLink(files: Files): Project {
  // FNV-1a, in 64 bits.
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify([...files]))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  const originals = new Map([...files].map(([path, text]) => [path, withPlainLineEnds(text)]));
  return { name: `link-${hash.toString(36)}`, originals };
}

/** As the editor gives text back, so that an undone edit equals the original. */
const withPlainLineEnds = (text: string) => text.replace(/\r\n?/g, '\n');
