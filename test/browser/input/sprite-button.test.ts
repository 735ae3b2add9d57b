import { Game, Sprite, SpriteButtonComponent } from 'flamelet';
import { expect, test } from 'vitest';
import { imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

test('a sprite button shows its second sprite while held, stretched over its size', async () => {
  const [button, buttonDown] = ['red', 'blue'].map((color) => new Sprite(imageOf(8, 8, color)));
  const component = new SpriteButtonComponent({ button, buttonDown });
  const widget = await show(new Game({ children: [component] }));
  expect(component.width).toBe(8);
  component.size = { x: 40, y: 40 };
  const { x, y } = widget.canvas.getBoundingClientRect();
  const colorAfter = (type) => {
    widget.canvas.dispatchEvent(new PointerEvent(type, { clientX: x + 30, clientY: y + 30 }));
    widget.step(0);
    return pixelAt(pixelsOf(widget), 30, 30);
  };
  expect(colorAfter('pointerdown')).toEqual([0, 0, 255, 255]);
  expect(colorAfter('pointerup')).toEqual([255, 0, 0, 255]);
});
