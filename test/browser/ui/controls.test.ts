import { FlameGame, NineTileBox, Sprite } from 'flamelet';
import { Box, Button, ProgressBar, Theme, Toggle } from 'flamelet/ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { settingsScreen } from '../../support/settings-screen.js';
import { box, imageOf, loseAndRestore, pixelAt, pixelsOf, show } from '../../support/stage.js';

async function showHud(component, options = {}) {
  const game = new FlameGame();
  game.camera.viewport.add(component);
  const widget = await show(game, { width: 120, height: 100, ...options });
  await game.ready();
  widget.step(1);
  const colorAt = (x, y) => pixelAt(pixelsOf(widget), x, y).slice(0, 3);
  return { widget, colorAt };
}
const column = (theme, ...children) => new Box({ theme, style: { flexDirection: 'column', width: 120 }, children });
const colors = { accent: 'red', track: 'blue', thumb: 'white', control: '#646464', focus: 'lime', surface: 'black' };

test.each([0, 1, 2])(
  '50 controls with %i scroll views take one draw call, and at most one more for each',
  async (views) => {
    const { widget } = await showHud(settingsScreen(views), { width: 800, height: 1100, pixelRatio: 0.25 });
    expect(widget.stats.drawCalls).toBeGreaterThan(0);
    expect(widget.stats.drawCalls).toBeLessThanOrEqual(1 + views);
  },
);

test('an idle screen leaves the page alone, and a disposed one leaves nothing on it', async () => {
  const { widget } = await showHud(settingsScreen(1));
  const stage = widget.canvas.parentElement;
  const observer = new MutationObserver(() => {});
  widget.step(1);
  observer.observe(stage, { subtree: true, attributes: true, childList: true, characterData: true });
  for (let i = 0; i < 3; i++) widget.step(1);
  expect(observer.takeRecords()).toEqual([]);
  widget.dispose();
  expect([...stage.children]).toEqual([widget.canvas]);
});

test('a button shows its focus ring, fades when disabled, and is round', async () => {
  const button = new Button();
  const { widget, colorAt } = await showHud(column(new Theme({ colors }), button));
  expect([colorAt(60, 20), colorAt(0, 0)]).toEqual([
    [100, 100, 100],
    [0, 0, 0],
  ]);
  button.focus();
  widget.step(1);
  expect([colorAt(60, 0), colorAt(60, 1), colorAt(0, 20)]).toEqual(Array(3).fill([0, 255, 0]));
  button.isEnabled = false;
  widget.step(1);
  expect(colorAt(60, 20)).toEqual([42, 42, 42]);
  expect(colorAt(60, 1)).toEqual([42, 42, 42]);
});

test('a toggle slides over in the theme’s time, and a bar fills its share', async () => {
  const toggle = new Toggle();
  const theme = new Theme({ colors, transitionDuration: 1 });
  const { widget, colorAt } = await showHud(column(theme, toggle, new ProgressBar({ value: 0.25 })));
  const switchColors = () => [16 + 2, 34, 56 - 6].map((x) => colorAt(x, 20).join());
  expect([colorAt(27, 45), colorAt(33, 45)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
  expect(switchColors()).toEqual(['255,255,255', '0,0,255', '0,0,255']);
  toggle.value = true;
  widget.step(0.5);
  expect(switchColors()).toEqual([
    expect.stringMatching(/^12[78],0,12[78]$/),
    '255,255,255',
    expect.stringMatching(/^12[78],0,12[78]$/),
  ]);
  widget.step(0.5);
  expect(switchColors()).toEqual(['255,0,0', '255,0,0', '255,255,255']);
});

test('a theme of nine-tile sprites can be swapped in live, with a picture for a state, and survives a lost context', async () => {
  const framed = (fill) => {
    const image = imageOf(12, 12, (context) => {
      Object.assign(context, { fillStyle: 'yellow' }).fillRect(0, 0, 12, 12);
      Object.assign(context, { fillStyle: fill }).fillRect(4, 4, 4, 4);
    });
    return new NineTileBox({ sprite: new Sprite(image) });
  };
  const menu = column(undefined, new Button(), new Button({ isEnabled: false }));
  const { widget, colorAt } = await showHud(menu);
  menu.theme = new Theme({ skins: { button: { normal: framed('blue'), disabled: framed('red') } } });
  widget.step(1);
  await loseAndRestore(widget);
  expect([colorAt(0, 0), colorAt(3, 20), colorAt(5, 20), colorAt(60, 60)].map(String)).toEqual([
    '255,255,0',
    '255,255,0',
    '0,0,255',
    '255,0,0',
  ]);
  expect(widget.stats.drawCalls).toBe(1);
});

test('of two games on a page, keys work only the menu that has the page’s focus, also in a shadow root', async () => {
  const toggles = [new Toggle({ autofocus: true }), new Toggle({ autofocus: true })];
  const parent = box(120, 100).attachShadow({ mode: 'open' }).appendChild(box(120, 100));
  await showHud(toggles[0]);
  const { widget } = await showHud(toggles[1], { parent });
  await userEvent.keyboard('{Enter}');
  expect(toggles.map(({ value }) => value)).toEqual([true, false]);
  widget.canvas.focus();
  await userEvent.keyboard('{Enter}');
  expect(toggles.map(({ value }) => value)).toEqual([true, true]);
});
