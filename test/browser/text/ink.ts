// Fonts that both the engine and the browser know, and ways to look at drawn text.
import interUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import arabicUrl from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import devanagariUrl from '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2?url';
import japaneseUrl from '@fontsource/noto-sans-jp/files/noto-sans-jp-japanese-400-normal.woff2?url';
import robotoUrl from '@fontsource/roboto/files/roboto-latin-400-normal.woff2?url';
import opticalUrl from '@fontsource-variable/inter/files/inter-latin-opsz-normal.woff2?url';
import variableUrl from '@fontsource-variable/inter/files/inter-latin-standard-normal.woff2?url';
import { Font } from 'flamelet';
import { painted, pixelsOf, showDrawing } from '../../support/stage.js';

export const URLS = {
  inter: interUrl,
  roboto: robotoUrl,
  variable: variableUrl,
  optical: opticalUrl,
  arabic: arabicUrl,
  devanagari: devanagariUrl,
  japanese: japaneseUrl,
};
const loaded = {};

/** Loads a font for the engine, and for the page under its key. */
export function fontNamed(name) {
  const face = new FontFace(name, `url(${URLS[name]})`, /variable|optical/.test(name) ? { weight: '100 900' } : {});
  loaded[name] ??= face.load().then(() => {
    document.fonts.add(face);
    return Font.load(URLS[name]);
  });
  return loaded[name];
}

/** A widget that draws whatever it is next given, and returns the pixels. */
export async function easel(width, height) {
  let draw = () => {};
  const widget = await showDrawing((canvas) => draw(canvas), { width, height });
  const paint = (next) => {
    draw = next;
    widget.step(0);
    return pixelsOf(widget);
  };
  return { widget, paint };
}

/** Draws text with its baseline starting at (x, y). */
export function onBaseline(renderer, text, x, y) {
  const element = renderer.format(text);
  element.translate(x, y);
  return (canvas) => element.draw(canvas);
}

/** The browser's own white text on black. */
export function browserText({ width, height }, font, text, x, y) {
  return painted(width, height, (context) => {
    context.fillRect(0, 0, width, height);
    Object.assign(context, { font, fillStyle: 'white', textRendering: 'geometricPrecision' });
    context.fillText(text, x, y);
  }).pixels();
}

/** The sum of a channel, in whole pixels. */
export function inkOf({ data }, channel = 0) {
  let sum = 0;
  for (let i = channel; i < data.length; i += 4) sum += data[i];
  return sum / 255;
}
