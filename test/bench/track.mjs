// Builds the race for production, and opens one lane of it at a time, each in a browser of its own.
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../../scripts/find-browser.mjs';
import { sourceAlias } from '../../scripts/source-alias.mjs';
import { openPage, ROOT } from '../support/site.mjs';

/** `page` is the HTML file to build, from the project's root. The files of `publicDir` are served beside it. */
export async function openTrack(page = 'playground/race/lane.html', publicDir = false) {
  const config = {
    configFile: false,
    root: ROOT,
    publicDir,
    logLevel: 'error',
    resolve: { alias: sourceAlias },
    // Not minified, so that profiles have names.
    build: { outDir: 'node_modules/.cache/bench', emptyOutDir: true, minify: false, rolldownOptions: { input: page } },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return {
    close: () => server.close(),
    /** Runs `use` with the page, opened with `query`. */
    visit: (query, use, rasteriser) => visit(server.resolvedUrls.local[0] + page, query, use, rasteriser),
  };
}

/** Runs `use` with a page in a fresh browser. The rasteriser is that of `RASTERISER`, unless one is given. */
export async function visit(url, query, use, rasteriser) {
  const browser = await chromium.launch(await launchOptions({ rasteriser }));
  try {
    const tab = await openPage(browser, `${url}?${new URLSearchParams(query)}`);
    const result = await use(tab);
    if (tab.errors.length > 0) throw new Error(tab.errors.join('\n'));
    return result;
  } finally {
    await browser.close();
  }
}

/** Builds the lane's scene, and leaves `entrant` and `stopwatch` on its window. */
export function startLane(page) {
  return page.evaluate(async () => void Object.assign(window, await lane.start()));
}

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

/** A number to three figures. */
export function figure(value) {
  return String(Number(value.toPrecision(3)));
}

/** "median (least–most)". */
export function spread(values) {
  return `${figure(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;
}

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}
