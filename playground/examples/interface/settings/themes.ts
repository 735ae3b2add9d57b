import { type Images, NineTileBox, Sprite } from 'flamelet';
import { Theme } from 'flamelet/ui';

export function createThemes(images: Images): Record<string, Theme> {
  /** A bevelled tile of 12 × 12 pixels. A game would load these from its sprite sheet. */
  const tile = (fill: string, light: string, dark: string) => {
    const picture = Object.assign(document.createElement('canvas'), { width: 12, height: 12 });
    const context = picture.getContext('2d') as CanvasRenderingContext2D;
    const box = (fillStyle: string, left: number, top: number, width: number, height: number) =>
      Object.assign(context, { fillStyle }).fillRect(left, top, width, height);
    box('#1c120c', 2, 0, 8, 12);
    box('#1c120c', 0, 2, 12, 8);
    box(dark, 2, 2, 8, 8);
    box(light, 2, 2, 8, 2);
    box(fill, 2, 4, 8, 4);
    return new NineTileBox({ sprite: new Sprite(images.add(`tile ${fill} ${light}`, picture)) });
  };
  const gold = tile('#f0b43c', '#ffe08a', '#b97a1e');
  const hollow = tile('#2a1b12', '#1c120c', '#5c3d27');
  return {
    Night: new Theme(),
    Day: new Theme({ colors: { surface: '#fafbfe', accent: '#2f5fe0' } }),
    Wood: new Theme({
      radius: 0,
      colors: { surface: '#43291a', text: '#fff1d6', accent: '#f0b43c' },
      skins: {
        panel: tile('#43291a', '#7a5234', '#301d12'),
        button: { normal: tile('#80522e', '#ad7a48', '#5a381e'), pressed: tile('#6a4325', '#4a2d18', '#80522e') },
        primaryButton: gold,
        field: hollow,
        track: hollow,
        fill: gold,
        thumb: tile('#fff1d6', '#ffffff', '#c9b088'),
      },
    }),
  };
}
