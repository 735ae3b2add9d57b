import { checkOptions } from '../../math/check-options.js';
import { checkChoice, checkNonNegative, checkPositive } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import type { NineTileBox } from '../../scenery/nine-tile-box.js';
import { TextPaint } from '../../text/renderers/text-paint.js';
import type { TextPaintOptions } from '../../text/renderers/text-paint-options.js';
import { ColorSkin } from './color-skin.js';
import type { Skin } from './skin.js';
import { type SkinStates, SpriteSkin } from './sprite-skin.js';
import { completeColors, type ThemeColors } from './theme-colors.js';

/** A part that can be drawn from sprites. Toggles, sliders and progress bars share `track`, `fill` and `thumb`. */
export type SkinName =
  'panel' | 'button' | 'primaryButton' | 'field' | 'track' | 'fill' | 'thumb' | 'tooltip' | 'scrollBar' | 'focusRing';

/** The settings of a {@link Theme}. Lengths are in the units of the controls. */
export interface ThemeOptions {
  colors?: Partial<ThemeColors<ColorLike>>;
  /** Nine-tile sprites, in place of the rounded boxes. Parts that are left out stay as colours. */
  skins?: Partial<Record<SkinName, NineTileBox | SkinStates>>;
  /** The font of all text. Default: the system's interface font, of size 16. */
  text?: TextPaintOptions;
  /** Of the corners of buttons. Panels are rounder, and at 0 every part is square. Default 10. */
  radius?: number;
  /** The least height of a control, which its parts and paddings scale with. Default 2.5 times the font size. */
  controlHeight?: number;
  /** Seconds that a change of state takes to show. Default 0.12. */
  transitionDuration?: number;
}

/** How controls look. It never changes: give a `Box` another, or call `setTheme`, and all below it follow. */
export class Theme {
  /** Every colour, given or worked out. */
  readonly colors: Readonly<ThemeColors>;
  /** See {@link ThemeOptions.radius}. */
  readonly radius: number;
  /** See {@link ThemeOptions.controlHeight}. */
  readonly controlHeight: number;
  /** See {@link ThemeOptions.transitionDuration}. */
  readonly transitionDuration: number;
  /** Ordinary text. */
  readonly textPaint: TextPaint;
  /** Text in `colors.mutedText`. */
  readonly mutedTextPaint: TextPaint;
  /** Larger, bold text, as of a dialog's title. */
  readonly titlePaint: TextPaint;
  /** @internal */
  readonly _buttonText: TextPaint;
  /** @internal */
  readonly _primaryText: TextPaint;
  /** @internal */
  readonly _tooltipText: TextPaint;
  /** @internal */
  readonly _skins: Readonly<Record<SkinName, Skin>>;
  readonly #options: ThemeOptions;

  constructor(options: ThemeOptions = {}) {
    checkOptions('Theme', options, ['colors', 'skins', 'text', 'radius', 'controlHeight', 'transitionDuration']);
    const { text = {}, skins = {} } = options;
    const colors = completeColors({ text: text.color, ...options.colors });
    const plain = new TextPaint({ fontFamily: 'system-ui, sans-serif', fontSize: 16 }).copyWith({
      ...text,
      color: colors.text,
    });
    this.#options = { ...options, colors: { ...options.colors }, skins: { ...skins }, text: { ...text } };
    this.colors = colors;
    this.radius = checkNonNegative('radius', options.radius ?? 10);
    this.controlHeight = checkPositive('controlHeight', options.controlHeight ?? Math.round(2.5 * plain.fontSize));
    this.transitionDuration = checkNonNegative('transitionDuration', options.transitionDuration ?? 0.12);
    this.textPaint = plain;
    this.mutedTextPaint = plain.copyWith({ color: colors.mutedText });
    this.titlePaint = plain.copyWith({ fontSize: 1.375 * plain.fontSize, fontWeight: text.fontWeight ?? 700 });
    this._buttonText = plain.copyWith({ fontWeight: text.fontWeight ?? 600 });
    this._primaryText = this._buttonText.copyWith({ color: colors.onAccent });
    this._tooltipText = plain.copyWith({
      fontSize: 0.875 * plain.fontSize,
      color: skins.tooltip ? colors.text : colors.surface.withAlpha(1),
    });
    const all = colorSkinsOf(this);
    for (const [name, given] of Object.entries(skins)) {
      checkChoice('The name of a skin', name, Object.keys(all));
      if (given !== undefined) all[name as SkinName] = new SpriteSkin(name, given);
    }
    this._skins = all;
  }

  /** A copy with some settings changed. `colors`, `skins` and `text` are merged with its own. */
  copyWith(options: ThemeOptions): Theme {
    const own = this.#options;
    return new Theme({
      ...own,
      ...options,
      colors: { ...own.colors, ...options.colors },
      skins: { ...own.skins, ...options.skins },
      text: { ...own.text, ...options.text },
    });
  }

  /** @internal A length that was designed for controls 40 high, at this theme's size, in whole units. */
  _scaled(length: number): number {
    return Math.max(1, Math.round((length * this.controlHeight) / 40));
  }
}

function colorSkinsOf(theme: Theme): Record<SkinName, Skin> {
  const { colors, radius } = theme;
  const { text: highlight } = colors;
  const pill = radius > 0 ? 1e4 : 0;
  const [line, depth] = [theme._scaled(1), theme._scaled(2)];
  return {
    panel: new ColorSkin({ radius: 1.6 * radius, fill: colors.surface, borders: [[colors.border, line]] }),
    button: new ColorSkin({
      radius,
      depth,
      highlight,
      fill: colors.control,
      borders: [[highlight.withAlpha(0.12), line]],
    }),
    primaryButton: new ColorSkin({ radius, depth, fill: colors.accent, highlight: Color.white }),
    field: new ColorSkin({ radius, fill: colors.field, borders: [[colors.track, line]] }),
    track: new ColorSkin({ radius: pill, fill: colors.track, highlight }),
    fill: new ColorSkin({ radius: pill, fill: colors.accent, highlight: Color.white }),
    thumb: new ColorSkin({
      radius: pill,
      depth: line,
      fill: colors.thumb,
      borders: [[new Color(0, 0, 0, 0.22), line]],
    }),
    tooltip: new ColorSkin({ radius: 0.7 * radius, depth, fill: colors.text }),
    scrollBar: new ColorSkin({ radius: pill, fill: colors.track, highlight }),
    // Two tones, so that one of them stands out on any fill.
    focusRing: new ColorSkin({
      radius,
      borders: [
        [colors.focus, depth],
        [colors.surface.withAlpha(1), depth],
      ],
    }),
  };
}
