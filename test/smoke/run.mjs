// node test/smoke/run.mjs <firefox | webkit> [options of node, such as --test-name-pattern=mesh]
// Runs that browser's smoke.mjs. On Linux with no display it does so under Xvfb, since both need one for WebGL.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const { DISPLAY, WAYLAND_DISPLAY } = process.env;
const needsDisplay = process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY;
const [browser, ...options] = process.argv.slice(2);
const smoke = [process.execPath, ...options, fileURLToPath(new URL(`../${browser}/smoke.mjs`, import.meta.url))];
const [command, ...args] = needsDisplay ? ['xvfb-run', '-a', '-s', '-screen 0 1280x1024x24', ...smoke] : smoke;
const { status, error } = spawnSync(command, args, { stdio: 'inherit' });
if (error) console.error(`${command} did not start (${error.message}). On Debian: apt-get install xvfb`);
process.exitCode = status ?? 1;
