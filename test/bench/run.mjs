// npm run bench -- [suite…] [--only movers,batch] [--rounds 3] [--solo]
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, rounds: { type: 'string', default: '3' }, solo: { type: 'boolean' } },
});
const { race } = await import('./race.mjs');
await race({ only: values.only?.split(','), rounds: Number(values.rounds), solo: values.solo, positionals });
