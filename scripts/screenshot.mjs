// Saves pictures of playground examples in test-results/: node scripts/screenshot.mjs basics/sprite-storm …
import { openPlayground } from '../test/support/playground.mjs';

const playground = await openPlayground();
for (const id of process.argv.slice(2)) {
  const page = await playground.open(id);
  await page.waitForTimeout(1500);
  const path = `test-results/${id.replace('/', '-')}.png`;
  await page.screenshot({ path });
  console.log(path, ...page.errors);
  await page.close();
}
await playground.close();
