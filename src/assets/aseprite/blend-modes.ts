/** Writes into `mixed` the colour that a mode makes of two opaque ones. Channels run from 0 to 255. */
export type BlendMode = (under: Float64Array, over: Float64Array, mixed: Float64Array) => void;

type ChannelMode = (under: number, over: number) => number;

/** `a · b / 255`, rounded as Aseprite rounds it, so that its pictures come out byte for byte. */
export function scale(a: number, b: number): number {
  const product = a * b + 128;
  return (product + (product >> 8)) >> 8;
}

const ratio: ChannelMode = (a, b) => (a === 0 ? 0 : Math.min(255, Math.round((255 * a) / b)));
const screen: ChannelMode = (under, over) => under + over - scale(under, over);
const hardLight: ChannelMode = (under, over) => (over < 128 ? scale(under, 2 * over) : screen(under, 2 * over - 255));

function softLight(under: number, over: number): number {
  const [base, strength] = [under / 255, (2 * over) / 255 - 1];
  const lit = base <= 0.25 ? ((16 * base - 12) * base + 4) * base : Math.sqrt(base);
  return Math.round(255 * (base + strength * (strength <= 0 ? base * (1 - base) : lit - base)));
}

/** The first twelve modes, and the last three, by their number in the file. The formulas are those of CSS. */
const CHANNEL_MODES: readonly (ChannelMode | undefined)[] = [
  (_, over) => over,
  scale,
  screen,
  (under, over) => hardLight(over, under),
  Math.min,
  Math.max,
  (under, over) => ratio(under, 255 - over),
  (under, over) => 255 - ratio(255 - under, over),
  hardLight,
  softLight,
  (under, over) => Math.abs(under - over),
  (under, over) => under + over - 2 * scale(under, over),
  undefined,
  undefined,
  undefined,
  undefined,
  (under, over) => Math.min(255, under + over),
  (under, over) => Math.max(0, under - over),
  ratio,
];

/** The number of blend modes. */
export const BLEND_MODE_COUNT = 19;

/** Whether a mode mixes hue, saturation and lightness. In a grey sprite, those are the normal mode. */
export function needsColor(mode: number): boolean {
  return !CHANNEL_MODES[mode];
}

/** The mode with this number in the file. */
export function blendMode(mode: number): BlendMode {
  const mix = CHANNEL_MODES[mode];
  if (mix) {
    return (under, over, mixed) => {
      for (let i = 0; i < 3; i++) mixed[i] = mix(under[i], over[i]);
    };
  }
  const [HUE, SATURATION, COLOR, LUMINOSITY] = [12, 13, 14, 15];
  return (under, over, mixed) => {
    const hue = mode === HUE || mode === COLOR ? over : under;
    const saturation = mode === SATURATION || mode === COLOR ? over : under;
    compose(hue, spreadOf(saturation), lightnessOf(mode === LUMINOSITY ? over : under), mixed);
  };
}

const lowestOf = (color: Float64Array) => Math.min(color[0], color[1], color[2]);
const highestOf = (color: Float64Array) => Math.max(color[0], color[1], color[2]);
const spreadOf = (color: Float64Array) => highestOf(color) - lowestOf(color);
const lightnessOf = (color: Float64Array) => 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];

/** The colour of that hue and lightness whose channels are `spread` apart, or as far as the range allows. */
function compose(hue: Float64Array, spread: number, lightness: number, mixed: Float64Array): void {
  const middle = lightnessOf(hue);
  const gain =
    spreadOf(hue) &&
    Math.min(
      spread / spreadOf(hue),
      lightness / (middle - lowestOf(hue)),
      (255 - lightness) / (highestOf(hue) - middle),
    );
  for (let i = 0; i < 3; i++) mixed[i] = Math.floor(lightness + gain * (hue[i] - middle) + 1e-6);
}
