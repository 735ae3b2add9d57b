// npm run bench -- [suite…] [--only movers,batch] [--rounds 3] [--solo]
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, rounds: { type: 'string', default: '3' }, solo: { type: 'boolean' } },
});
const names = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace('.mjs', ''));
const options = { only: values.only?.split(','), rounds: Number(values.rounds), solo: values.solo };
for (const name of positionals.length > 0 ? positionals : new Set(['race', ...names])) {
  if (!names.includes(name)) throw new Error(`There is no suite "${name}". There are: ${names.join(', ')}.`);
  console.log(`\n## ${name}\n`);
  await (await import(`./suites/${name}.mjs`)).default(options);
}
