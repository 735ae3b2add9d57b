import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { launchOptions, WITHOUT_ADDRESS_BAR } from './scripts/find-browser.mjs';
import { dependencies } from './scripts/source-alias.mjs';
import { engineBundle } from './test/support/engine-bundle.mjs';
import unit from './vitest.unit.config.mjs';

/** Projects run one after another, two files at a time: a software GPU has threads of its own for the other cores. */
const inChromium = (name, groupOrder) => ({
  name,
  include: [`test/${name}/**/*.test.ts`],
  globalSetup: 'test/support/engine-bundle.mjs',
  sequence: { groupOrder },
  maxWorkers: 2,
});

/** With no earlier run to go by, Vitest takes a file's size for its duration, and would leave these to run alone last. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => /\/page\/(package|playground)\.test\.ts$/.test(moduleId);
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default mergeConfig(
  unit,
  defineConfig({
    optimizeDeps: {
      entries: ['src/**/*.ts', 'test/browser/**/*.ts'],
      ...dependencies,
      include: [...dependencies.include, 'fast-check', 'react', 'react-dom/client', '@esotericsoftware/spine-webgl'],
    },
    test: {
      sequence: { sequencer: LongestFirst },
      projects: [
        {
          extends: true,
          plugins: [engineBundle({ sourceMaps: true })],
          test: {
            ...inChromium('browser', 1),
            browser: {
              enabled: true,
              headless: true,
              screenshotFailures: false,
              provider: playwright({ launchOptions: await launchOptions({ args: [WITHOUT_ADDRESS_BAR] }) }),
              viewport: { width: 1000, height: 800 },
              instances: [{ browser: 'chromium' }],
            },
          },
        },
        {
          extends: true,
          test: { ...inChromium('page', 2), isolate: false, setupFiles: 'test/support/fresh-start.ts' },
        },
      ],
    },
  }),
);
