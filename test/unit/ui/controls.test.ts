import { CameraComponent, type Color, FlameGame, Vector2 } from 'flamelet';
import {
  Box,
  Button,
  Label,
  Panel,
  ProgressBar,
  Slider,
  setTheme,
  TextField,
  Theme,
  Toggle,
  Tooltip,
} from 'flamelet/ui';
import { describe, expect, test, vi } from 'vitest';
import { runMenu } from '../../support/menu.js';
import { at, finger, piece } from '../../support/pointing.js';

describe('a button', () => {
  test('is pressed by a tap that ends on it, and not by one that ends elsewhere', async () => {
    const onPressed = vi.fn();
    const ui = await runMenu([new Button({ text: 'Play', onPressed })]);
    ui.pointerDown(at(20, 20));
    expect(onPressed).toHaveBeenCalledTimes(0);
    ui.pointerUp(at(20, 300));
    expect(onPressed).toHaveBeenCalledTimes(0);
    ui.tap(at(20, 20));
    expect(onPressed).toHaveBeenCalledTimes(1);
  });

  test('keeps a slipping click from a game that pans, and counts two fingers as one press', async () => {
    const [onPressed, onDragStart] = [vi.fn(), vi.fn()];
    const game = Object.assign(new FlameGame(), { onDragStart });
    const ui = await runMenu([new Button({ text: 'Play', onPressed })], { game });
    ui.pointerDown(at(20, 20));
    ui.pointerMove(at(40, 22));
    ui.pointerUp(at(40, 22));
    for (const id of [2, 3]) ui.pointerDown(at(20 * id, 20), finger(id));
    for (const id of [2, 3]) ui.pointerUp(at(20 * id, 20), finger(id));
    expect([onPressed.mock.calls.length, onDragStart.mock.calls.length]).toEqual([2, 0]);
  });

  test('that is disabled in mid-press is not pressed, and still hides the game behind it', async () => {
    const [onPressed, onTapDown] = [vi.fn(), vi.fn()];
    const button = new Button({ text: 'Play', onPressed });
    const ui = await runMenu([button], { game: Object.assign(new FlameGame(), { onTapDown }) });
    ui.pointerDown(at(20, 20));
    button.isEnabled = false;
    ui.pointerUp(at(20, 20));
    ui.tap(at(20, 20));
    expect([onPressed.mock.calls, onTapDown.mock.calls, button.isPressed]).toEqual([[], [], false]);
  });

  test('can remove itself when pressed, and works again when added back', async () => {
    const onPressed = vi.fn(() => button.removeFromParent());
    const button = new Button({ text: 'Once', autofocus: true, onPressed });
    const ui = await runMenu([button]);
    ui.press('Enter');
    await ui.settle();
    ui.press('Enter');
    expect([onPressed.mock.calls.length, ui.heard]).toEqual([1, ['Enter']]);
    ui.menu.add(button);
    await ui.settle();
    ui.press('Space');
    expect(onPressed).toHaveBeenCalledTimes(2);
  });

  test('hands an exception of its callback to onError', async () => {
    const game = Object.assign(new FlameGame(), { onError: vi.fn() });
    const fail = () => {
      throw new Error('no save');
    };
    const ui = await runMenu([new Button({ autofocus: true, onPressed: fail })], { game });
    ui.press('Enter');
    expect(game.onError.mock.calls).toMatchObject([[{ message: 'no save' }, { phase: 'input' }]]);
  });

  test('takes the size that it is given, also below the theme’s height', async () => {
    const button = new Button({ text: 'x', size: at(24, 24) });
    await runMenu([button]);
    expect(button.size).toEqual(new Vector2(24, 24));
  });
});

test('a panel keeps taps from the game, but not from a button that it is in', async () => {
  const [onTapDown, onPressed] = [vi.fn(), vi.fn()];
  const card = new Button({ onPressed, children: [new Panel({ style: { flex: 1, height: 50 } })] });
  const game = Object.assign(new FlameGame(), { onTapDown });
  const ui = await runMenu([new Panel({ style: { height: 100 } }), card], { game });
  ui.tap(at(150, 50));
  ui.tap(at(150, 125));
  expect([onTapDown.mock.calls.length, onPressed.mock.calls.length]).toEqual([0, 1]);
});

