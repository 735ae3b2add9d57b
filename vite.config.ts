import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { embedHarfBuzz } from './scripts/build/embed-harfbuzz.mjs';
import { plainGlsl } from './scripts/build/plain-glsl.mjs';

const { exports, imports, dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports)
  .map((name) => `src/${name}/index.ts`)
  .filter(existsSync);
// The # imports stay as they are, so that the game's bundler chooses between development and production.
const alternatives = Object.values<Record<string, string>>(imports)
  .flatMap(Object.values)
  .map((file) => file.replace('./dist', 'src').replace(/js$/, 'ts'));
const packages = Object.keys({ ...dependencies, ...peerDependencies, ...imports });

// One output file per source file, so that a game's bundler can drop whatever the game does not use.
export default defineConfig({
  plugins: [embedHarfBuzz, plainGlsl],
  logLevel: 'warn',
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    reportCompressedSize: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    lib: { entry: [...new Set([...entries, ...alternatives])], formats: ['es'] },
    rolldownOptions: {
      checks: { pluginTimings: false },
      external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // npm never publishes a folder called node_modules.
        entryFileNames: ({ name }) => `${name.replace('node_modules', 'vendor').replace(/[?_]raw$/, '')}.js`,
      },
    },
  },
});
