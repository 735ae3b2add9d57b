import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/find-browser.mjs';
import { dependencies, sourceAlias } from './scripts/source-alias.mjs';

/** Projects run one after another: a software GPU needs the cores to itself. */
const project = (name, groupOrder, test = {}) => ({
  extends: true,
  test: { name, include: [`test/${name}/**/*.test.ts`], sequence: { groupOrder }, ...test },
});

export default defineConfig({
  resolve: { alias: sourceAlias },
  optimizeDeps: {
    entries: ['src/**/*.ts', 'test/browser/**/*.ts'],
    ...dependencies,
    include: [...dependencies.include, 'fast-check', 'react', 'react-dom/client', '@esotericsoftware/spine-webgl'],
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      project('unit', 0),
      project('browser', 1, {
        fileParallelism: false,
        browser: {
          enabled: true,
          headless: true,
          screenshotFailures: false,
          provider: playwright({ launchOptions: await launchOptions() }),
          viewport: { width: 1000, height: 800 },
          instances: [{ browser: 'chromium' }],
        },
      }),
      project('page', 2, { fileParallelism: false }),
    ],
  },
});
