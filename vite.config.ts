import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { embedHarfBuzz } from './scripts/build/embed-harfbuzz.mjs';

const { exports, dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports)
  .map((name) => `src/${name}/index.ts`)
  .filter(existsSync);
const packages = Object.keys({ ...dependencies, ...peerDependencies });

// One output file per source file, so that a game's bundler can drop whatever the game does not use.
export default defineConfig({
  plugins: [embedHarfBuzz],
  logLevel: 'warn',
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    reportCompressedSize: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    lib: { entry: entries, formats: ['es'] },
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
