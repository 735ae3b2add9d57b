import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { startSite } from '../../support/site.mjs';

let site: Awaited<ReturnType<typeof startSite>>;
let page: Awaited<ReturnType<typeof site.open>>;
let devtools: Awaited<ReturnType<ReturnType<typeof page.context>['newCDPSession']>>;

// Everything here runs under a policy that forbids inline styles and scripts.
beforeAll(async () => {
  const policy =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self' data:; require-trusted-types-for 'script'";
  site = await startSite({ server: { headers: { 'Content-Security-Policy': policy } } });
  page = await site.open({ hasTouch: true }, 'test/page/ui/controls.html');
  devtools = await page.context().newCDPSession(page);
  page.errors.length = 0;
});
afterAll(() => site.close());
afterEach(() => expect(page.errors.splice(0).filter((error) => !error.includes('404'))).toEqual([]));

const settle = () => page.evaluate(() => window.settle());
const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};
/** A point of the game's canvas, on the page. */
const onPage = async (x: number, y: number): Promise<[number, number]> => {
  const box = await page.locator('canvas').boundingBox();
  return [box.x + x, box.y + y];
};

/** What a screen reader finds, in its order, from the browser's accessibility tree. */
async function spoken(): Promise<string[]> {
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  const STATES = ['checked', 'disabled', 'focused', 'modal'];
  const read = (id: string): string[] => {
    const {
      role,
      name,
      value,
      description,
      properties = [],
      ignored,
      childIds = [],
    } = nodes.find(({ nodeId }) => nodeId === id);
    if (ignored || /^(generic|none|RootWebArea|Canvas)$/.test(role.value)) return childIds.flatMap(read);
    const states = properties.filter((at) => STATES.includes(at.name) && `${at.value.value}` === 'true');
    const words = [role.value, `"${name.value}"`, value?.value, ...states.map((at) => at.name), description?.value];
    const line = words.filter((word) => word !== undefined).join(' ');
    return /group|dialog/.test(role.value) ? [line, ...childIds.flatMap(read).map((inner) => `  ${inner}`)] : [line];
  };
  return read(nodes[0].nodeId).slice(1, -1);
}
const focused = () =>
  page.evaluate(
    () => document.activeElement.ariaLabel ?? (document.activeElement.textContent || document.activeElement.localName),
  );
const trail = async (...keys: string[]) => {
  const stops = [];
  for (const key of keys) stops.push(await press(key).then(focused));
  return stops;
};

