import { GLYPHS } from './font.mjs';
import { FIRE, INK, RED } from './palettes.mjs';
import { dither, Picture, shade } from './picture.mjs';

/** A box for nine-tile drawing, with cut corners. */
function bevel(fill, light, dark, edge = INK) {
  const rows = '.eeeeeee. ellllllle efffffffe efffffffe efffffffe efffffffe efffffffe eddddddde .eeeeeee.';
  return new Picture(9, 9).stamp(0, 0, rows, { e: edge, l: light, f: fill, d: dark });
}

function logo() {
  const letters = new Picture(176, 38);
  let left = 10;
  for (const letter of 'FOXFIRE') {
    const rows = GLYPHS[letter];
    const color = (x, y) => shade(FIRE, 3.9 - (y - 6) / 7.5 + 0.6 * (dither(x, y) - 0.5));
    for (const [y, row] of rows.entries())
      for (const [x, mark] of [...row].entries()) if (mark === '#') letters.box(left + 4 * x, 6 + 4 * y, 7, 6, color);
    left += 4 * rows[0].length + 6;
  }
  const picture = new Picture(176, 38).fill((x, y) => (letters.get(x, y - 2) || letters.get(x, y - 1)) && RED[0]);
  return picture.paste(letters, 0, 0).outline(INK).outline(INK);
}

function touchControls() {
  const white = { '#': '#fff3e0' };
  const disc = (radius, fill = '#1c142880') =>
    new Picture(48, 48).oval(24, 24, radius, radius, '#fff3e090').oval(24, 24, radius - 1, radius - 1, fill);
  const up =
    '.....##..... ....####.... ...######... ..########.. .##########. ############ ....####.... ....####.... ....####.... ....####....';
  return [
    disc(24).stamp(4, 21, '..# .## ### ### .## ..#', white).stamp(41, 21, '#.. ##. ### ### ##. #..', white),
    disc(10, '#fff3e060'),
    disc(22).stamp(18, 19, up, white),
    disc(21, '#ff8c37b0').stamp(18, 19, up, white),
    disc(10).box(20, 20, 3, 8, white['#']).box(25, 20, 3, 8, white['#']),
  ];
}

export function saveInterface() {
  const ring = '.#######. ##.....## #.......# #.......# #.......# #.......# #.......# ##.....## .#######.';
  const skins = [
    bevel('#271c3af0', '#4a3866', '#1f1630'),
    bevel('#4a3866', '#6f5690', '#35284d'),
    bevel(FIRE[1], FIRE[2], FIRE[0]),
    bevel('#1c1428', '#1c1428', '#35284d'),
    bevel('#fff3e0', '#ffffff', '#e0bfb0'),
    new Picture(9, 9).stamp(0, 0, ring, { '#': FIRE[3] }),
  ];
  Picture.sheet([skins], 9).save('images/foxfire/skins.png');
  Picture.sheet([touchControls()], 48).save('images/foxfire/touch.png');
  logo().save('images/foxfire/logo.png');
}
