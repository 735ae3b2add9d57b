// The download of a one-sprite game, built by Vite against dist/: npm run build && node scripts/download-size.mjs
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** The aim, which is not met: docs/performance.md says where the bytes are. */
const TARGET = 30_000;
/** What CI holds meanwhile, so that the download cannot grow. Lower it as the size falls. */
const CEILING = 42_600;
const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

const { output } = await build({
  configFile: false,
  logLevel: 'error',
  resolve: { alias: { flamelet: path('dist/index.js') } },
  build: { write: false, rolldownOptions: { input: path('test/fixtures/one-sprite-game.js') } },
});
// Every file counts, whether or not the game would ever fetch it.
const bytes = output.reduce((sum, file) => sum + gzipSync(file.code ?? file.source).length, 0);
if (process.argv.includes('--modules')) {
  const modules = output.flatMap((file) => Object.entries(file.modules ?? {}));
  for (const [id, { code }] of modules) if (code) console.log(code.length, id.split('/dist/').slice(1).join('/'));
}
console.log(`A one-sprite game is ${bytes} bytes gzipped, in ${output.length} file(s). The ceiling is ${CEILING}.`);
if (bytes > TARGET) console.log(`That is ${bytes - TARGET} over the target of ${TARGET}.`);
if (bytes > CEILING) process.exitCode = 1;
