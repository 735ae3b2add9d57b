import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { dependencies, sourceAlias } from '../scripts/source-alias.mjs';
import { listings } from './plugins/listings.mjs';
import { sandboxRuntime } from './plugins/sandbox-runtime.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here('.'),
  // Relative, so that the built files run under any path.
  base: './',
  plugins: [listings, sandboxRuntime],
  resolve: { alias: sourceAlias },
  optimizeDeps: { entries: ['**/*.ts', '../src/**/*.ts', '!dist'], ...dependencies },
  build: {
    // The race's peers and the sandbox's copy of the engine are large, and load only when they are used.
    chunkSizeWarningLimit: 3000,
    rolldownOptions: {
      input: [here('index.html'), here('race/lane.html')],
      checks: { pluginTimings: false },
      // Errors and the inspector show the names of classes.
      output: { keepNames: true },
    },
  },
});
