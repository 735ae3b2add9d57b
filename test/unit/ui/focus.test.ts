import { Component, FlameGame, Route, RouterComponent } from 'flamelet';
import { Box, Button, Dialog, Label, ListView, ScrollView, Slider, Theme } from 'flamelet/ui';
import { describe, expect, test, vi } from 'vitest';
import { plugPad } from '../../support/fake-pad.js';
import { runMenu } from '../../support/menu.js';
import { at } from '../../support/pointing.js';

const buttons = (names: string, options = {}) =>
  [...names].map((text, i) => new Button({ text, ...(i === 0 ? options : {}), style: { flexGrow: 1 } }));
/** The focus after each key. */
const trail = (ui, ...codes) => codes.map((code) => ui.press(code) ?? ui.focused() ?? '-').join('');

test('with nothing focused the game gets every key, also after a click on a button', async () => {
  const ui = await runMenu(buttons('ab'));
  ui.tap(at(20, 20));
  ui.press('ArrowDown', 'Space', 'Enter', 'Escape');
  expect([ui.heard, ui.focused()]).toEqual([['ArrowDown', 'Space', 'Enter', 'Escape'], null]);
});

test('the focus keeps only its own keys from the game, polled or handled', async () => {
  const ui = await runMenu(buttons('ab', { autofocus: true }));
  for (const code of ['ArrowDown', 'Space', 'KeyW', 'Escape']) ui.keyDown(code);
  expect([ui.heard, [...ui.game.keyboard.keysPressed]]).toEqual(Array(2).fill(['KeyW', 'Escape']));
});

test('Tab goes in reading order both ways, and leaves at the end', async () => {
  const all = buttons('abc');
  const ui = await runMenu(all);
  expect(trail(ui, 'Tab', 'Tab', 'Tab', 'Tab')).toBe('abc-');
  all[0].priority = 1;
  await ui.settle();
  ui.keyDown('ShiftLeft');
  expect(trail(ui, 'Tab', 'Tab', 'Tab', 'Tab')).toBe('acb-');
});

test('Escape gives the keys back from a HUD button', async () => {
  const ui = await runMenu(buttons('a'));
  expect(trail(ui, 'Tab', 'Escape')).toBe('a-');
});

test('arrows go by place, not by order, and stop at the edge', async () => {
  const row = (children, flexDirection = 'row') => new Box({ style: { flexDirection }, children });
  const ui = await runMenu([
    row(buttons('abc', { autofocus: true })),
    row(buttons('fed'), 'row-reverse'),
    ...buttons('g'),
  ]);
  const [up, down, left, right] = ['Up', 'Down', 'Left', 'Right'].map((name) => `Arrow${name}`);
  expect(trail(ui, up, right, right, right, down, left, down, left, up, left, up)).toBe('abccfeggeda');
});

test('hidden, faded, disabled, deaf and off-screen controls are skipped', async () => {
  const all = buttons('abcdefgh', { autofocus: true });
  const ui = await runMenu(all);
  all[1].isVisible = false;
  all[2].isEnabled = false;
  all[3].treeOpacity = 0;
  all[4].ignoreEvents = true;
  all[5].style.display = 'none';
  all[6].style.left = -1000;
  await ui.settle();
  expect(trail(ui, 'ArrowDown', 'ArrowUp', 'Tab')).toBe('hah');
});

test('a slider takes left and right, and lets up and down go on', async () => {
  const slider = new Slider({ label: 's', autofocus: true });
  const ui = await runMenu([slider, ...buttons('a')]);
  expect([trail(ui, 'ArrowRight', 'ArrowDown', 'ArrowUp'), slider.value]).toEqual(['sas', 0.05]);
});

test('in a menu, a tap moves the focus, and a control that goes hands it to its neighbour', async () => {
  const all = buttons('abcd', { autofocus: true });
  const ui = await runMenu(all);
  ui.tap(at(20, 140));
  expect(ui.focused()).toBe('d');
  all[3].isEnabled = false;
  await ui.settle();
  expect(ui.focused()).toBe('c');
  all[2].removeFromParent();
  await ui.settle();
  expect(ui.focused()).toBe('b');
});

