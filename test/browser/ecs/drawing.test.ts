import {
  Anchor,
  ColorFilter,
  Game,
  PackedSprite,
  Paint,
  Random,
  Sprite,
  TextPaint,
  SpriteComponent as TreeSprite,
  TextComponent as TreeText,
} from 'flamelet';
import { OxygenGame, SpriteComponent, SpriteSystem, TextComponent, TextSystem } from 'flamelet/ecs';
import { expect, test } from 'vitest';
import { difference, imageOf, loseAndRestore, pixelAt, pixelsOf, show } from '../../support/stage.js';

class OneByOne extends SpriteSystem {
  renderEntity(canvas, entity) {
    super.renderEntity(canvas, entity);
  }
}

async function picture(game) {
  const widget = await show(game);
  widget.step(0);
  return pixelsOf(widget);
}

test.each([SpriteSystem, OneByOne])(
  'entities have the pixels of sprite components, also after a lost context: %#',
  async (Drawer) => {
    const image = imageOf(8, 8, (context) => {
      context.fillStyle = 'red';
      context.fillRect(0, 0, 8, 8);
      context.fillStyle = 'lime';
      context.fillRect(0, 0, 5, 3);
    });
    const sprites = [
      new Sprite(image),
      new Sprite(image),
      new PackedSprite(image, { trim: { size: { x: 12, y: 9 }, offset: { x: 3, y: 0 } } }),
    ];
    const paints = [
      undefined,
      undefined,
      new Paint({ opacity: 0.5 }),
      new Paint({ colorFilter: ColorFilter.overlay('#0000ff80') }),
    ];
    const random = new Random(2);
    const [game, tree] = [new OxygenGame(), new Game()];
    game.world.registerSystem(new Drawer());
    for (let i = 0; i < 60; i++) {
      const look = { sprite: random.pick(sprites), paint: random.pick(paints) };
      const [flipH, flipV] = [random.nextBool(), random.nextBool()];
      const box = {
        position: { x: random.between(-15, 80), y: random.between(-15, 80) },
        size: { x: 16, y: 10 },
        angle: random.pick([0, 1, -2.5]),
        anchor: random.pick([Anchor.center, Anchor.topLeft, Anchor.bottomCenter]),
      };
      const entity = game.createEntity({ ...box, flipH, flipV }).add(SpriteComponent, look);
      const component = tree.add(new TreeSprite({ ...box, ...look }));
      if (flipH) component.flipHorizontallyAroundCenter();
      if (flipV) component.flipVerticallyAroundCenter();
      if (i % 7 > 0) continue;
      entity.dispose();
      component.removeFromParent();
    }
    const expected = await picture(tree);
    const widget = await show(game);
    widget.step(0);
    expect(difference(expected, await picture(new Game())).count).toBeGreaterThan(1000);
    expect(difference(pixelsOf(widget), expected).max).toBeLessThanOrEqual(1);
    await loseAndRestore(widget);
    widget.step(0);
    expect(difference(pixelsOf(widget), expected).max).toBeLessThanOrEqual(1);
  },
);

test('50,000 entities are one draw call, in order of creation', async () => {
  const game = new OxygenGame();
  const [red, blue] = ['red', 'blue'].map((color) => new Sprite(imageOf(1, 1, color)));
  game.world.registerSystem(new SpriteSystem());
  for (let i = 0; i < 50_000; i++) {
    game.createEntity({ position: { x: i % 50, y: 0 }, size: red.size }).add(SpriteComponent, i < 49_999 ? red : blue);
  }
  const widget = await show(game);
  widget.step(0);
  expect(widget.stats).toMatchObject({ drawCalls: 1, quads: 50_000 });
  expect([48, 49].map((x) => pixelAt(pixelsOf(widget), x, 0))).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
});

test('a text entity has the pixels of a text component, also after a change', async () => {
  const textRenderer = new TextPaint({ fontSize: 20, color: 'gold' });
  const place = { position: { x: 32, y: 32 }, anchor: Anchor.center };
  const game = new OxygenGame();
  game.world.registerSystem(new TextSystem());
  const label = game.createEntity(place).add(TextComponent, { text: '1', textRenderer }).get(TextComponent);
  const widget = await show(game);
  widget.step(0);
  const before = pixelsOf(widget);
  label.text = '250';
  widget.step(0);
  expect(difference(pixelsOf(widget), before).count).toBeGreaterThan(20);
  const expected = await picture(new Game({ children: [new TreeText({ ...place, text: '250', textRenderer })] }));
  expect(difference(pixelsOf(widget), expected).max).toBeLessThanOrEqual(1);
});
