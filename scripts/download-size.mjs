// The script of a one-sprite game with input, built by Vite against dist/: npm run build && node scripts/download-size.mjs
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** In bytes, gzipped. */
const CEILING = 60_000;
const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

const { output } = await build({
  configFile: false,
  root: path('test/fixtures/one-sprite'),
  logLevel: 'error',
  resolve: { alias: { flamelet: path('dist/index.js') } },
  build: { write: false },
});
const scripts = output.filter(({ type }) => type === 'chunk');
const bytes = scripts.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
if (process.argv.includes('--modules')) {
  const modules = scripts.flatMap((script) => Object.entries(script.modules));
  for (const [id, { code }] of modules) if (code) console.log(code.length, id.replace(path(''), ''));
}
console.log(`A one-sprite game with input has ${bytes} bytes of gzipped script. The ceiling is ${CEILING}.`);
if (scripts.length > 1) console.log(`It is ${scripts.length} scripts, and should be one.`);
process.exitCode = bytes > CEILING || scripts.length > 1 ? 1 : 0;
