// One engine's way to light one scene, alone in a page: lights.html?scene=plain&way=phaser-capture
import { Stopwatch } from '../../../../playground/race/stopwatch.ts';
import { SCENES } from './scenes.js';

const query = new URLSearchParams(location.search);
const way = query.get('way');

window.lane = {
  async start() {
    const { start } = await (way.startsWith('flamelet') ? import('./flamelet.js') : import('./phaser.js'));
    const entrant = await start(SCENES[query.get('scene')], way);
    return { entrant, stopwatch: new Stopwatch(entrant) };
  },
};
