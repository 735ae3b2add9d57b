import { type Images, Sprite, SpriteSheet, Vector2 } from 'flamelet';

export type Art = Awaited<ReturnType<typeof loadArt>>;

/** Every sprite and animation of the game. They hold no state, so all components share them. */
export async function loadArt(images: Images) {
  const [image, ring, ground] = await images.loadAll(
    ['sprites', 'ring', 'ground'].map((name) => `survivor/${name}.png`),
  );
  const sheet = new SpriteSheet({ image, srcSize: Vector2.all(96) });
  const row = (index: number) => Array.from({ length: sheet.columns }, (_, i) => sheet.getSprite(index, i));
  const [glow, bolt, ember, heart, wisp, fern, toadstools] = row(4);
  return {
    flame: sheet.createAnimation({ row: 0, stepTime: 0.07 }),
    moths: [0.045, 0.03, 0.08].map((stepTime, kind) => sheet.createAnimation({ row: 1 + kind, stepTime })),
    icons: row(5),
    ring: new Sprite(ring),
    tiles: new SpriteSheet({ image: ground, srcSize: Vector2.all(128) }),
    glow,
    bolt,
    ember,
    heart,
    wisp,
    fern,
    toadstools,
  };
}
