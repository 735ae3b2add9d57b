// One engine and one map, alone in a page: tiles.html?engine=phaser-gpu&side=1024&fills=1,0.3,0.1
import { Stopwatch } from '../../../../playground/race/stopwatch.ts';
import { makeMap } from './map.js';

const query = new URLSearchParams(location.search);
const engine = query.get('engine');
const side = Number(query.get('side'));
let files;
let entry;

window.lane = {
  /** Starts the engine with an empty scene, and makes the files. */
  async prepare() {
    const { start } = await (engine === 'flamelet' ? import('./flamelet.js') : import('./phaser.js'));
    entry = await start(side, engine === 'phaser-gpu');
    files = await makeMap(side, query.get('fills').split(',').map(Number));
  },
  /** `loadTime` runs from asking for the files until a pixel of the first frame can be read. */
  async start() {
    const { canvas } = entry;
    const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    const finishFrame = () => {
      entry.step();
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    };
    finishFrame();
    const begin = performance.now();
    await entry.load(files);
    finishFrame();
    return { entrant: entry, stopwatch: new Stopwatch(entry), loadTime: performance.now() - begin };
  },
};
