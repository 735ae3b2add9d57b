// One screen of glyphs that the game has never drawn, timed from making the labels to the end of the frame.
import inter from '@fontsource/inter/files/inter-latin-ext-400-normal.woff2?url';
import japanese from '@fontsource/noto-sans-jp/files/noto-sans-jp-japanese-400-normal.woff2?url';
import variable from '@fontsource-variable/inter/files/inter-latin-ext-wght-normal.woff2?url';
import { FlameGame, Font, GameWidget, TextComponent, TextPaint } from 'flamelet';

const COUNT = 500;
const PER_LINE = 25;
const URLS = { inter, variable, japanese };
const range = (from, to) => Array.from({ length: to - from }, (_, i) => String.fromCodePoint(from + i));

window.measure = async ({ file, script, autoStart = false }) => {
  const font = file ? await Font.load(URLS[file]) : undefined;
  const face = font?.typeface({ weight: 400, isItalic: false, fontSize: 20, features: {}, variations: {} });
  const all = script === 'han' ? range(0x4e00, 0x9fa0) : [...range(0x100, 0x250), ...range(0x1e00, 0x1f00)];
  const known = all.filter((char) => face?.covers(char) ?? true);
  // Spread over the whole range, so that simple and crowded glyphs both count.
  const count = Math.min(COUNT, known.length);
  const chars = Array.from({ length: count }, (_, i) => known[Math.floor((i * known.length) / count)]);

  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: '800px', height: '600px' });
  const game = new FlameGame();
  // The shader and the atlas are made here, outside the timing.
  game.add(new TextComponent({ text: '.' }));
  const widget = new GameWidget({ game, parent, autoStart, pixelRatio: 1 });
  await widget.ready;
  const gl = widget.canvas.getContext('webgl2');
  const finish = () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  widget.step(0);
  finish();

  const start = performance.now();
  const textRenderer = new TextPaint({ font, fontSize: 20 });
  for (let i = 0; i < count; i += PER_LINE) {
    const text = chars.slice(i, i + PER_LINE).join('');
    game.add(new TextComponent({ text, textRenderer, position: { x: 10, y: 10 + (i / PER_LINE) * 28 } }));
  }
  if (autoStart) return watchLoop(widget, performance.now() - start);
  widget.step(0);
  const engine = performance.now() - start;
  finish();
  return { glyphs: widget.stats.textureUploads, engine, frame: performance.now() - start };
};

/** The running loop's longest frame, the first including the layout, and how many frames make glyphs. */
async function watchLoop(widget, layoutTime) {
  const times = [];
  do {
    await new Promise(requestAnimationFrame);
    times.push(widget.stats.frameTime + (times.length === 0 ? layoutTime : 0));
  } while (widget.stats.textureUploads > 0);
  return { longest: Math.max(...times), layout: layoutTime, frames: times.length - 1 };
}
