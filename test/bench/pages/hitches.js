// Last Light in its running loop, on a clock that this page turns, with a scripted player.
import { GameWidget } from 'flamelet';
import lastLight from '../../../playground/examples/game/survivor.ts';

const FRAME = 1000 / 60;
const pad = { connected: true, axes: [0, 0, 0, 0], buttons: [] };
const requests = new Map();
let lastRequest = 0;
let clock = 0;
let links = 0;
let game;
let widget;

navigator.getGamepads = () => [pad];
window.requestAnimationFrame = (callback) => {
  requests.set(++lastRequest, callback);
  return lastRequest;
};
window.cancelAnimationFrame = (request) => requests.delete(request);

window.load = async () => {
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: '800px', height: '600px' });
  const options = lastLight();
  game = options.game;
  widget = new GameWidget({ ...options, parent, pixelRatio: 1 });
  await widget.ready;
  const gl = widget.canvas.getContext('webgl2');
  // A software rasteriser would take an hour over these frames. Uploads, allocations and links still happen.
  for (const name in gl) if (/^(draw(Arrays|Elements)|clear$|blitFramebuffer)/.test(name)) gl[name] = () => {};
  const link = gl.linkProgram.bind(gl);
  gl.linkProgram = (program) => {
    links++;
    link(program);
  };
};

/** Plays some frames, each a task of its own between two marks in the trace, and returns the counts of each. */
window.play = async (count) => {
  const frames = [];
  for (let i = 0; i < count; i++) {
    await scheduler.postTask(() => {});
    if (game.world.isUnderWay) steer();
    const callbacks = [...requests.values()];
    requests.clear();
    clock += FRAME;
    links = 0;
    console.timeStamp('frame start');
    for (const callback of callbacks) callback(clock);
    console.timeStamp('frame end');
    const { time, horde, player, isUnderWay } = game.world;
    const { textureUploads } = widget.stats;
    frames.push({ time, isUnderWay, moths: horde.childCount, level: player.level, textureUploads, links });
  }
  return frames;
};

/** Makes for the nearest ember, flares when it can and takes the first card. It is healed, so that it lasts. */
function steer() {
  const { player, children } = game.world;
  let nearest;
  for (const child of children) {
    if (child.kind === 'ember' && (!nearest || child.distance(player) < nearest.distance(player))) nearest = child;
  }
  const bearing = nearest ? Math.atan2(nearest.y - player.y, nearest.x - player.x) : clock / 2000;
  pad.axes[0] = Math.cos(bearing);
  pad.axes[1] = game.menu ? 0 : Math.sin(bearing);
  player.heal(Infinity);
  if (game.menu) game.menu.confirm();
  else player.flare();
}
