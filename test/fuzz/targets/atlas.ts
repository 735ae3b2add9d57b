import { decodeText } from '../../../src/assets/decode-text.js';
import { GameImage } from '../../../src/draw/images/game-image.js';
import { parseAtlas } from '../../../src/sprites/atlas/parse-atlas.js';
import { SpriteAtlas } from '../../../src/sprites/sprite-atlas.js';
import { FORMATS, hash, strip } from '../../support/atlas-formats.js';

const frames = [
  { name: 'walk', index: 1, x: 0, y: 0, w: 6, h: 4, rotated: true },
  { name: 'walk 2', x: 8, y: 0, w: 4, h: 4, left: 1, top: 2, fullW: 8, fullH: 8 },
];
const box = { x: 1, y: 1, w: 2, h: 2 };
const extra = { pivot: { x: 0.5, y: 1 }, scale9Borders: box, borders: { left: 1, top: 1, right: 1, bottom: 1 } };

export const asepriteSeed = hash('a.png', strip(['09', '10', 'last'], { duration: 100 }), {
  frameTags: [
    { name: 'a', from: 0, to: 2, direction: 'pingpong', repeat: '3' },
    { name: 'b', from: 1, to: 1, direction: 'reverse' },
  ],
  slices: [{ name: 's', keys: [{ frame: 1, bounds: box, center: box, pivot: { x: 1, y: 1 } }] }],
});

export default {
  seeds: [
    ...Object.values(FORMATS).map((write) => write('a.png', frames)),
    asepriteSeed,
    hash('a.png', strip(['a1', 'a2'], { extra }), { related_multi_packs: ['b.json'] }, { animations: { a: ['a2'] } }),
    'a.png\npma:true\nscale:0.5\nbox\nbounds:0,0,8,8\nsplit:1,1,2,2\nrotate:180\n\nb.png\nsize:8,8\nc\nbounds:1,1,2,2\n',
    '<TextureAtlas><SubTexture name="a01" x="0" y="0" width="4" height="4" pivotX="2" pivotY="1"/></TextureAtlas>',
  ],
  parse(bytes) {
    const text = decodeText(bytes);
    const image = new GameImage({ name: 'a.png', width: 64, height: 64, pixels: null });
    const atlas = SpriteAtlas.fromData(
      parseAtlas('fuzz', text).pages.map(() => image),
      text,
    );
    const sprites = [
      ...atlas.names.map((name) => atlas.sprite(name)),
      ...atlas.sliceNames.map((name) => atlas.slice(name).sprite),
    ];
    for (const name of ['', ...atlas.animationNames]) atlas.animation(name);
    for (const { size, region } of sprites) {
      const isSound = size.x > 0 && size.y > 0 && [size.x, size.y, ...(region.placement ?? [])].every(Number.isFinite);
      if (!isSound) throw new Error(`A sprite has the size ${size} and the placement ${region.placement}.`);
    }
  },
};
