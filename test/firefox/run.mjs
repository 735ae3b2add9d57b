// npm run test:firefox
// Runs smoke.mjs. On Linux with no display it does so under Xvfb, since Firefox needs one for WebGL.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const { DISPLAY, WAYLAND_DISPLAY } = process.env;
const needsDisplay = process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY;
const smoke = [process.execPath, ...process.argv.slice(2), fileURLToPath(new URL('smoke.mjs', import.meta.url))];
const [command, ...args] = needsDisplay ? ['xvfb-run', '-a', '-s', '-screen 0 1280x1024x24', ...smoke] : smoke;
const { status, error } = spawnSync(command, args, { stdio: 'inherit' });
if (error) console.error(`${command} did not start (${error.message}). On Debian: apt-get install xvfb`);
process.exitCode = status ?? 1;
