import { type Channels, parsePlainColor } from './parse-plain-color.js';
import { scratchContext } from './scratch-context.js';

/** Scratch, which keeps nothing from one call to the next. */
let probe: OffscreenCanvasRenderingContext2D | undefined;

/** Reads a CSS colour. Names, hex, `rgb()` and `hsl()` work anywhere; other forms need a browser. */
export function parseCssColor(css: string): Channels | undefined {
  probe ??= globalThis.OffscreenCanvas && scratchContext(1, 1);
  if (!probe) return parsePlainColor(css);
  // An invalid colour leaves the style as it was; a valid one reads back as hex, rgba(), or in its own notation.
  const unset = 'rgba(1, 2, 3, 0)';
  probe.fillStyle = unset;
  probe.fillStyle = css;
  const style = probe.fillStyle;
  if (style === unset && css !== unset) return undefined;
  if (style[0] === '#') return [...[1, 3, 5].map((at) => Number(`0x${style.slice(at, at + 2)}`)), 1] as Channels;
  if (style[0] === 'r') return style.slice(5, -1).split(',').map(Number) as Channels;
  probe.clearRect(0, 0, 1, 1);
  probe.fillRect(0, 0, 1, 1);
  const [r, g, b, a] = probe.getImageData(0, 0, 1, 1).data;
  return [r, g, b, a / 255];
}
