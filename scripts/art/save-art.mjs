import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { launchOptions } from '../find-browser.mjs';

/**
 * Draws pictures with Canvas 2D and saves them among the playground's images. Each entry is
 * `'name.png': [width, height, (context) => …]`; the function runs in the browser, so it must stand alone.
 */
export async function saveArt(pictures) {
  const browser = await chromium.launch(await launchOptions());
  const page = await browser.newPage();
  for (const [name, [width, height, draw]] of Object.entries(pictures)) {
    const url = await page.evaluate(`{
      const canvas = Object.assign(document.createElement('canvas'), { width: ${width}, height: ${height} });
      (${draw})(canvas.getContext('2d'));
      canvas.toDataURL();
    }`);
    const file = fileURLToPath(new URL(`../../playground/public/assets/images/${name}`, import.meta.url));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, Buffer.from(url.split(',')[1], 'base64'));
  }
  await browser.close();
}
