// The cost of first-seen glyphs: a screen of 500 distinct ones, each round in a fresh browser with nothing warm.
import { openTrack, printRow, spread } from '../track.mjs';

const SCREENS = {
  'Inter, Latin': { file: 'inter', script: 'latin' },
  'Inter variable, Latin': { file: 'variable', script: 'latin' },
  'Noto Sans JP, kanji': { file: 'japanese', script: 'han' },
  'System font, Latin': { script: 'latin' },
  'System font, ideographs': { script: 'han' },
};

export default async ({ rounds }) => {
  const track = await openTrack('test/bench/pages/glyphs.html');
  printRow('Screen', 'Glyphs', 'One step: ms', 'ms a glyph', 'Running loop: longest frame, ms', 'Layout, ms', 'Frames');
  printRow('---', '---', '---', '---', '---', '---', '---');
  try {
    for (const [name, screen] of Object.entries(SCREENS)) {
      const runs = [];
      for (let i = 0; i < rounds; i++) {
        const visit = (options) => track.visit({}, (page) => page.evaluate((given) => measure(given), options));
        runs.push({ ...(await visit(screen)), ...(await visit({ ...screen, autoStart: true })) });
      }
      const column = (read) => spread(runs.map(read));
      printRow(
        name,
        runs[0].glyphs,
        column((run) => run.engine),
        column((run) => run.engine / run.glyphs),
        column((run) => run.longest),
        column((run) => run.layout),
        column((run) => run.frames),
      );
    }
  } finally {
    await track.close();
  }
};
