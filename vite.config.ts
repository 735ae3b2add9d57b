import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { slimming } from './scripts/build/slimming.mjs';
import { embedHarfBuzz } from './scripts/text-build.mjs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports)
  .map((name) => `src/${name}/index.ts`)
  .filter(existsSync);

// One output file per source file, so that a game's bundler can drop whatever the game does not use.
export default defineConfig({
  plugins: [embedHarfBuzz, slimming],
  logLevel: 'warn',
  build: {
    target: 'es2022',
    minify: false,
    reportCompressedSize: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    lib: { entry: entries, formats: ['es'] },
    rolldownOptions: {
      checks: { pluginTimings: false },
      optimization: { inlineConst: { mode: 'all', pass: 3 } },
      external: [/^(marked|planck|@rive-app)/],
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // npm never publishes a folder called node_modules.
        entryFileNames: ({ name }) => `${name.replace('node_modules', 'vendor').replace(/[?_]raw$/, '')}.js`,
      },
    },
  },
});
