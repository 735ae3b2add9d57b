import { checkChoice } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';

/** The colours of a theme. Each that is left out is worked out from `surface` and `accent`, with enough contrast. */
export interface ThemeColors<C = Color> {
  /** Panels and dialogs. Default a dark blue-grey. */
  surface: C;
  /** Primary buttons, and the filled part of toggles, sliders and progress bars. Default amber. */
  accent: C;
  text: C;
  /** Placeholders and a slider's value. */
  mutedText: C;
  /** Text on `accent`. */
  onAccent: C;
  /** Plain buttons. */
  control: C;
  /** The inside of a text field. */
  field: C;
  /** The empty part of toggles, sliders and progress bars, and the edge of a text field. */
  track: C;
  /** The knob of toggles and sliders. */
  thumb: C;
  /** The edge of panels. */
  border: C;
  /** The focus ring. */
  focus: C;
  /** What dims the game behind a dialog. */
  scrim: C;
}

/** @internal Fills in the colours that were not given. */
export function completeColors(given: Partial<ThemeColors<ColorLike>>): ThemeColors {
  const pick = (name: keyof ThemeColors, fallback: ColorLike) => Color.from(given[name] ?? fallback);
  const surface = pick('surface', 0x1c2130);
  const accent = pick('accent', 0xffa940);
  const text = pick('text', inkFor(surface));
  const isDark = luminanceOf(text) > luminanceOf(surface);
  const towardsText = (share: number) => surface.lerp(text, share).withAlpha(1);
  const colors: ThemeColors = {
    surface,
    accent,
    text,
    mutedText: pick('mutedText', towardsText(0.68)),
    onAccent: pick('onAccent', inkFor(accent)),
    control: pick('control', towardsText(isDark ? 0.14 : 0.09)),
    field: pick('field', surface.lerp(isDark ? Color.black : Color.white, 0.35).withAlpha(1)),
    track: pick('track', towardsText(isDark ? 0.38 : 0.48)),
    thumb: pick('thumb', Color.white),
    border: pick('border', towardsText(0.16)),
    focus: pick('focus', text),
    scrim: pick('scrim', new Color(6, 8, 14, 0.62)),
  };
  for (const name of Object.keys(given)) checkChoice('The name of a theme colour', name, Object.keys(colors));
  return colors;
}

/** Near white or near black, whichever has more contrast with the background. */
function inkFor(background: Color): Color {
  return Color.from(luminanceOf(background) < 0.18 ? 0xf6f8fc : 0x12151f);
}

/** Relative luminance, as WCAG 2 defines it. */
function luminanceOf({ r, g, b }: Color): number {
  const linear = (channel: number) => (channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}
