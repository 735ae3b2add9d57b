// How the time to load an atlas grows with its frames.
import { startSite } from '../../support/site.mjs';

export default async ({ rounds = 5 } = {}) => {
  const site = await startSite();
  try {
    const page = await site.open();
    const rows = await page.evaluate(async (rounds) => {
      const { FORMATS } = await import('/test/support/atlas-formats.ts');
      const image = Object.assign(document.createElement('canvas'), { width: 256, height: 256 }).toDataURL();
      const median = async (write, count) => {
        const frames = Array.from({ length: count }, (_, i) => ({ name: `f ${i}`, x: i % 256, y: i >> 8, w: 1, h: 1 }));
        const url = URL.createObjectURL(new Blob([write('a.png', frames)]));
        const times = [];
        for (let round = 0; round < rounds; round++) {
          const start = performance.now();
          (await window.flamelet.SpriteAtlas.load(url, { resolve: () => image })).dispose();
          times.push(performance.now() - start);
        }
        URL.revokeObjectURL(url);
        return times.sort((a, b) => a - b)[rounds >> 1];
      };
      const rows = [];
      for (const format of ['hash', 'array', 'libgdx', 'starling']) {
        const large = await median(FORMATS[format], 50_000);
        rows.push([format, await median(FORMATS[format], 5000), large]);
      }
      return rows;
    }, rounds);
    console.log('| Format | 5,000 frames, ms | 50,000 frames, ms | Ratio |\n|---|---|---|---|');
    for (const [format, small, large] of rows) {
      console.log(`| ${format} | ${small.toFixed(0)} | ${large.toFixed(0)} | ${(large / small).toFixed(1)} |`);
    }
  } finally {
    await site.close();
  }
};
