import names from 'color-name';

/** Red, green and blue from 0 to 255, then alpha from 0 to 1. */
export type Channels = [number, number, number, number];

/** Reads names, hex, `rgb()` and `hsl()` with no browser. Channels keep their fractions. */
export function parsePlainColor(css: string): Channels | undefined {
  const text = css.trim().toLowerCase();
  if (text === 'transparent') return [0, 0, 0, 0];
  if (Object.hasOwn(names, text)) return [...names[text as keyof typeof names], 1];
  return parseHex(text) ?? parseFunction(text);
}

function parseHex(text: string): Channels | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return undefined;
  const digits = text.length < 6 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  const byte = (i: number) => Number.parseInt(digits.slice(i * 2, i * 2 + 2) || 'ff', 16);
  return [byte(0), byte(1), byte(2), byte(3) / 255];
}

function parseFunction(text: string): Channels | undefined {
  const [, kind, list = ''] = /^(rgb|hsl)a?\((.*)\)$/.exec(text) ?? [];
  const parts = list.trim().split(/[\s,/]+/);
  if (parts.length < 3 || parts.length > 4) return undefined;
  if (!parts.every((part) => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?(%|deg)?$/.test(part))) return undefined;
  const value = (i: number, full: number) =>
    parts[i].endsWith('%') ? (Number.parseFloat(parts[i]) * full) / 100 : Number.parseFloat(parts[i]);
  if (parts.some((part, i) => part.endsWith('deg') && (kind === 'rgb' || i > 0))) return undefined;
  const alpha = parts.length === 4 ? value(3, 1) : 1;
  if (kind === 'rgb') return [value(0, 255), value(1, 255), value(2, 255), alpha];
  return hslChannels(value(0, 360), value(1, 100) / 100, value(2, 100) / 100, alpha);
}

/** Hue in degrees; saturation and lightness from 0 to 1. */
export function hslChannels(hue: number, saturation: number, lightness: number, alpha: number): Channels {
  const reach = Math.max(0, Math.min(1, saturation)) * Math.max(0, Math.min(lightness, 1 - lightness));
  const channel = (peak: number) => {
    const away = Math.abs(((((hue - peak) % 360) + 540) % 360) - 180);
    return 255 * (lightness + reach * Math.max(-1, Math.min(1, (90 - away) / 30)));
  };
  return [channel(0), channel(120), channel(240), alpha];
}
