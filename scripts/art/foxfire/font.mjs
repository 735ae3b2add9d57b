import opentype from 'opentype.js';
import { saveAsset } from './picture.mjs';

/** Rows from the top. Six stand above the baseline. Small letters share the capitals' shapes. */
export const GLYPHS = Object.fromEntries(
  `A .##. #..# #..# #### #..# #..#|B ###. #..# ###. #..# #..# ###.|C .### #... #... #... #... .###
  D ###. #..# #..# #..# #..# ###.|E #### #... ###. #... #... ####|F #### #... ###. #... #... #...
  G .### #... #.## #..# #..# .###|H #..# #..# #### #..# #..# #..#|I ### .#. .#. .#. .#. ###
  J ...# ...# ...# ...# #..# .##.|K #..# #.#. ##.. #.#. #..# #..#|L #... #... #... #... #... ####
  M #...# ##.## #.#.# #...# #...# #...#|N #..# ##.# #.## #..# #..# #..#|O .##. #..# #..# #..# #..# .##.
  P ###. #..# #..# ###. #... #...|Q .##. #..# #..# #..# #.#. .#.#|R ###. #..# #..# ###. #..# #..#
  S .### #... .##. ...# ...# ###.|T ##### ..#.. ..#.. ..#.. ..#.. ..#..|U #..# #..# #..# #..# #..# .##.
  V #...# #...# #...# .#.#. .#.#. ..#..|W #...# #...# #...# #.#.# ##.## #...#|X #...# .#.#. ..#.. ..#.. .#.#. #...#
  Y #...# #...# .#.#. ..#.. ..#.. ..#..|Z #### ...# ..#. .#.. #... ####|0 .##. #..# #.## ##.# #..# .##.
  1 ..#. .##. ..#. ..#. ..#. .###|2 .##. #..# ...# .##. #... ####|3 ###. ...# .##. ...# ...# ###.
  4 #..# #..# #..# #### ...# ...#|5 #### #... ###. ...# ...# ###.|6 .##. #... ###. #..# #..# .##.
  7 #### ...# ..#. .#.. .#.. .#..|8 .##. #..# .##. #..# #..# .##.|9 .##. #..# #..# .### ...# .##.
  . . . . . . #|, .. .. .. .. .. .# #.|: . . # . . #|; .. .. .# .. .. .# #.|! # # # # . #|' # #|’ # #
  ? ###. ...# .##. .#.. .... .#..|- ... ... ... ###|+ ... ... .#. ### .#.|= ... ... ### ... ###
  / ..# ..# .#. .#. #.. #..|\\ #.. #.. .#. .#. ..# ..#|[ ## #. #. #. #. ##|] ## .# .# .# .# ##
  % ##..# ##.#. ..#.. ..#.. .#.## #..##|… ..... ..... ..... ..... ..... #.#.#`
    .split(/\||\n/)
    .map((entry) => entry.trim().split(' '))
    .map(([letter, ...rows]) => [letter, rows]),
);

/** Font units in a pixel. The em is 8 pixels. */
const PIXEL = 128;

/** Follows the edges between set and clear pixels, so that no seam shows between neighbours. */
function outlineOf(rows) {
  const isSet = (x, y) => rows[y]?.[x] === '#';
  const edges = rows.flatMap((row, y) =>
    [...row].flatMap((_, x) =>
      [
        !isSet(x - 1, y) && [x, y, x, y + 1],
        !isSet(x, y + 1) && [x, y + 1, x + 1, y + 1],
        !isSet(x + 1, y) && [x + 1, y + 1, x + 1, y],
        !isSet(x, y - 1) && [x + 1, y, x, y],
      ].filter((edge) => edge && isSet(x, y)),
    ),
  );
  const path = new opentype.Path();
  while (edges.length > 0) {
    let [x, y] = edges[0];
    path.moveTo(x * PIXEL, (6 - y) * PIXEL);
    for (let next = 0; next >= 0; next = edges.findIndex((edge) => edge[0] === x && edge[1] === y)) {
      [, , x, y] = edges.splice(next, 1)[0];
      path.lineTo(x * PIXEL, (6 - y) * PIXEL);
    }
    path.close();
  }
  return path;
}

export function saveFont() {
  const glyph = (name, unicodes, rows) =>
    new opentype.Glyph({
      name,
      unicode: unicodes[0],
      unicodes,
      advanceWidth: (rows[0].length + 1) * PIXEL,
      path: outlineOf(rows),
    });
  const letters = Object.entries({ ' ': ['..'], ...GLYPHS }).map(([letter, rows]) => {
    const codes = [...new Set([letter, letter.toLowerCase()])].map((each) => each.codePointAt(0));
    return glyph(`u${codes[0].toString(16).padStart(4, '0')}`, codes, rows);
  });
  const font = new opentype.Font({
    familyName: 'Foxfire',
    styleName: 'Regular',
    unitsPerEm: 8 * PIXEL,
    ascender: 8 * PIXEL,
    descender: -2 * PIXEL,
    createdTimestamp: 1,
    glyphs: [glyph('.notdef', [], GLYPHS['?']), ...letters],
  });
  saveAsset('fonts/foxfire.otf', Buffer.from(font.toArrayBuffer()));
}
