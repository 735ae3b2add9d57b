// npm run bench -- [suite…] [--only movers,batch] [--rounds 3] [--solo] [--rasteriser swiftshader,llvmpipe]
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkRasteriser } from '../../scripts/check-rasteriser.mjs';
import { chosenRasteriser } from '../../scripts/find-browser.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '3' },
    solo: { type: 'boolean' },
    rasteriser: { type: 'string', default: chosenRasteriser() },
  },
});
const names = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace('.mjs', ''));
const options = { only: values.only?.split(','), rounds: Number(values.rounds), solo: values.solo };
for (const rasteriser of values.rasteriser.split(',')) {
  console.log(await checkRasteriser(rasteriser));
  process.env.RASTERISER = rasteriser;
  for (const name of positionals.length > 0 ? positionals : new Set(['race', ...names])) {
    if (!names.includes(name)) throw new Error(`There is no suite "${name}". There are: ${names.join(', ')}.`);
    console.log(`\n## ${name}\n`);
    await (await import(`./suites/${name}.mjs`)).default(options);
  }
}
