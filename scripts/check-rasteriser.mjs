// node scripts/check-rasteriser.mjs [name]: prints the renderer that WebGL2 runs on, or fails if it is another one.
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { chosenRasteriser, launchOptions } from './find-browser.mjs';

/** The browser's version and its own name for the renderer. Throws unless that is the rasteriser asked for. */
export async function checkRasteriser(name) {
  const rasteriser = chosenRasteriser(name);
  const browser = await chromium.launch(await launchOptions({ rasteriser }));
  try {
    const page = await browser.newPage();
    const renderer = await page.evaluate(() => {
      const gl = document.createElement('canvas').getContext('webgl2');
      return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
    });
    if (renderer?.toLowerCase().includes(rasteriser)) return `Chromium ${browser.version()} on ${renderer}`;
    const advice = rasteriser === 'llvmpipe' ? ' On Debian: apt-get install chromium libgl1-mesa-dri libegl1' : '';
    throw new Error(
      `WebGL2 was to run on ${rasteriser}, but ${renderer ? `runs on ${renderer}` : 'is missing'}.${advice}`,
    );
  } finally {
    await browser.close();
  }
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) console.log(await checkRasteriser(process.argv[2]));