test('a toggle switches by its label too, and tells only of the player’s changes', async () => {
  const onChange = vi.fn();
  const toggle = new Toggle({ label: 'Music', onChange });
  const ui = await runMenu([toggle]);
  ui.tap(at(20, 20));
  toggle.value = false;
  toggle.focus();
  ui.press('Space', 'Enter');
  expect(onChange.mock.calls.flat()).toEqual([true, true, false]);
});

describe('a slider', () => {
  // With no label its track runs from 12 to 288, and the thumb's middle from 22 to 278.
  test('follows a drag beyond its ends, and ends the change once', async () => {
    const [onChange, onChangeEnd] = [vi.fn(), vi.fn()];
    const ui = await runMenu([new Slider({ max: 256, step: 1, onChange, onChangeEnd })]);
    ui.pointerDown(at(122, 20));
    for (const x of [150, 700, 800, -50]) ui.pointerMove(at(x, 200));
    await Promise.resolve();
    ui.pointerUp(at(-50, 200));
    expect([onChange.mock.calls.flat(), onChangeEnd.mock.calls.flat()]).toEqual([[100, 128, 256, 0], [0]]);
  });

  test('follows the pointer in a zoomed and turned world', async () => {
    const slider = new Slider({ max: 256, step: 1, style: { width: 300 } });
    const ui = await runMenu([]);
    ui.game.world.add(slider);
    Object.assign(ui.game.camera.viewfinder, { zoom: 0.5, angle: 1 });
    await ui.settle();
    ui.tap(ui.game.camera.localToGlobal(at(22 + 77, 20)), finger(1));
    expect(slider.value).toBe(77);
  });

  test('is not moved by a tap on its label', async () => {
    const slider = new Slider({ label: 'Volume', value: 0.5 });
    (await runMenu([slider])).tap(at(20, 20));
    expect(slider.value).toBe(0.5);
  });

  test('steps by exact decimals, from min, and reaches a max that is off its steps', async () => {
    const onChange = vi.fn();
    const ui = await runMenu([new Slider({ min: -0.1, max: 0.35, step: 0.1, autofocus: true, onChange })]);
    ui.press(...Array(6).fill('ArrowRight'), 'ArrowLeft', 'Home', 'End');
    expect(onChange.mock.calls.flat()).toEqual([0, 0.1, 0.2, 0.3, 0.35, 0.3, -0.1, 0.35]);
  });

  test('brings an assigned value into range, silently', () => {
    const slider = new Slider({ min: 10, max: 20, step: 5, value: 99, onChange: () => expect.unreachable() });
    expect(slider.value).toBe(20);
    slider.value = 13;
    expect(slider.value).toBe(15);
  });
});

test('a text field works with no page, and submits on Enter', async () => {
  const onSubmit = vi.fn();
  const field = new TextField({ value: 'two\nlines', autofocus: true, onSubmit });
  (await runMenu([field])).press('Enter');
  expect(onSubmit.mock.calls).toEqual([['twolines']]);
});

test.each([
  [() => new Slider({ min: 5, max: 5 }), 'max must be above min, which is 5, but is 5'],
  [() => new Slider({ value: Number.NaN }), 'value must be a finite number, but is NaN'],
  [() => new Slider({ step: -1 }), 'step must be a number of 0 or more, but is -1'],
  [() => new Toggle({ value: 'false' as never }), 'true or false, but is "false"'],
  [() => new ProgressBar({ value: 0 / 0 }), 'a finite number, but is NaN'],
  [() => new Button({ onPressed: 'play' as never }), 'onPressed must be a function, but is "play"'],
  [() => new TextField({ type: 'date' as never }), 'type must be one of text, password'],
  [() => new Theme({ colors: { acent: 'red' } as never }), /must be one of surface, accent.*but is "acent"/],
  [() => new Theme({ skins: { button: 'button.png' as never } }), 'skins.button must be a NineTileBox'],
  [() => new Box({ theme: {} as never }), 'theme must be a Theme'],
])('bad settings are refused with their value: %#', (make, message) => {
  expect(make).toThrow(message);
});

