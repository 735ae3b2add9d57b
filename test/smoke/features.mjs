import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertNear, BLACK, BLUE, LIME, RED } from './pixels.mjs';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/replay/${name}.json`, import.meta.url), 'utf8'));

/** Filters, lights, controls and the tools. */
export function testFeatures(page) {
  test('a blurred edge follows the normal distribution, and a shadow lies at its offset', async () => {
    const [edge, card] = await page.evaluate(async () => {
      const blurred = new F.SpriteComponent({ sprite: kit.stripes(64, 'white', 'black') });
      const card = new F.SpriteComponent({ sprite: kit.stripes(16, 'red'), position: { x: 90, y: 10 } });
      blurred.imageFilters = [new F.BlurFilter({ sigma: 4 })];
      card.imageFilters = [new F.DropShadowFilter({ offset: { x: 10, y: 24 }, sigma: 1, color: 'blue' })];
      const { at } = await kit.show([blurred, card]);
      return [[27, 31, 36].map((x) => at(x, 32)[0]), [at(98, 18), at(108, 42), at(92, 42)]];
    });
    // The pixels' centres are 1.125 and 0.125 sigmas inside the edge, and 1.125 outside.
    assertNear(edge, [0.87 * 255, 0.55 * 255, 0.13 * 255], 6);
    assertNear(card, [RED, BLUE, BLACK], 2);
  });

  test('a light adds to the ambient colour, but not behind a caster', async () => {
    const pixels = await page.evaluate(async () => {
      const crate = new F.PositionComponent({ position: { x: 40, y: 12 }, size: { x: 8, y: 12 } });
      crate.add(new F.ShadowCaster());
      const { game, widget, at } = await kit.show([
        new F.SpriteComponent({ sprite: kit.stripes(128, 'white') }),
        new F.PointLight({ position: { x: 10, y: 18 }, radius: 90, color: 'red', falloff: 0, castsShadows: true }),
        crate,
      ]);
      game.camera.lighting = new F.Lighting({ ambient: '#000080' });
      widget.step(0);
      return [at(70, 52), at(70, 18), at(120, 52)];
    });
    assertNear(pixels, [255, 0, 128, 0, 0, 128, 0, 0, 128], 2);
  });

  test('a round clip cuts its children within the batch', async () => {
    const [drawCalls, pixels] = await page.evaluate(async () => {
      const sprite = kit.stripes(64, 'lime');
      const clip = (x) =>
        F.ClipComponent.circle({
          position: { x, y: 0 },
          size: sprite.size,
          children: [new F.SpriteComponent({ sprite })],
        });
      const { widget, at } = await kit.show([clip(0), clip(64)]);
      return [widget.stats.drawCalls, [at(32, 3), at(4, 4), at(96, 60), at(124, 60)]];
    });
    assert.equal(drawCalls, 1);
    assertNear(pixels, [LIME, BLACK, LIME, BLACK], 0);
  });

  test('a button is laid out and clicked, and a field takes typing', async () => {
    await page.evaluate(async () => {
      const { Box, Button, TextField } = await kit.ui();
      window.presses = 0;
      window.field = new TextField({ accessibleName: 'Name', style: { height: 40 } });
      const button = new Button({ text: 'Go', style: { height: 40 }, onPressed: () => presses++ });
      window.shown = await kit.show(
        [new Box({ style: { width: 200, flexDirection: 'column' }, children: [button, field] })],
        {
          width: 200,
          height: 80,
          autoStart: true,
        },
      );
      await shown.game.ready();
      await kit.frames();
    });
    for (const y of [20, 60]) {
      await page.mouse.click(100, y);
      await page.evaluate('kit.frames()');
    }
    await page.keyboard.down('w');
    await page.keyboard.up('w');
    assert.deepEqual(await page.evaluate('kit.frames().then(() => [presses, field.value])'), [1, 'w']);
  });

  test('the inspector picks what is clicked', async () => {
    const button = await page.evaluate(async () => {
      const { Inspector } = await kit.inspector();
      window.target = new F.SpriteComponent({ sprite: kit.stripes(16, 'red'), position: { x: 40, y: 20 } });
      const { widget } = await kit.show([target], { width: 700, height: 300 });
      window.inspector = new Inspector({ widget });
      const buttons = (inspector.element.shadowRoot ?? inspector.element).querySelectorAll('button');
      return [...buttons]
        .find(({ textContent }) => textContent === 'Pick')
        .getBoundingClientRect()
        .toJSON();
    });
    await page.mouse.click(Math.round(button.x + 10), Math.round(button.y + 10));
    await page.mouse.click(48, 28);
    assert.equal(await page.evaluate('inspector.selected === target'), true);
  });

  test('a recording from Chromium replays to the same state', async () => {
    const state = await page.evaluate((recording) => kit.replayWitness(recording), fixture('version-1'));
    assert.deepEqual(JSON.parse(state), fixture('version-1.state'));
  });
}