describe('a screen reader', () => {
  test('finds each control with its role, name and state, in reading order, with text kept as text', async () => {
    await page.evaluate(async () => {
      const { Panel, Label, Toggle, Slider, ProgressBar, TextField, Button } = ui;
      window.parts = [
        new Label({ text: '<img src=x onerror=alert(1)>' }),
        new Toggle({ label: 'Music', value: true, tooltip: 'Plays in menus too' }),
        new Slider({ label: 'Volume', max: 10, value: 4 }),
        new ProgressBar({ accessibleName: 'Health', value: 0.25 }),
        new TextField({ label: 'Name', value: 'Ann' }),
        new Button({ text: '<b>Save</b>', isEnabled: false }),
        new Button({ children: [new Label({ text: 'Slot' }), new Label({ text: '1' })] }),
        new Button({ text: 'Hidden', isVisible: false }),
      ];
      await show([new Panel({ accessibleName: 'Sound', children: parts })]);
    });
    expect(await spoken()).toEqual([
      'group "Sound"',
      '  StaticText "<img src=x onerror=alert(1)>"',
      '  switch "Music" checked Plays in menus too',
      '  slider "Volume" 4',
      '  progressbar "Health" 25',
      '  textbox "Name" Ann',
      '  button "<b>Save</b>" disabled',
      '  button "Slot 1"',
    ]);
    await page.evaluate(() => {
      const [label, toggle, slider, bar, field, save, slot] = parts;
      Object.assign(toggle, { value: false, label: 'Tunes', tooltip: '', priority: 1 }).focus();
      slider.value = 7;
      save.isEnabled = true;
      slot.firstChild(ui.Label).text = 'File';
      for (const part of [label, bar, field]) part.removeFromParent();
      return window.settle();
    });
    expect(await spoken()).toEqual([
      'group "Sound"',
      '  slider "Volume" 7',
      '  button "<b>Save</b>"',
      '  button "File 1"',
      '  switch "Tunes" focused',
    ]);
    await page.evaluate(() => window.settle(menu.removeFromParent()));
    expect(await page.locator('#game > div *').count()).toBe(1);
  });

  test('can press, switch and slide, and is shut in by a dialog', async () => {
    await page.evaluate(() => {
      const ask = async () =>
        log.push(
          await new ui.Dialog({ title: 'Quit', text: 'Sure?', actions: [{ text: 'Yes', value: 'yes' }] }).show(game),
        );
      const onChange = (value) => log.push(value);
      return show([
        new ui.Toggle({ label: 'Music', onChange }),
        new ui.Slider({ label: 'Volume', max: 10, step: 2, onChange }),
        new ui.Button({ text: 'Quit', onPressed: ask }),
      ]);
    });
    await page.getByRole('switch').dispatchEvent('click');
    await page.getByRole('slider').fill('6');
    await page.getByRole('button', { name: 'Quit' }).dispatchEvent('click');
    await settle();
    expect(await spoken()).toEqual([
      'dialog "Quit" modal Sure?',
      '  StaticText "Quit"',
      '  StaticText "Sure?"',
      '  button "Yes" focused',
    ]);
    expect(await trail('Tab', 'Shift+Tab', 'Enter')).toEqual(['Yes', 'Yes', 'Quit']);
    expect(await page.evaluate(() => log)).toEqual([true, 6, 'yes']);
  });

  test('finds a control where it is drawn, through a zoomed camera', async () => {
    await page.evaluate(async () => {
      await show([]);
      game.world.add(new ui.Button({ text: 'Far', position: { x: -50, y: 10 }, size: { x: 80, y: 30 } }));
      game.camera.viewfinder.zoom = 2;
      await window.settle();
    });
    const [x, y] = await onPage(100, 220);
    expect(await page.getByRole('button', { name: 'Far' }).boundingBox()).toEqual({ x, y, width: 160, height: 60 });
  });
});

describe('the keyboard', () => {
  test('Tab enters from the page, scrolls each control into view, and leaves either way', async () => {
    await page.evaluate(() => {
      const children = ['a', 'b', 'c'].map(
        (text) => new ui.Button({ text, isEnabled: text !== 'b', autofocus: text === 'a' }),
      );
      window.view = new ui.ScrollView({ style: { height: 50 }, children });
      return show([view]);
    });
    expect(await trail('Shift+Tab', 'Shift+Tab', 'Tab', 'Tab', 'Tab')).toEqual([
      'canvas',
      'Before',
      'canvas',
      'a',
      'c',
    ]);
    expect(await page.evaluate(() => view.scrollOffset.y)).toBe(70);
    expect(await trail('Tab')).toEqual(['After']);
    expect(await page.evaluate(() => ui.focusedControl(game))).toBe(null);
    expect(await trail('Shift+Tab')).toEqual(['c']);
  });

  test('stays with the game after a click on a HUD button', async () => {
    await page.evaluate(() => show([new ui.Button({ text: 'Bomb', onPressed: () => log.push('bomb') })]));
    await page.mouse.click(...(await onPage(50, 20)));
    await press('Space', 'ArrowDown');
    expect(await page.evaluate(() => [log, heard])).toEqual([['bomb'], ['Space', 'ArrowDown']]);
  });

  test('still works a menu after a click beside it, and a held Enter presses once', async () => {
    await page.evaluate(() => {
      const play = new ui.Button({
        text: 'Play',
        onPressed: () => log.push(Object.assign(menu, { isVisible: false }).isVisible),
      });
      return show([new ui.Button({ text: 'Load', autofocus: true }), play]);
    });
    await page.mouse.click(...(await onPage(350, 350)));
    await press('ArrowDown');
    for (let i = 0; i < 3; i++) await page.keyboard.down('Enter').then(settle);
    await page.keyboard.up('Enter');
    await press('Space');
    expect(await page.evaluate(() => [log, heard])).toEqual([[false], ['Space']]);
  });

  test('opens and answers a dialog while the game is paused', async () => {
    await page.evaluate(async () => {
      await show([]);
      game.paused = true;
      window.answer = new ui.Dialog({ actions: [{ text: 'No' }, { text: 'Go', value: 'go' }] }).show(game);
    });
    await page.getByRole('button', { name: 'No' }).waitFor();
    const isDrawn = () => {
      const context = new OffscreenCanvas(400, 400).getContext('2d');
      context.drawImage(widget.canvas, 0, 0);
      return context.getImageData(40, 200, 1, 1).data.join() === '28,33,48,255';
    };
    await expect.poll(() => page.evaluate(isDrawn)).toBe(true);
    await press('ArrowRight', 'Enter');
    expect(await page.evaluate(() => answer)).toBe('go');
    await expect.poll(() => page.evaluate(isDrawn)).toBe(false);
  });
});

