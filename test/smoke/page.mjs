import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, RED } from './pixels.mjs';

/** Resizing and input. */
export function testPage(page) {
  const showPaused = () =>
    page.evaluate(async () => {
      window.shown = await kit.show([new F.SpriteComponent({ sprite: kit.stripes(256, 'red') })]);
      shown.game.paused = true;
    });
  const readCorner = () =>
    page.evaluate(async () => {
      await kit.frames();
      const { width, height } = shown.widget.canvas;
      return [width, height, shown.at(width - 1, height - 1)];
    });

  test('a paused game follows its container', async () => {
    await showPaused();
    await page.evaluate('shown.parent.style.width = "201px"');
    assert.deepEqual(await readCorner(), [201, 64, RED]);
  });

  test('a paused game follows the pixel ratio', {
    skip: !page.setViewport && 'the driver cannot change it',
  }, async () => {
    await showPaused();
    await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 2 });
    const zoomed = await readCorner();
    await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 1 });
    assert.deepEqual(zoomed, [256, 128, RED]);
  });

  /** Shows a game that is one pad, which logs its input in `window.log`. */
  const showPad = (style) =>
    page.evaluate(async (style) => {
      window.log = [];
      const pad = new F.PositionComponent({ size: { x: 128, y: 64 } });
      pad.onTapDown = ({ localPosition }) => log.push([localPosition.x, localPosition.y]);
      pad.onDragUpdate = ({ localDelta }) => log.push([localDelta.x, localDelta.y]);
      window.shown = await kit.show([pad]);
      Object.assign(shown.parent.style, style);
      await kit.frames();
    }, style);

  for (const [style, x, y] of [
    [{}, 40, 20],
    [{ zoom: '2' }, 80, 40],
    [{ zoom: '1.5', padding: '10px', border: '2px solid' }, 78, 48],
    [{ transform: 'scale(2)', transformOrigin: '0 0' }, 80, 40],
    [{ transform: 'rotate(180deg)', zoom: '2' }, 176, 88],
  ]) {
    test(`a click maps within 1 px under ${JSON.stringify(style)}`, async () => {
      await showPad(style);
      await page.mouse.click(x, y);
      assertNear(await page.evaluate('log'), [40, 20], 1);
    });
  }

  test('a drag goes on outside the canvas, and keys are held and let go', async () => {
    await showPad({});
    await page.mouse.move(40, 20);
    await page.mouse.down();
    await page.mouse.move(100, 20);
    await page.mouse.move(300, 120);
    await page.mouse.up();
    const [, ...deltas] = await page.evaluate('log');
    const sum = (axis) => deltas.reduce((total, delta) => total + delta[axis], 0);
    assertNear([sum(0), sum(1)], [260, 100], 1);
    const isPressed = () => page.evaluate('shown.game.keyboard.isPressed("KeyW")');
    await page.keyboard.down('w');
    assert.equal(await isPressed(), true);
    await page.keyboard.up('w');
    await page.evaluate('shown.widget.step(0)');
    assert.equal(await isPressed(), false);
  });
}