describe('a theme', () => {
  test('reaches controls that are already showing, but not those under a theme of their own', async () => {
    const [outer, inner] = [new Button({ text: 'a' }), new Button({ text: 'b' })];
    const ui = await runMenu([outer, new Box({ theme: new Theme({ controlHeight: 30 }), children: [inner] })]);
    setTheme(ui.game, new Theme({ controlHeight: 64 }));
    await ui.settle();
    expect([outer.height, inner.height]).toEqual([64, 30]);
    setTheme(ui.game, null);
    await ui.settle();
    expect(outer.height).toBe(40);
  });

  // The formula and the limits are WCAG 2's.
  const luminance = ({ r, g, b }: Color) =>
    [r, g, b]
      .map((channel) => channel / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
      .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
  const contrast = (a: Color, b: Color) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));

  test.each([
    {},
    { surface: 'white', accent: '#2457d6' },
    { surface: '#f4ecd8', accent: '#8a3b12' },
    { surface: 'black' },
  ])('has enough contrast, from %o', (given) => {
    const { text, mutedText, surface, control, field, accent, onAccent, track, focus } = new Theme({ colors: given })
      .colors;
    const texts = [
      [text, surface],
      [text, control],
      [mutedText, surface],
      [mutedText, field],
      [onAccent, accent],
    ];
    for (const [ink, paper] of texts) expect(contrast(ink, paper)).toBeGreaterThanOrEqual(4.5);
    for (const part of [track, accent, focus]) expect(contrast(part, surface)).toBeGreaterThanOrEqual(3);
  });
});

describe('a tooltip', () => {
  const bubbleOf = (game) => game.children.at(-1).firstChild(Box);

  test('shows after its delay of real time, inside the canvas, and goes with a press', async () => {
    const button = new Button({ text: 'Save', tooltip: 'Writes the game to a slot' });
    const ui = await runMenu([button], { style: { width: 60 } });
    const tooltip = button.firstChild(Tooltip);
    ui.game.timeScale = 0.1;
    ui.pointerMove(at(20, 20));
    await ui.settle(0.04);
    expect(tooltip.isShowing).toBe(false);
    await ui.settle(0.02);
    await ui.settle();
    const bubble = bubbleOf(ui.game);
    expect([bubble.firstChild(Label).text, bubble.x, bubble.y]).toEqual([button.tooltip, 4, 48]);
    ui.tap(at(20, 20));
    await ui.settle(1);
    expect(tooltip.isShowing).toBe(false);
  });

  test('works on any component, under a held finger, and leaves its taps alone', async () => {
    const onTapUp = vi.fn();
    const tooltip = new Tooltip({ text: 'A sword' });
    const ui = await runMenu([piece({ onTapUp }, { children: [tooltip] })]);
    ui.pointerDown(at(20, 20), finger(1));
    await ui.settle(0.4);
    await ui.settle();
    expect(tooltip.isShowing).toBe(true);
    ui.pointerUp(at(20, 20), finger(1));
    await ui.settle();
    expect([tooltip.isShowing, onTapUp.mock.calls.length]).toEqual([false, 1]);
  });

  test('shows for the focus, in the HUD’s units, and leaves nothing when its parent goes', async () => {
    const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 400, height: 300 }) });
    const button = new Button({ text: 'Save', autofocus: true, tooltip: 'Hint' });
    const ui = await runMenu([button], { game });
    await ui.settle(1);
    await ui.settle();
    expect([bubbleOf(game).y, bubbleOf(game).absoluteScale.x]).toEqual([48, 2]);
    button.removeFromParent();
    await ui.settle();
    expect(game.children).toHaveLength(2);
  });
});
