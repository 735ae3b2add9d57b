import {
  CameraComponent,
  CircleComponent,
  Component,
  FlameGame,
  OpacityEffect,
  Paint,
  PositionComponent,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  StaticLayer,
  TextComponent,
  TextureLayer,
  TreeOpacityEffect,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y = x) => new Vector2(x, y);
const white = (more = {}) => new SpriteComponent({ sprite: new Sprite(imageOf(4, 4, 'white')), size: v(16), ...more });
const grey = (widget, x = 40, y = 40) => pixelAt(pixelsOf(widget), x, y)[0];
const near = (value) => expect.closeTo(value, -0.6);

async function stage(...children) {
  const game = new FlameGame();
  game.world.addAll(children);
  const widget = await show(game);
  widget.step(0);
  return { game, widget };
}

test('it multiplies through descendants and with their paints, and reaches no sibling', async () => {
  const inner = new Component({ treeOpacity: 0.5, children: [white({ paint: new Paint({ opacity: 0.5 }) })] });
  const many = Array.from({ length: 8 }, (_, i) => white({ position: v(4 * i - 32, -32), size: v(4) }));
  many[3].treeOpacity = 0.25;
  const { widget } = await stage(new Component({ treeOpacity: 0.8, children: [inner] }), ...many);
  expect(grey(widget)).toEqual(near(51));
  expect([2, 3, 4].map((i) => grey(widget, 4 * i + 2, 2))).toEqual([255, near(64), 255]);
});

test('52 cards that fade with their children take one draw call, and no paint is changed', async () => {
  const paint = new Paint({ color: 'white' });
  const sprite = new Sprite(imageOf(4, 4, 'red'));
  const cards = Array.from({ length: 52 }, (_, i) => {
    const children = [
      new SpriteComponent({ sprite, size: v(2) }),
      new CircleComponent({ radius: 1, paint }),
      new TextComponent({ text: `${i}`, scale: v(0.05) }),
      TreeOpacityEffect.fadeOut({ duration: 0.1 + i / 520 }),
    ];
    return new RectangleComponent({ position: v((i % 8) * 8 - 32, (i >> 3) * 8 - 32), size: v(7), paint, children });
  });
  const { widget } = await stage(...cards);
  widget.step(0.05);
  expect(widget.stats.drawCalls).toBe(1);
  expect(grey(widget, 5, 5)).toEqual(near(128));
  expect(paint.opacity).toBe(1);
  for (let i = 0; i < 4; i++) widget.step(0.05);
  expect(widget.stats.quads).toBe(0);
});

test.each([
  ['a static layer', (children) => new StaticLayer({ children })],
  ['a texture layer', (children) => new TextureLayer({ size: v(16), children })],
])('it fades %s from above, on it and inside it, once each', async (_, layerOf) => {
  const layer = layerOf([white({ treeOpacity: 0.8 })]);
  const parent = new PositionComponent({ treeOpacity: 0.5, children: [layer] });
  const { widget } = await stage(parent);
  expect(grey(widget)).toEqual(near(102));
  layer.treeOpacity = 0.5;
  widget.step(0);
  expect(grey(widget)).toEqual(near(51));
  parent.treeOpacity = layer.treeOpacity = 1;
  widget.step(0);
  expect(grey(widget)).toEqual(near(204));
});

test('a world and a camera fade, and another camera on that world does not', async () => {
  const { game, widget } = await stage(white());
  const other = game.add(new CameraComponent({ world: game.world }));
  other.viewfinder.position = v(32);
  game.world.treeOpacity = game.camera.treeOpacity = 0.5;
  await game.ready();
  widget.step(0);
  expect([grey(widget), grey(widget, 8, 8)]).toEqual([near(64), near(128)]);
});

test('additive light fades too, and what is faded away can fade back in', async () => {
  const glow = white({ paint: new Paint({ blendMode: 'additive' }), treeOpacity: 0 });
  const { widget } = await stage(glow);
  expect(grey(widget)).toBe(0);
  glow.add(TreeOpacityEffect.fadeIn({ duration: 0.1 }));
  widget.step(0.05);
  expect(grey(widget)).toEqual(near(128));
});

test('an OpacityEffect on a group names the effect to use', async () => {
  const { game, widget } = await stage();
  const errors = [];
  game.onError = ({ message }) => errors.push(message);
  game.world.add(new Component({ children: [OpacityEffect.fadeOut({ duration: 1 })] }));
  widget.step(0.01);
  expect(errors).toEqual([expect.stringContaining('use a TreeOpacityEffect')]);
});

test('a value that is no number is refused, and one out of range is held in it', () => {
  expect(() => new Component({ treeOpacity: Number.NaN })).toThrow('treeOpacity must be a finite number, but is NaN');
  expect(() => TreeOpacityEffect.to(2, { duration: 1 })).toThrow('from 0 to 1');
  expect(new Component({ treeOpacity: 3 }).treeOpacity).toBe(1);
});
