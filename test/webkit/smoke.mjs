// The smoke tests in WebKitGTK, which is Safari's engine. MINIBROWSER_PATH names the browser if it is not found.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { smokeTest } from '../smoke/smoke-test.mjs';
import { WebDriverPage } from './web-driver-page.mjs';

const HOST = '127.0.0.1';
const ADVICE = 'On Debian: apt-get install webkit2gtk-driver xvfb libgl1-mesa-dri';

const binary =
  process.env.MINIBROWSER_PATH ??
  ['/usr/lib/x86_64-linux-gnu', '/usr/lib/aarch64-linux-gnu', '/usr/libexec', '/usr/lib']
    .flatMap((folder) => ['4.1', '4.0'].map((version) => `${folder}/webkit2gtk-${version}/MiniBrowser`))
    .find(existsSync);
if (!binary) throw new Error(`WebKit's MiniBrowser was not found. Install it, or set MINIBROWSER_PATH. ${ADVICE}`);

/** The driver has to be told a port, and cannot choose one. */
async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const port = await freePort();
const driver = spawn('WebKitWebDriver', [`--host=${HOST}`, `--port=${port}`], { stdio: 'ignore' });
process.on('exit', () => driver.kill());
await once(driver, 'spawn').catch((cause) => {
  throw new Error(`WebKitWebDriver did not start. ${ADVICE}`, { cause });
});

const url = `http://${HOST}:${port}`;
for (let tries = 1; !(await fetch(`${url}/status`).catch(() => null)); tries++) {
  if (tries === 300 || driver.exitCode !== null) throw new Error(`WebKitWebDriver does not answer at ${url}.`);
  await sleep(100);
}
const page = await WebDriverPage.open(url, { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } });
console.log(`WebKitGTK ${page.version}`);
await smokeTest(page, () => page.close().finally(() => driver.kill()));
