import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { dependencies, sourceAlias } from '../scripts/source-alias.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here('.'),
  // Relative, so that the built files run under any path.
  base: './',
  resolve: { alias: sourceAlias },
  optimizeDeps: { entries: ['**/*.ts', '../src/**/*.ts', '!dist'], ...dependencies },
  build: {
    // The race's peers are large, and load only there.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { input: [here('index.html'), here('race/lane.html')] },
  },
});
