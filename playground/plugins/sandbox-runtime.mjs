// The sandboxed frame has no origin, so a server that sends no CORS headers refuses it every module. The page hands it
// one script instead, with the whole engine in it. This builds that script, as the text of a module.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { embedHarfBuzz } from '../../scripts/build/embed-harfbuzz.mjs';
import { sourceAlias } from '../../scripts/source-alias.mjs';
import { forget, listings } from './listings.mjs';

const ID = 'virtual:playground/sandbox-runtime';
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A `?url` import becomes the name under which the page hands that file over, in place of megabytes of base64. */
const packageFiles = {
  name: 'package-files',
  enforce: 'pre',
  resolveId: { filter: { id: /^[^./\0].*\?url$/ }, handler: (id) => `\0packages/${id.replace('?url', '.js')}` },
  load: {
    filter: { id: /^.packages\// },
    handler: (id) => `export default ${JSON.stringify(id.slice(1, -'.js'.length))};`,
  },
};

async function buildRuntime() {
  const [{ output }] = await build({
    configFile: false,
    root: here('..'),
    publicDir: false,
    logLevel: 'error',
    plugins: [listings, packageFiles, embedHarfBuzz],
    // Whoever edits code wants the warnings about likely mistakes.
    resolve: { alias: sourceAlias, conditions: ['module', 'browser', 'development'] },
    build: {
      write: false,
      target: 'es2022',
      reportCompressedSize: false,
      lib: { entry: here('../shell/sandbox/inside/main.ts'), formats: ['iife'], name: 'sandbox' },
      rolldownOptions: { output: { minify: true, keepNames: true } },
    },
  });
  return output[0].code;
}

/** @type {import('vite').Plugin} */
export const sandboxRuntime = {
  name: 'playground-sandbox-runtime',
  resolveId: { filter: { id: new RegExp(`^${ID}$`) }, handler: () => `\0${ID}` },
  load: {
    filter: { id: new RegExp(`^\0${ID}$`) },
    handler: async () => ({ code: `export default ${JSON.stringify(await buildRuntime())};`, map: { mappings: '' } }),
  },
  watchChange() {
    forget(this.environment, `\0${ID}`);
  },
};
