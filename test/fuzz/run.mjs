// The long fuzz run: npm run fuzz -- [target…] [--seconds 60] [--from N]
// Each target runs in a worker with a small heap and a watchdog, so a hang or a huge allocation is a finding too.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { createServer } from 'vite';
import { sourceAlias } from '../../scripts/source-alias.mjs';

const MAX_SECONDS_PER_INPUT = 3;
const MAX_HEAP_MB = 512;
const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs in the worker. `current` holds the number of the input being tried, and `input` its length and bytes. */
async function fuzz({ name, seconds, from, current, input }) {
  const vite = await createServer({
    configFile: false,
    root,
    logLevel: 'error',
    resolve: { alias: sourceAlias },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const { default: target } = await vite.ssrLoadModule(`/test/fuzz/targets/${name}.ts`);
  const { mutate } = await vite.ssrLoadModule('/test/fuzz/mutate.ts');
  const { tryInput } = await vite.ssrLoadModule('/test/fuzz/try-input.ts');
  let [tried, loaded] = [0, 0];
  for (const end = Date.now() + seconds * 1000; Date.now() < end; tried++) {
    const bytes = mutate(target.seeds, from + tried);
    input.set(bytes);
    current.set([from + tried, bytes.length]);
    if (await tryInput(target, bytes)) loaded++;
  }
  parentPort.postMessage(`${tried} inputs from number ${from}: ${loaded} loaded, the rest gave an AssetError`);
}

async function supervise(name, seconds, from) {
  const current = new Float64Array(new SharedArrayBuffer(16)).fill(-1);
  const input = new Uint8Array(new SharedArrayBuffer(2 ** 20));
  const worker = new Worker(new URL(import.meta.url), {
    workerData: { name, seconds, from, current, input },
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  });
  let watchdog;
  try {
    const summary = await new Promise((resolve, reject) => {
      let seen = -1;
      watchdog = setInterval(() => {
        if (seen >= 0 && seen === current[0]) reject(new Error(`One input took over ${MAX_SECONDS_PER_INPUT} s.`));
        seen = current[0];
      }, MAX_SECONDS_PER_INPUT * 1000);
      worker.once('message', resolve).once('error', reject);
    });
    console.log(`${name}: ${summary}`);
  } catch (error) {
    const folder = `${root}node_modules/.cache/fuzz`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/${name}-${current[0]}`, input.slice(0, Math.max(0, current[1])));
    console.error(`${name} FAILED on input ${current[0]}, saved in ${folder}. Repeat it with --from ${current[0]}.`);
    console.error(error);
    process.exitCode = 1;
  }
  clearInterval(watchdog);
  await worker.terminate();
}

if (isMainThread) {
  const options = { seconds: { type: 'string', default: '60' }, from: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const all = readdirSync(`${root}test/fuzz/targets`).map((file) => file.replace(/\.ts$/, ''));
  const from = Number(values.from ?? Math.floor(Math.random() * 1e9));
  for (const name of positionals.length > 0 ? positionals : all) await supervise(name, Number(values.seconds), from);
} else {
  await fuzz(workerData);
}
