import { Font, type Images, Sprite, SpriteSheet, Vector2 } from 'flamelet';

export type Art = Awaited<ReturnType<typeof loadArt>>;

/** Every sprite and animation that the levels share, and the font. */
export async function loadArt(images: Images, assets: string) {
  const [font, [sprites, skins, touch, gate, lift, logo, postcards]] = await Promise.all([
    Font.load(`${assets}fonts/foxfire.otf`),
    images.loadAll(['sprites.png', 'skins.png', 'touch.png', 'gate.png', 'lift.png', 'logo.png', 'postcards.png']),
  ]);
  const sheet = new SpriteSheet({ image: sprites, srcSize: Vector2.all(24) });
  return {
    font,
    fox: {
      idle: sheet.createAnimation({ row: 0, stepTime: 0.18 }),
      run: sheet.createAnimation({ row: 1, stepTime: 0.055 }),
      rise: sheet.createAnimation({ row: 2, stepTime: 1, to: 1 }),
      fall: sheet.createAnimation({ row: 2, stepTime: 1, from: 1, to: 2 }),
      cheer: sheet.createAnimation({ row: 2, stepTime: 0.2, from: 2, to: 4 }),
    },
    beetle: sheet.createAnimation({ row: 3, stepTime: 0.12, to: 4 }),
    gloom: sheet.createAnimation({ row: 4, stepTime: 0.1, to: 4 }),
    ember: sheet.createAnimation({ row: 5, stepTime: 0.1, to: 6 }),
    flame: sheet.createAnimation({ row: 6, stepTime: 0.08, to: 6 }),
    mushroom: {
      rest: sheet.createAnimation({ row: 7, stepTime: 1, to: 1 }),
      bounce: sheet.createAnimation({ row: 7, stepTime: 0.08, from: 1, to: 4, loop: false }),
    },
    lantern: sheet.getSprite(8, 0),
    crystal: sheet.getSprite(8, 1),
    square: sheet.getSprite(8, 2),
    gate: new Sprite(gate),
    lift: new Sprite(lift),
    logo: new Sprite(logo),
    postcards: new SpriteSheet({ image: postcards, srcSize: new Vector2(56, 28) }),
    skins: new SpriteSheet({ image: skins, srcSize: Vector2.all(9) }),
    touch: new SpriteSheet({ image: touch, srcSize: Vector2.all(48) }),
  };
}
