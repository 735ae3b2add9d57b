import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/find-browser.mjs';
import { sourceAlias } from './scripts/source-alias.mjs';

/** Projects run one after another: a software GPU needs the cores to itself. */
const project = (name, groupOrder, test = {}) => ({
  extends: true,
  test: { name, include: [`test/${name}/**/*.test.ts`], sequence: { groupOrder }, ...test },
});

export default defineConfig({
  resolve: { alias: sourceAlias },
  // Listed so that Vite does not find one in mid-run and reload the page.
  optimizeDeps: { entries: ['src/**/*.ts', 'test/browser/**/*.ts'], exclude: ['harfbuzzjs'] },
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
