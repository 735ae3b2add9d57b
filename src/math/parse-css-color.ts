import { type Channels, parsePlainColor } from './parse-plain-color.js';
import { scratchContext } from './scratch-context.js';

/** Scratch, which keeps nothing from one call to the next. */
let probe: OffscreenCanvasRenderingContext2D | undefined;

/** Reads a CSS colour. Names, hex, `rgb()` and `hsl()` work anywhere; other forms need a browser. */
export function parseCssColor(css: string): Channels | undefined {
  return parsePlainColor(css) ?? askBrowser(css);
}

function askBrowser(css: string): Channels | undefined {
  probe ??= globalThis.OffscreenCanvas && scratchContext(1, 1);
  if (!probe) return undefined;
  // An invalid colour leaves the style as it was; a valid one reads back as hex, rgba(), or in its own notation.
  const unset = 'rgba(1, 2, 3, 0)';
  probe.fillStyle = unset;
  probe.fillStyle = css;
  if (probe.fillStyle === unset) return undefined;
  const plain = parsePlainColor(probe.fillStyle);
  if (plain) return plain;
  probe.clearRect(0, 0, 1, 1);
  probe.fillRect(0, 0, 1, 1);
  const [r, g, b, a] = probe.getImageData(0, 0, 1, 1).data;
  return [r, g, b, a / 255];
}