describe('the page', () => {
  test('keeps its focus while the player types there, and gets it back from a dialog', async () => {
    await page.evaluate(async () => {
      document.body.appendChild(document.createElement('textarea')).focus();
      await show([new ui.Button({ text: 'Play', autofocus: true })]);
    });
    expect(await focused()).toBe('textarea');
    await page.evaluate(async () => {
      document.querySelector('textarea').remove();
      await show([]);
      document.querySelector('button').focus();
      window.field = new ui.TextField({ label: 'Name', onSubmit: (name) => dialog.close(name) });
      window.dialog = new ui.Dialog({ children: [field] });
      window.answer = dialog.show(game);
      await window.settle();
    });
    await page.keyboard.type('Bo\n');
    expect([await page.evaluate(() => answer), await focused()]).toEqual(['Bo', 'Before']);
  });

  test('has no listener left after games with controls are disposed', async () => {
    const countListeners = async (expression: string) => {
      const { result } = await devtools.send('Runtime.evaluate', { expression });
      return (await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners.length;
    };
    const counts = () => Promise.all(['window', 'document'].map(countListeners));
    await page.evaluate(() => widget.dispose());
    const before = await counts();
    await page.evaluate(async () => {
      await show([new ui.TextField({ tooltip: 'Hint', autofocus: true })]);
      new ui.Dialog().show(game);
      await window.settle();
      new ui.Dialog().show(game);
      widget.dispose();
    });
    expect(await counts()).toEqual(before);
  });
});

describe('a text field', () => {
  const showField = (value = '') =>
    page.evaluate((text) => {
      window.field = new ui.TextField({
        label: 'Name',
        value: text,
        maxLength: 12,
        onSubmit: (entered) => log.push(entered),
      });
      return show([field, new ui.Button({ text: 'Next' })]);
    }, value);

  test('takes typing, selection and paste from the game, and gives the keys back on Escape', async () => {
    await showField();
    await page.touchscreen.tap(...(await onPage(20, 20)));
    await page.keyboard.type('w a');
    await press('Shift+Home', 'ControlOrMeta+c', 'End', ...Array(4).fill('ControlOrMeta+v'), 'Enter', 'Escape', 'w');
    expect(await page.evaluate(() => [log, heard, field.isFocused])).toEqual([['w aw aw aw a'], ['KeyW'], false]);
  });

  test('lets an input method compose, whose Enter and arrows are its own', async () => {
    await showField();
    await page.evaluate(() => field.focus());
    await devtools.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    await settle();
    for (const key of ['ArrowDown', 'Enter']) {
      await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code: key, windowsVirtualKeyCode: 229 });
    }
    await devtools.send('Input.insertText', { text: '日本' });
    expect(await page.evaluate(() => [field.value, field.isFocused, log, heard])).toEqual(['日本', true, [], []]);
    expect(await trail('ArrowDown')).toEqual(['Next']);
  });

  test('puts the caret where the mouse first clicks', async () => {
    await showField('old');
    const { x, y } = await page.getByRole('textbox').boundingBox();
    const start = [x + 6, y + 20] as const;
    await page.mouse.move(...start);
    await settle();
    await page.mouse.click(...start);
    await page.keyboard.type('g');
    expect(await page.evaluate(() => field.value)).toBe('gold');
  });
});
