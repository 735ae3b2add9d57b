/** Source text by its path from playground/, such as "examples/game/survivor.ts". The first file is the one that runs. */
export type Files = ReadonlyMap<string, string>;

/** Something wrong with edited code. Lines count from 1, and columns from 0. */
export interface Problem {
  message: string;
  file?: string;
  line?: number;
  column?: number;
}

/** The file that a relative import in the file `from` names, whether it is written with .js, .ts or no ending. */
export function resolvePath(specifier: string, from: string): string {
  const parts = from.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/').replace(/(?<!\.json)(\.[jt]s)?$/, '.ts');
}

/** A path as the visitor sees it: from the folder of the first file, and without the folder of its parts. */
export function shortName(path: string, files: Files): string {
  const [first] = files.keys();
  const parts = `${first.slice(0, -'.ts'.length)}/`;
  if (path === first) return first.slice(first.lastIndexOf('/') + 1);
  return path.startsWith(parts) ? path.slice(parts.length) : path.replace(/^examples\//, '');
}
