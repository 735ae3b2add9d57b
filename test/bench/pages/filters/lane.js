// One engine and one scene, alone in a page: filters.html?engine=pixi&scene=blur&settings={"quality":2}
import { HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';
import { Stopwatch } from '../../../../playground/race/stopwatch.ts';
import { lookOf, makeScene } from './scenes.js';

const query = new URLSearchParams(location.search);
const engines = {
  flamelet: () => import('./flamelet.js'),
  pixi: () => import('./pixi.js'),
  phaser: () => import('./phaser.js'),
};

window.lane = {
  async start() {
    const scene = makeScene(query.get('scene'));
    const { start } = await engines[query.get('engine')]();
    const { canvas, things, draw } = await start(scene, JSON.parse(query.get('settings')));
    const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    let frame = 0;
    const step = () => {
      frame++;
      for (let i = 0; i < things.length; i++) scene.place(things[i], i, frame);
      draw(frame);
    };
    const look = () => {
      const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
      for (let i = 0; i < 3; i++) step();
      gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      return lookOf(pixels, scene, frame);
    };
    const entrant = { canvas, step, look };
    return { entrant, stopwatch: new Stopwatch(entrant) };
  },
};
