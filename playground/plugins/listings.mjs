// Modules that list what is on disk. Their types are in shell/virtual-modules.d.ts.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PREFIX = 'virtual:playground/';
const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(here(path), 'utf8');
const quote = JSON.stringify;

function filesIn(folder) {
  return readdirSync(here(folder), { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => statSync(here(`${folder}/${file}`)).isFile())
    .sort();
}

/** An example is examples/<group>/<name>.ts. Its first comment line is its title, and the next are its summary. */
export function listExamples() {
  return filesIn('examples')
    .filter((file) => /^[^/]+\/[^/]+\.ts$/.test(file))
    .map((file) => {
      const id = file.slice(0, -'.ts'.length);
      const heading = /^(\/\/.*\r?\n)+/.exec(read(`examples/${file}`))?.[0] ?? id;
      const [title, ...summary] = heading.replace(/^\/\/ ?/gm, '').split(/\r?\n/);
      return { id, title, summary: summary.join(' ').trim() };
    });
}

/** What edited code can import by name: every entry point of the package, and its optional peers that users call. */
export function listLibraries() {
  const entries = Object.keys(JSON.parse(read('../package.json')).exports)
    .filter((name) => existsSync(here(`../src/${name}/index.ts`)))
    .map((name) => `flamelet${name.slice(1)}`);
  return [...entries, 'planck', '@esotericsoftware/spine-core'];
}

/** The files of packages that the examples or the engine import with `?url`. */
function listPackageFiles() {
  const sources = filesIn('examples').map((file) => read(`examples/${file}`));
  const names = [...sources.join('\n').matchAll(/from '([^'.][^']*)\?url'/g)].map(([, name]) => name);
  return [...new Set([...names, '@rive-app/canvas-advanced/rive.wasm'])];
}

const MODULES = {
  examples: () => `export default ${quote(listExamples())};`,
  'library-names': () => `export default ${quote(listLibraries())};`,
  libraries() {
    const entries = listLibraries().map((name) => `${quote(name)}: () => import(${quote(name)})`);
    return `export default {${entries}};`;
  },
  files() {
    const packageFiles = listPackageFiles();
    const entries = [
      ...filesIn('public/assets').map((file) => `[${quote(`assets/${file}`)}, ${quote(encodeURI(`assets/${file}`))}]`),
      ...packageFiles.map((name, i) => `[${quote(`packages/${name}`)}, url${i}]`),
    ];
    const imports = packageFiles.map((name, i) => `import url${i} from ${quote(`${name}?url`)};`);
    return `${imports.join('\n')}\nexport default new Map([${entries}]);`;
  },
};

/** @type {import('vite').Plugin} */
export const listings = {
  name: 'playground-listings',
  resolveId: {
    filter: { id: new RegExp(`^${PREFIX}(${Object.keys(MODULES).join('|')})$`) },
    handler: (id) => `\0${id}`,
  },
  load: {
    filter: { id: new RegExp(`^\0${PREFIX}(${Object.keys(MODULES).join('|')})$`) },
    handler: (id) => MODULES[id.slice(1 + PREFIX.length)](),
  },
  watchChange() {
    for (const name of Object.keys(MODULES)) forget(this.environment, `\0${PREFIX}${name}`);
  },
};

/** Has the development server make a module afresh when it is next asked for. */
export function forget({ moduleGraph }, id) {
  const module = moduleGraph?.getModuleById(id);
  if (module) moduleGraph.invalidateModule(module);
}