test('focus() before mounting waits, and onFocus and onBlur alternate', async () => {
  const log = [];
  const [first, second] = buttons('ab', { onFocus: () => log.push('focus'), onBlur: () => log.push('blur') });
  first.focus();
  await runMenu([first, second]);
  first.focus();
  second.focus();
  second.blur();
  expect([log, second.isFocused]).toEqual([['focus', 'blur'], false]);
});

test('a covered route loses the focus, and gets it back where it was', async () => {
  const screen = (names: string) => () => new Box({ children: buttons(names, { autofocus: true }) });
  const routes = { title: new Route(screen('abc')), pause: new Route(screen('x'), { transparent: true }) };
  const router = new RouterComponent({ initialRoute: 'title', routes });
  const ui = await runMenu([]);
  ui.game.add(router);
  await ui.settle();
  expect(trail(ui, 'ArrowRight')).toBe('b');
  router.pushNamed('pause');
  await ui.settle(1);
  expect(trail(ui, 'ArrowRight', 'ArrowRight')).toBe('xx');
  router.pop();
  await ui.settle(1);
  expect(ui.focused()).toBe('b');
});

test('arrows walk a long list past the rows that were built, and do not fall out of it between frames', async () => {
  const itemBuilder = (index: number) => new Button({ text: `${index}` });
  const list = new ListView({ itemCount: 100_000, itemExtent: 40, itemBuilder, style: { height: 120 } });
  const ui = await runMenu([...buttons('a', { autofocus: true }), list, ...buttons('z')]);
  await ui.settle();
  for (let i = 0; i < 21; i++) {
    ui.press('ArrowDown');
    await ui.settle();
  }
  expect([ui.focused(), list.scrollOffset.y]).toEqual(['20', 21 * 40 + 8 - 120]);
  expect(trail(ui, ...Array(4).fill('ArrowDown'))).not.toContain('z');
});

test('arrows scroll a view that holds only text', async () => {
  const terms = new ScrollView({ style: { height: 100 }, children: [new Label({ text: 'term\n'.repeat(50) })] });
  const ui = await runMenu([]);
  new Dialog({ children: [terms] }).show(ui.game);
  await ui.settle();
  ui.press('ArrowDown', 'ArrowDown', 'ArrowUp');
  expect([ui.focused(), terms.scrollOffset.y]).toEqual(['OK', 40]);
});

