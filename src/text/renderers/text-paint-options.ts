import { Paint } from '../../draw/paint/paint.js';
import { checkChoice, checkFinite, checkInstance, checkNonNegative, checkPositive, refuse } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import { isColorGiven } from '../../math/is-color-given.js';
import { checkPoint, type Point } from '../../math/vector2.js';
import type { Font } from '../fonts/font.js';
import type { TextDirection } from '../shaping/bidi.js';

/** A line drawn along text. */
export type TextDecoration = 'none' | 'underline' | 'overline' | 'lineThrough';

/** A copy of the text drawn behind it. */
export interface TextShadow {
  /** Default black. */
  color?: ColorLike;
  /** Default (0, 0). */
  offset?: Point;
  /** As in CSS. Default 0, a hard edge. */
  blurRadius?: number;
}

/** How text looks. Lengths are in drawing units. */
export interface TextPaintOptions {
  /** A loaded font, or several: the faces of a family, and fallbacks in order of preference. */
  font?: Font | readonly Font[];
  /** A CSS list of the browser's fonts, for what `font` lacks, or for all if there is none. Default `sans-serif`. */
  fontFamily?: string;
  /** Default 24. */
  fontSize?: number;
  /** From 1 to 1000. Default 400, which is `normal`; `bold` is 700. */
  fontWeight?: number | 'normal' | 'bold';
  /** Default `normal`. */
  fontStyle?: 'normal' | 'italic';
  /** OpenType features of a loaded font, such as `{ tnum: true, liga: false }`. */
  fontFeatures?: Readonly<Record<string, number | boolean>>;
  /** Axes of a loaded variable font, such as `{ wdth: 75 }`. */
  fontVariations?: Readonly<Record<string, number>>;
  /** Default white. */
  color?: ColorLike;
  /** Fills the text in place of `color`: for a gradient or a blend mode. Kept, not copied. */
  foreground?: Paint;
  /** Fills the box of each line. */
  background?: ColorLike;
  /** Added after each character. Any but 0, the default, turns off optional ligatures. */
  letterSpacing?: number;
  /** Added to each space. Default 0. */
  wordSpacing?: number;
  /** The height of a line as a multiple of `fontSize`. Default: the font's ascent plus its descent. */
  lineHeight?: number;
  /** Flame's name for `lineHeight`. */
  height?: number;
  /** A border outside the glyphs. By default it is black and 1 wide. */
  outline?: { color?: ColorLike; width?: number };
  /** A light that fades out over `radius`. By default it has the text's colour and a quarter of its size. */
  glow?: { color?: ColorLike; radius?: number };
  /** The first is drawn furthest back. */
  shadows?: readonly TextShadow[];
  /** Default `none`. */
  decoration?: TextDecoration | readonly TextDecoration[];
  /** Default: the text's colour. */
  decorationColor?: ColorLike;
  /** Default `ltr`. Right-to-left words are set correctly in any case; this orders them among the rest. */
  textDirection?: TextDirection;
}

/** Throws for a setting that is given and wrong. */
export function checkTextOptions(options: TextPaintOptions): void {
  const { fontFamily, fontSize, fontWeight, fontStyle, foreground, outline, glow, textDirection } = options;
  for (const font of fontsOf(options)) {
    // Not `instanceof`, which would bring the font reader into games that load no font.
    if (typeof font?.typeface !== 'function') refuse('font', 'a Font from Font.load', font);
  }
  if (fontFamily !== undefined && typeof fontFamily !== 'string') refuse('fontFamily', 'a string', fontFamily);
  if (fontSize !== undefined) checkPositive('fontSize', fontSize);
  const weight = weightOf(options);
  if (!(weight >= 1 && weight <= 1000)) refuse('fontWeight', 'from 1 to 1000, "normal" or "bold"', fontWeight);
  if (fontStyle !== undefined) checkChoice('fontStyle', fontStyle, ['normal', 'italic']);
  if (foreground !== undefined) checkInstance('foreground', foreground, Paint, 'a Paint');
  if (textDirection !== undefined) checkChoice('textDirection', textDirection, ['ltr', 'rtl', 'auto']);
  for (const [tag, value] of Object.entries({ ...options.fontFeatures, ...options.fontVariations })) {
    if (!/^[ -~]{4}$/.test(tag)) refuse('A feature or axis tag', 'four characters, such as "tnum"', tag);
    checkFinite(tag, Number(value));
  }
  checkFinite('letterSpacing', options.letterSpacing ?? 0);
  checkFinite('wordSpacing', options.wordSpacing ?? 0);
  checkPositive('lineHeight', options.lineHeight ?? options.height ?? 1);
  checkNonNegative('An outline’s width', outline?.width ?? 0);
  checkNonNegative('A glow’s radius', glow?.radius ?? 0);
  for (const line of [options.decoration ?? []].flat()) {
    checkChoice('decoration', line, ['none', 'underline', 'overline', 'lineThrough']);
  }
  for (const { color, offset, blurRadius } of options.shadows ?? []) {
    if (color !== undefined) Color.from(color);
    if (offset) checkPoint('A shadow’s offset', offset);
    checkNonNegative('blurRadius', blurRadius ?? 0);
  }
  for (const color of [options.color, options.background, options.decorationColor, outline?.color, glow?.color]) {
    if (color !== undefined) Color.from(color);
  }
}

/** `font` as a list. */
export function fontsOf({ font }: TextPaintOptions): Font[] {
  return [font ?? []].flat();
}

/** `fontWeight` as a number. */
export function weightOf({ fontWeight = 'normal' }: TextPaintOptions): number {
  return fontWeight === 'normal' ? 400 : fontWeight === 'bold' ? 700 : Number(fontWeight);
}

/** `base`, with each setting that `over` defines in place of its own. */
export function overlaid<T extends TextPaintOptions>(base: T, over: T): T {
  const given = Object.fromEntries(Object.entries(over).filter(([, value]) => value !== undefined));
  // Each of these would otherwise be hidden by a setting of `base` that outranks it.
  const outranked: TextPaintOptions = {};
  if (given.fontFamily) outranked.font = undefined;
  if (isColorGiven(given.color)) outranked.foreground = undefined;
  if (given.height) outranked.lineHeight = undefined;
  return { ...base, ...outranked, ...given };
}
