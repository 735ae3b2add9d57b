// The race's results, as Markdown.
import { figure, printRow, spread } from '../track.mjs';
import { quickest } from './lanes.mjs';

const TITLES = { engine: 'Engine ms', swiftshader: 'Frame ms, SwiftShader', llvmpipe: 'Frame ms, llvmpipe' };

/** The mean difference of a channel, of 255, that two engines' pictures may have. Text sits up to a pixel apart. */
const SAME_PICTURE = { sprites: 2, text: 12 };

function printHead(title, ...cells) {
  console.log(`\n### ${title}\n`);
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

/** How many times as long `other` takes as `ours`. Bold where ours is the slower. */
function ratio(other, ours, measure) {
  const value = other.time(measure) / ours.time(measure);
  const text = `${Number(value.toPrecision(value < 1 || value >= 10 ? 2 : 3))}×`;
  return value < 1 ? `**${text}**` : text;
}

function pictureGap(a, b) {
  return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
}

/** Prints every lane, and returns the reasons why any of them does not count. */
export function printLanes(rows, measures) {
  const faults = [];
  const titles = measures.map((measure) => TITLES[measure]);
  printHead('Every lane', 'Scene', 'Way', ...titles, 'Draws', 'Quads', 'Uploads', 'Picture differs by');
  for (const { name, hasText, ours, before, peers } of rows) {
    for (const lane of [ours, before, ...peers].filter((lane) => lane && !lane.isOut)) {
      const pictures = Object.entries(lane.pictures);
      const gap = Math.max(...pictures.map(([rasteriser, picture]) => pictureGap(picture, ours.pictures[rasteriser])));
      const isBlank = pictures.some(([, picture]) => picture.every((value) => value === 0));
      const times = measures
        .map((measure) => lane.times(measure))
        .map((all) => (all.length > 1 ? spread(all) : figure(all[0])));
      const { draws, quads, uploads } = lane.work;
      printRow(name, lane.way, ...times, draws, quads, uploads, lane === ours ? '' : gap.toFixed(2));
      if (isBlank || gap > SAME_PICTURE[hasText ? 'text' : 'sprites']) {
        faults.push(`${lane.way} did not draw the same picture in "${name}"`);
      }
      if (draws === 0) faults.push(`${lane.way} drew past the stopwatch in "${name}"`);
    }
  }
  return faults;
}

export function printBeforeAndAfter(rows, measures) {
  const titles = measures.flatMap((measure) => [`${TITLES[measure]}: before`, 'after', 'before ÷ after']);
  printHead('Before and after', 'Scene', ...titles);
  for (const { name, ours, before } of rows.filter(({ before }) => !before.isOut)) {
    const cells = (measure) => [
      spread(before.times(measure)),
      spread(ours.times(measure)),
      ratio(before, ours, measure),
    ];
    printRow(name, ...measures.flatMap(cells));
  }
}

/** The table of docs/performance.md. */
export function printLeads(rows, measures) {
  const titles = measures.flatMap((measure) => [TITLES[measure], 'Fastest peer', 'Lead']);
  printHead('Beside the fastest peer', 'Scene', ...titles);
  for (const { title, ours, peers } of rows) {
    const cells = (measure) => {
      const peer = quickest(peers, measure);
      return [figure(ours.time(measure)), `${peer.way} ${figure(peer.time(measure))}`, ratio(peer, ours, measure)];
    };
    printRow(title, ...measures.flatMap(cells));
  }
}
