// A page loads the engine's source in a request for each of its 800 files, which takes longer than most test files do.
// So a run bundles it once. Each page still evaluates it anew.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, normalizePath } from 'vite';

const SRC = normalizePath(fileURLToPath(new URL('../../src/', import.meta.url)));
const { exports } = JSON.parse(readFileSync(`${SRC}../package.json`, 'utf8'));

/** An entry point such as `flamelet/ui` has a chunk of its own, so that a page loads only those that it imports. */
function chunkOf(id) {
  const [folder] = id.slice(SRC.length).split('/');
  return id.startsWith(SRC) && `./${folder}` in exports ? folder : 'core';
}

/** Vitest's global setup. It writes the chunks, and for each source file a module that re-exports its part of them. */
export async function setup({ vitest }) {
  // In watch mode it would go stale.
  if (vitest.config.watch || process.env.ENGINE_BUNDLE) return;
  const outDir = mkdtempSync(join(tmpdir(), 'flamelet-bundle-'));
  const files = readdirSync(SRC, { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file));
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['module', 'browser', 'development'] },
    build: {
      outDir,
      target: 'esnext',
      minify: false,
      sourcemap: 'hidden',
      reportCompressedSize: false,
      lib: { entry: Object.fromEntries(files.map((file) => [normalizePath(file), SRC + file])), formats: ['es'] },
      rolldownOptions: {
        external: /^(?![a-z]:)[@a-z]/,
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name]',
          chunkFileNames: '[name].chunk.js',
          keepNames: true,
          sourcemapExcludeSources: true,
          sourcemapPathTransform: (source, map) => posix.relative(SRC, normalizePath(join(map, '..', source))),
          codeSplitting: { groups: [{ name: chunkOf }], includeDependenciesRecursively: false },
        },
      },
    },
  });
  process.env.ENGINE_BUNDLE = outDir;
  return () => rmSync(outDir, { recursive: true });
}

/** A Vite plugin that serves the bundle in place of `src/`, in a run that has made one. */
export const engineBundle = ({ sourceMaps = false } = {}) => ({
  name: 'engine-bundle',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('.chunk.js') ? SRC + posix.basename(id) : undefined),
  load(id) {
    const folder = process.env.ENGINE_BUNDLE;
    if (!folder || !id.startsWith(SRC) || !/\.(ts|js)$/.test(id)) return;
    const file = join(folder, id.slice(SRC.length));
    const map = sourceMaps && existsSync(`${file}.map`) ? readFileSync(`${file}.map`, 'utf8') : { mappings: '' };
    return { code: readFileSync(file, 'utf8'), map };
  },
});
