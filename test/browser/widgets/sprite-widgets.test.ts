import { Images, PackedSprite, Sprite, SpriteAnimation, SpriteAnimationWidget, SpriteWidget } from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { box, frames, imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

const [RED, LIME, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 0, 0],
];
const solid = (color) => new Sprite(imageOf(8, 8, color));
const blink = (loop) => SpriteAnimation.spriteList([solid('red'), solid('lime')], { stepTime: 0.05, loop });
const colorOf = ({ element }, x = 1, y = 1) => pixelAt(pixelsOf(element), x, y);

function kept(widget) {
  onTestFinished(() => widget.dispose());
  return widget;
}

test('a trimmed, turned sprite of raw pixels is upright and in its place', () => {
  const image = new Images().add('raw', { width: 1, height: 2, data: [...RED, ...LIME] });
  const sprite = new PackedSprite(image, {
    rotation: 'clockwise',
    trim: { size: { x: 4, y: 2 }, offset: { x: 1, y: 1 } },
  });
  const widget = kept(new SpriteWidget({ sprite, size: { x: 40, y: 40 }, filter: 'pixelated', label: 'Key' }));
  expect([5, 15, 25, 35].map((x) => colorOf(widget, x, 25))).toEqual([CLEAR, RED, LIME, CLEAR]);
  expect([colorOf(widget, 15, 15), widget.element.ariaLabel]).toEqual([CLEAR, 'Key']);
});

test('a sprite cut from a sheet shows none of its neighbours', () => {
  const sheet = new ImageData(new Uint8ClampedArray([...RED, ...LIME]), 2);
  const image = imageOf(2, 1, (context) => context.putImageData(sheet, 0, 0));
  const widget = kept(
    new SpriteWidget({ sprite: new Sprite(image, { srcSize: { x: 1, y: 1 } }), size: { x: 9, y: 9 } }),
  );
  expect(colorOf(widget, 8, 4)).toEqual(RED);
});

test('it follows its CSS size and its sprite', async () => {
  const widget = kept(new SpriteWidget({ sprite: solid('red'), parent: box(99, 99) }));
  expect(widget.element.clientWidth).toBe(8);
  Object.assign(widget.element.style, { width: '50px', height: '50px' });
  await frames();
  expect(colorOf(widget, 49, 49)).toEqual(RED);
  widget.sprite = solid('lime');
  expect(colorOf(widget, 49, 49)).toEqual(LIME);
});

test('a hundred widgets use no WebGL context', async () => {
  const game = await show();
  const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext');
  onTestFinished(() => getContext.mockRestore());
  const [parent, animation] = [box(400, 400), blink(true)];
  const widgets = Array.from({ length: 100 }, () => kept(new SpriteAnimationWidget({ animation, parent })));
  expect(colorOf(widgets[99])).toEqual(RED);
  expect(new Set(getContext.mock.calls.map(([kind]) => kind))).toEqual(new Set(['2d']));
  expect(game.canvas.getContext('webgl2').isContextLost()).toBe(false);
});

test('an animation plays to its end once, and can start again', async () => {
  const onComplete = vi.fn();
  const widget = kept(new SpriteAnimationWidget({ animation: blink(false), parent: box(9, 9), onComplete }));
  await vi.waitFor(() => expect(onComplete).toHaveBeenCalledTimes(1), 20_000);
  expect(colorOf(widget)).toEqual(LIME);
  widget.restart();
  expect(colorOf(widget)).toEqual(RED);
});

test.each([
  ['paused', (widget) => Object.assign(widget, { playing: false })],
  ['taken off the page', (widget) => widget.element.remove()],
  ['disposed', (widget) => widget.dispose()],
])('an animation that is %s stops its clock', async (_, stop) => {
  const widget = kept(new SpriteAnimationWidget({ animation: blink(true), parent: box(9, 9) }));
  await vi.waitUntil(() => widget.animationTicker.elapsed > 0, 20_000);
  stop(widget);
  await frames();
  const { elapsed } = widget.animationTicker;
  await frames(3);
  expect(widget.animationTicker.elapsed).toBe(elapsed);
});
