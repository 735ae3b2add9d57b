import { type Files, resolvePath } from '../editing/files.js';
import { PAGE_MODULE, type Program } from '../sandbox/messages.js';

/** What edited code can import besides its own files. */
export interface Supplies {
  libraryNames: readonly string[];
  /** Has "packages/<name>" for each file that can be imported with `?url`. */
  readable: ReadonlyMap<string, unknown>;
}

/** The name that the frame knows an import by, which it adds to the program if need be. Throws if there is none. */
export function linkImport(
  specifier: string,
  from: string,
  files: Files,
  program: Program,
  { libraryNames, readable }: Supplies,
): string {
  if (specifier.endsWith('?url')) {
    const name = `packages/${specifier.slice(0, -'?url'.length)}`;
    if (!readable.has(name)) {
      throw new Error(`Cannot import “${specifier}”: the playground has only the fonts that its examples import.`);
    }
    program.modules.set(specifier, `export default ${JSON.stringify(name)};`);
    return specifier;
  }
  if (specifier.startsWith('.')) {
    const path = resolvePath(specifier, from);
    if (path === PAGE_MODULE) program.libraries.add(path);
    else if (!files.has(path)) throw new Error(`Cannot import “${specifier}”: there is no file ${path}.`);
    return path;
  }
  const name = specifier === 'flamelet/standalone' ? 'flamelet' : specifier;
  if (!libraryNames.includes(name)) {
    throw new Error(`Cannot import “${specifier}”. The playground has ${libraryNames.join(', ')}.`);
  }
  program.libraries.add(name);
  return name;
}
