// The tests that run in Node, on their own so that `npm run test:unit` needs no browser.
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAlias } from './scripts/source-alias.mjs';

/** Measuring memory or garbage needs a heap and a JIT that no other file has used, and a mock outlives its file. */
const NEEDS_A_PROCESS = /node:(inspector|v8)|memoryUsage|vi\.(doMock|mock)\(/;
const folder = new URL('test/unit/', import.meta.url);
const alone = readdirSync(folder, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.test.ts') && NEEDS_A_PROCESS.test(readFileSync(new URL(file, folder), 'utf8')))
  .map((file) => `test/unit/${file}`);

export default defineConfig({
  resolve: { alias: sourceAlias },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
    // Vitest would leave a core idle, which is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.ts'],
          exclude: alone,
          isolate: false,
          setupFiles: 'test/support/fresh-start.ts',
        },
      },
      { extends: true, test: { name: 'unit-alone', include: alone } },
    ],
  },
});
