// Another checkout's lanes: built and served by its own code, but timed in this one's browser, by this one's stopwatch.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT } from '../../support/site.mjs';
import { visit } from '../track.mjs';

/** A track like `openTrack`'s. `folder` is a checkout with its packages installed. */
export async function openOtherTrack(folder) {
  const root = resolve(process.env.INIT_CWD ?? '', folder);
  const file = resolve(root, 'test/bench/track.mjs');
  if (!existsSync(file)) throw new Error(`--against needs a checkout of Flamelet, but there is no ${file}.`);
  const [{ output }] = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    build: {
      write: false,
      minify: false,
      lib: { entry: 'playground/race/stopwatch.ts', formats: ['iife'], name: 'timing' },
    },
  });
  const here = process.cwd();
  process.chdir(root);
  const track = await (await import(pathToFileURL(file))).openTrack().finally(() => process.chdir(here));
  const url = await track.visit({ engine: 'flamelet' }, (page) => page.url().split('?')[0]);
  const withOurStopwatch = (use) => async (page) => {
    await page.addScriptTag({ content: output[0].code });
    await page.evaluate(() => {
      const { start } = lane;
      lane.start = () => start().then(({ entrant }) => ({ entrant, stopwatch: new timing.Stopwatch(entrant) }));
    });
    return use(page);
  };
  return {
    close: track.close,
    visit: (query, use, rasteriser) => visit(url, query, withOurStopwatch(use), rasteriser),
  };
}
