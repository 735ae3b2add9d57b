// The scripts of a one-sprite game, built by Vite against dist/: npm run build && node scripts/download-size.mjs
// That such a game fetches only the first of them is tested in a browser, by test/page/on-demand.test.ts.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** In bytes, gzipped. */
const BUDGETS = { 'at start': 30_000, 'on demand': 5_000 };
const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

const { output } = await build({
  configFile: false,
  root: path('test/fixtures/one-sprite'),
  logLevel: 'error',
  resolve: { alias: { flamelet: path('dist/index.js') } },
  build: { write: false },
});
const scripts = output.filter(({ type }) => type === 'chunk');
const problems = [];
for (const [when, budget] of Object.entries(BUDGETS)) {
  const files = scripts.filter(({ isDynamicEntry }) => isDynamicEntry === (when === 'on demand'));
  const bytes = files.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
  if (process.argv.includes('--modules')) {
    const modules = files.flatMap((file) => Object.entries(file.modules));
    for (const [id, { code }] of modules) if (code) console.log(code.length, id.split('/dist/').at(-1));
  }
  console.log(`A one-sprite game has ${bytes} bytes of gzipped script ${when}. The budget is ${budget}.`);
  if (bytes > budget) problems.push(`That ${when} is ${bytes - budget} bytes over its budget.`);
}
if (scripts.some(({ isDynamicEntry, imports }) => isDynamicEntry && imports.length > 0)) {
  problems.push('The on-demand script imports another: see src/widgets/interaction.ts.');
}
if (problems.length > 0) console.log(problems.join('\n'));
process.exitCode = problems.length > 0 ? 1 : 0;
