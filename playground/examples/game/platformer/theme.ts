import { NineTileBox, TextPaint } from 'flamelet';
import { Theme } from 'flamelet/ui';
import type { Art } from './art.js';

export const COLORS = { ink: '#1c1428', plum: '#271c3a', cream: '#fff3e0', gold: '#ffd35c', fire: '#ff8c37' };

export function createTheme({ font, skins }: Art): Theme {
  const [panel, button, accent, track, thumb, focusRing] = [0, 1, 2, 3, 4, 5].map(
    (i) => new NineTileBox({ sprite: skins.getSprite(0, i) }),
  );
  return new Theme({
    text: { font, fontSize: 8, fontWeight: 400 },
    controlHeight: 18,
    radius: 0,
    colors: { surface: COLORS.plum, text: COLORS.cream, accent: COLORS.fire, onAccent: COLORS.ink },
    skins: { panel, button, primaryButton: accent, fill: accent, track, thumb, focusRing },
  });
}

/** Text that can be read over any scenery. The font's pixels match the art's at size 8. */
export function outlinedText({ font }: Art, fontSize: number, color = COLORS.cream): TextPaint {
  return new TextPaint({ font, fontSize, color, outline: { color: COLORS.ink, width: 1 } });
}

/** As in "1:07.25". */
export function formatTime(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, '0')}`;
}
