// npm run bench -- [suite…] [--rounds 3] [--rasteriser swiftshader,llvmpipe]
// The race also takes: [--only movers,batch] [--solo] [--against ../another-checkout] [--budget 700]
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkRasteriser } from '../../scripts/check-rasteriser.mjs';
import { chosenRasteriser } from '../../scripts/find-browser.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    rasteriser: { type: 'string', default: chosenRasteriser() },
    only: { type: 'string' },
    solo: { type: 'boolean' },
    against: { type: 'string' },
    budget: { type: 'string', default: '700' },
  },
});

function wholeNumber(name) {
  if (/^[1-9]\d*$/.test(values[name])) return Number(values[name]);
  throw new Error(`--${name} must be a whole number above 0, not "${values[name]}".`);
}

const names = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace('.mjs', ''));
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${names.join(', ')}.`);
const rasterisers = [...new Set(values.rasteriser.split(','))];
const options = {
  ...values,
  rasterisers,
  only: values.only?.split(','),
  rounds: wholeNumber('rounds'),
  budget: wholeNumber('budget'),
};

for (const rasteriser of rasterisers) console.log(await checkRasteriser(rasteriser));
for (const name of positionals.length > 0 ? positionals : new Set(['race', ...names])) {
  const suite = (await import(`./suites/${name}.mjs`)).default;
  // The race interleaves the rasterisers itself. Any other suite runs once on each.
  for (const rasteriser of name === 'race' ? rasterisers.slice(0, 1) : rasterisers) {
    console.log(`\n## ${name}${name === 'race' || rasterisers.length === 1 ? '' : `, with ${rasteriser}`}\n`);
    process.env.RASTERISER = rasteriser;
    await suite(options);
  }
}