describe('a dialog', () => {
  const question = (options = {}) =>
    new Dialog({
      title: 'Quit?',
      actions: [
        { text: 'n', value: false },
        { text: 'y', value: true },
      ],
      ...options,
    });

  test('holds the focus, resolves to its answer, and gives the focus back', async () => {
    const ui = await runMenu(buttons('ab', { autofocus: true }));
    ui.press('ArrowDown');
    const answer = question().show(ui.menu);
    await ui.settle();
    expect([ui.focused(), trail(ui, 'Tab', 'Tab', 'ArrowUp', 'ArrowRight')]).toEqual(['n', 'ynny']);
    ui.press('Enter');
    expect(await answer).toBe(true);
    await ui.settle();
    expect([ui.focused(), ui.game.children.length]).toEqual(['b', 2]);
  });

  test('keeps pointers and keys from what is behind it, even before it is drawn', async () => {
    const dialog = question();
    const onPressed = vi.fn(() => void dialog.show(ui.game));
    const game = Object.assign(new FlameGame(), { onTapDown: vi.fn(), onScroll: vi.fn() });
    const ui = await runMenu(buttons('a', { onPressed, autofocus: true }), { game });
    ui.keyDown('KeyD');
    ui.tap(at(20, 20));
    ui.tap(at(20, 20));
    ui.press('Enter');
    await ui.settle();
    ui.tap(at(20, 20));
    ui.tap(at(700, 500));
    ui.scroll(at(700, 500), at(0, 10));
    dialog.onKeyDown = vi.fn();
    ui.press('KeyY', 'Escape');
    expect([onPressed, game.onTapDown, game.onScroll, dialog.onKeyDown].map((fn) => fn.mock.calls.length)).toEqual([
      1, 0, 0, 1,
    ]);
    expect([ui.heard, game.keyboard.keysPressed.size, dialog.isOpen]).toEqual([['KeyD'], 0, false]);
  });

  test('over another closes first, and one that is not dismissible stays', async () => {
    const ui = await runMenu([]);
    const [under, over] = [question({ isDismissible: false }), new Dialog({ text: 'Sure?' })];
    under.show(ui.game);
    await ui.settle();
    ui.press('Tab');
    const answer = over.show(under);
    await ui.settle();
    expect([ui.focused(), trail(ui, 'Escape', 'Escape'), await answer, under.isOpen]).toEqual([
      'OK',
      'yy',
      undefined,
      true,
    ]);
  });

  test('can be shown again at once, in the theme of its source', async () => {
    const ui = await runMenu([]);
    const dialog = question();
    const first = dialog.show(ui.menu);
    await ui.settle();
    dialog.close(true);
    const second = dialog.show(ui.menu);
    ui.menu.theme = new Theme({ controlHeight: 20 });
    await ui.settle();
    await ui.settle();
    expect([await first, dialog.isOpen, dialog.width, ui.focused()]).toEqual([true, true, 200, 'n']);
    ui.press('Enter');
    expect(await second).toBe(false);
  });

  test('never leaves its caller waiting: not when its source goes, nor when the game does', async () => {
    const ui = await runMenu([]);
    const first = question().show(ui.menu);
    ui.menu.removeFromParent();
    await ui.settle();
    const second = question().show(ui.game);
    await ui.settle();
    ui.dispose();
    expect(await Promise.all([first, second])).toEqual([undefined, undefined]);
  });

  test('says how it is to be opened', async () => {
    expect(() => question().show(new Component())).toThrow('Component is not in a running game');
    const game = Object.assign(new FlameGame(), { onError: vi.fn() });
    await runMenu([question()], { game });
    expect(game.onError.mock.calls[0][0].message).toContain('dialog.show(game)');
  });
});

describe('a gamepad', () => {
  const [A, B, DOWN] = [0, 1, 13];

  test('moves the focus by d-pad and stick, and repeats a held direction after a wait', async () => {
    const ui = await runMenu(buttons('abcdef', { autofocus: true }));
    const pad = plugPad();
    const stepBy = (...times: number[]) => times.map((seconds) => ui.step(seconds) ?? ui.focused()).join('');
    stepBy(0.3);
    pad.press(DOWN);
    expect(stepBy(0.01, 0.3, 0.11, 0.05, 0.05)).toBe('bbccd');
    pad.press(DOWN, 0);
    expect([-0.7, -0.5, -0.7, 0, -0.7].map((y) => pad.push(1, y) ?? stepBy(0.01)).join('')).toBe('ccccb');
  });

  test('presses with A once, not with the A that opened the menu, and closes a dialog with B', async () => {
    const dialog = new Dialog();
    const onPressed = vi.fn(() => void dialog.show(ui.game));
    const [button] = buttons('a', { onPressed });
    const ui = await runMenu([button]);
    const pad = plugPad();
    const hold = (index: number, value: number) => {
      pad.press(index, value);
      for (let i = 0; i < 3; i++) ui.step(0.5);
      return [onPressed.mock.calls.length, dialog.isOpen];
    };
    expect(hold(A, 1)).toEqual([0, false]);
    button.focus();
    expect([hold(A, 1), hold(A, 0), hold(A, 1), hold(A, 0), hold(B, 1)]).toEqual([
      [0, false],
      [0, false],
      [1, true],
      [1, true],
      [1, false],
    ]);
  });
});
