import config from '../../playground/vite.config.mjs';
import { ROOT, startSite } from './site.mjs';

/** Serves the playground from its source. `open(id)` waits until that example runs, as `window.game`. */
export async function openPlayground({ bundled = true } = {}) {
  // A software GPU takes longer to put a large page together than to draw the game in it.
  const args = process.env.VITEST ? ['--disable-gpu-compositing'] : [];
  const cacheDir = `${ROOT}/node_modules/.cache/playground${bundled ? '' : '-source'}`;
  const site = await startSite({ ...config, bundled, cacheDir }, ...args);
  return {
    close: site.close,
    async open(id, options) {
      const page = await site.open({ viewport: { width: 1500, height: 860 }, ...options }, `#${id}`);
      await page.waitForSelector(`body[data-ready="${id}"]`, { timeout: 90_000 }).catch((error) => {
        throw new Error(`${id} did not start: ${page.errors.join('\n')}`, { cause: error });
      });
      return page;
    },
  };
}
