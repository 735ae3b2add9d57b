import libraries from 'virtual:playground/libraries';
import * as page from '../../page.js';
import { PAGE_MODULE, type Program } from '../messages.js';

const urlOf = (code: string) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** A program's files as real ES modules: each is a blob, and an import map ties them together. */
export class Modules {
  /** The name of each edited file, by its URL. */
  readonly names = new Map<string, string>();

  /** The URL of each module, libraries included, by its name. */
  readonly imports: Record<string, string> = {};

  constructor(readonly program: Program) {}

  /** Runs the program, and gives the exports of its first file. */
  async load(): Promise<unknown> {
    const { main, modules } = this.program;
    const { imports } = this;
    const loaded: Record<string, object> = {};
    Object.assign(window, { __libraries: loaded });
    for (const name of this.program.libraries) {
      loaded[name] = name === PAGE_MODULE ? page : await libraries[name]();
      const exports = Object.keys(loaded[name]).map(
        (key, i) => `const _${i} = library.${key}; export { _${i} as ${key} };`,
      );
      imports[name] = urlOf(`const library = __libraries[${JSON.stringify(name)}]; ${exports.join(' ')}`);
    }
    for (const [name, code] of modules) {
      imports[name] = urlOf(code);
      this.names.set(imports[name], name);
    }
    document.head.append(page.element('script', { type: 'importmap', textContent: JSON.stringify({ imports }) }));
    // Through an element first: the window's error event gives the line of a bad import, and `import()` does not.
    await new Promise((onload, reject) => {
      const onerror = () => reject(new Error('The browser would not load the code.'));
      document.head.append(page.element('script', { type: 'module', src: imports[main], onload, onerror }));
    });
    return import(/* @vite-ignore */ imports[main]);
  }
}
