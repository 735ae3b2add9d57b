import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startSite } from '../../support/site.mjs';

let site: Awaited<ReturnType<typeof startSite>>;
let page: Awaited<ReturnType<typeof site.open>>;
beforeAll(async () => {
  site = await startSite();
  page = await site.open({ hasTouch: true });
});
afterAll(() => site.close());

/** In the page: `start` shows a game of 200 × 100, stepped by hand, and `listen` logs a component's handlers. */
function prepare() {
  const log = [];
  const widgets = [];
  const tearDown = () => {
    for (const widget of widgets) widget.dispose();
    document.body.replaceChildren();
  };
  const listen = (component, ...names) => {
    for (const name of names) component[name] = (event) => log.push({ name, ...event, raw: undefined });
    return component;
  };
  const start = async (game, options) => {
    const parent = document.body.appendChild(document.createElement('div'));
    parent.style.cssText = 'width:200px;height:100px';
    const widget = new flamelet.GameWidget({ game, parent, autoStart: false, ...options });
    widgets.push(widget);
    await widget.ready;
    return Object.assign(window, { game, widget, box: parent }).widget;
  };
  const piece = (x, y) => new flamelet.PositionComponent({ position: { x, y }, size: { x: 20, y: 20 } });
  const TAPS = ['onTapDown', 'onTapUp', 'onTapCancel'];
  const DRAGS = ['onDragStart', 'onDragUpdate', 'onDragEnd', 'onDragCancel'];
  Object.assign(window, { log, tearDown, listen, start, piece, TAPS, DRAGS });
}

/** One page serves every test, since loading the engine from source is slow. */
async function open(setUp) {
  onTestFinished(async () => {
    await page.evaluate(() => tearDown());
    for (const key of ['w', 'a']) await page.keyboard.up(key);
    expect(page.errors.splice(0)).toEqual([]);
  });
  await page.evaluate(prepare);
  await page.evaluate(setUp);
  page.log = () => page.evaluate(() => log.splice(0));
  page.names = async () => (await page.log()).map(({ name, code }) => (code ? `${name} ${code}` : name));
  return page;
}

/** Fingers are [id, x, y]. `touchEnd` lists those that lift. */
async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  return async (type, ...points) => {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([id, x, y]) => ({ id, x, y })) });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
}

describe('mouse', () => {
  test('a click maps within 1 px under CSS size, transform, zoom, border, padding and scroll', async () => {
    const page = await open(() => start(listen(new flamelet.Game(), 'onTapDown')));
    // Each is: the parent's style, the canvas's style, and where the game's (150, 30) then is on the page.
    const cases = [
      ['', '', 150, 30],
      ['border:7px solid;padding:13px;margin:5px', '', 175, 55],
      ['transform:scale(2,3);transform-origin:0 0', '', 300, 90],
      ['transform:translate(300px,50px) rotate(90deg);transform-origin:0 0', '', 270, 200],
      ['zoom:1.5', '', 225, 45],
      ['zoom:2;padding:10px;transform:scale(0.5);transform-origin:0 0', '', 160, 40],
      ['', 'width:100px;height:50px', 75, 15],
      ['', 'border:4px solid;padding:6px;box-sizing:border-box', 10 + 180 * 0.75, 10 + 80 * 0.3],
      ['margin:1000px 0 2000px', '', 150, 130],
    ];
    for (const [outer, inner, x, y] of cases) {
      await page.evaluate(
        ([outer, inner]) => {
          window.plain ??= widget.canvas.style.cssText;
          box.style.cssText = `width:200px;height:100px;${outer}`;
          widget.canvas.style.cssText = plain + inner;
          scrollTo(0, 900);
        },
        [outer, inner],
      );
      await page.mouse.click(x, y);
      const [{ canvasPosition, localPosition }] = await page.log();
      expect(Math.hypot(canvasPosition.x - 150, canvasPosition.y - 30), outer + inner).toBeLessThan(1);
      expect(localPosition).toEqual(canvasPosition);
    }
  });

  test('at zoom 2 a 10 px drag has a local delta of 5, and continues outside the component and the canvas', async () => {
    const page = await open(async () => {
      const game = new flamelet.FlameGame();
      game.camera.viewfinder.zoom = 2;
      game.world.add(listen(piece(0, 0), ...DRAGS));
      await start(game);
    });
    await page.mouse.move(110, 60);
    await page.mouse.down();
    await page.mouse.move(120, 60);
    await page.mouse.move(500, 400);
    await page.mouse.up();
    expect(await page.log()).toMatchObject([
      { name: 'onDragStart', localPosition: { x: 5, y: 5 } },
      { name: 'onDragUpdate', localDelta: { x: 5, y: 0 }, canvasDelta: { x: 10, y: 0 } },
      { name: 'onDragUpdate', canvasPosition: { x: 500, y: 400 }, worldPosition: { x: 200, y: 175 } },
      { name: 'onDragEnd' },
    ]);
  });

  test('down, a move of zero, up is a tap; removal in mid-drag sends one cancel', async () => {
    const page = await open(() => start(new flamelet.Game({ children: [listen(piece(0, 0), ...TAPS, ...DRAGS)] })));
    await page.mouse.move(10, 10);
    await page.mouse.down();
    await page.mouse.move(10, 10);
    await page.mouse.up();
    expect(await page.names()).toEqual(['onTapDown', 'onTapUp']);

    await page.mouse.down();
    await page.mouse.move(30, 10);
    expect(await page.names()).toEqual(['onTapDown', 'onTapCancel', 'onDragStart', 'onDragUpdate']);
    await page.evaluate(() => [game.removeAll(), widget.step(0.01), widget.step(0.01)]);
    await page.mouse.move(40, 10);
    await page.mouse.up();
    expect(await page.names()).toEqual(['onDragCancel']);
  });

  test('double tap, long tap with no ticks, hover, and a second button while the first is down', async () => {
    const page = await open(() => {
      const names = ['onDoubleTapDown', 'onLongTapDown', 'onSecondaryTapDown', 'onSecondaryTapUp'];
      const child = listen(piece(0, 0), 'onHoverEnter', 'onHoverExit');
      return start(listen(new flamelet.Game({ children: [child] }), ...names));
    });
    await page.mouse.dblclick(100, 50);
    expect(await page.names()).toContain('onDoubleTapDown');
    await page.mouse.move(150, 50);
    await page.mouse.down();
    await page.waitForFunction(() => log.length > 0);
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await page.mouse.up();
    expect(await page.names()).toEqual(['onLongTapDown', 'onSecondaryTapDown', 'onSecondaryTapUp']);
    await page.mouse.move(10, 10);
    await page.mouse.move(400, 400);
    expect(await page.names()).toEqual(['onHoverEnter', 'onHoverExit']);
  });

  test('the page keeps the wheel, the arrow keys, the menu and touches until the game uses them', async () => {
    const page = await open(async () => {
      await start(new flamelet.Game());
      const own = log;
      for (const type of ['wheel', 'keydown', 'contextmenu']) {
        addEventListener(type, (event) => own.push({ name: `${type} ${event.defaultPrevented}` }), { passive: true });
      }
    });
    const tryAll = async () => {
      await page.mouse.click(50, 50, { button: 'right' });
      await page.keyboard.press('ArrowDown');
      await page.mouse.wheel(0, 30);
      await page.waitForFunction(() => log.at(-1).name.startsWith('wheel'));
      return [...(await page.names()), await page.evaluate(() => getComputedStyle(widget.canvas).touchAction)];
    };
    expect(await tryAll()).toEqual(['contextmenu false', 'keydown false', 'wheel false', 'auto']);
    await page.evaluate(() => {
      game.onSecondaryTapDown = () => {};
      game.onScroll = (event) => Object.assign(window, { scrolled: event.scrollDelta.y });
      game.keyboard.isPressed('ArrowDown');
    });
    expect(await tryAll()).toEqual(['contextmenu true', 'keydown true', 'wheel true', 'none']);
    expect(await page.evaluate(() => scrolled)).toBe(30);
  });
});

describe('first use in a running game', () => {
  /** Each request that the page makes from now until the test ends. */
  function watchRequests() {
    const requests = [];
    const note = (request) => requests.push(request.url());
    page.on('request', note);
    onTestFinished(() => void page.off('request', note));
    return requests;
  }

  test('a handler, an overlay and debug mode each work at once, with no request', async () => {
    const page = await open(() => start(new flamelet.Game({ children: [piece(10, 10)] }), { autoStart: true }));
    const requests = watchRequests();
    const seen = await page.evaluate(() => {
      const [child] = game.children;
      listen(child, 'onTapDown', 'onKeyDown');
      widget.canvas.dispatchEvent(new PointerEvent('pointerdown', { clientX: 15, clientY: 15 }));
      dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyW' }));
      game.overlays.addEntry('Menu', () => Object.assign(document.createElement('p'), { textContent: 'Menu' }));
      game.overlays.add('Menu');
      const before = widget.stats.quads;
      child.debugMode = true;
      widget.step(0);
      return [log.map(({ name }) => name), box.textContent, before, widget.stats.quads > 0];
    });
    expect(seen).toEqual([['onTapDown', 'onKeyDown'], 'Menu', 0, true]);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(requests).toEqual([]);
  });

  test('mousePosition knows of moves made before it was first read', async () => {
    const page = await open(() => start(new flamelet.Game(), { autoStart: true }));
    await page.mouse.move(70, 30);
    expect(await page.evaluate(() => game.mousePosition)).toEqual({ x: 70, y: 30 });
  });
});

test('a component’s cursor shows on the canvas, and the page’s own comes back', async () => {
  const page = await open(async () => {
    const children = ['grab', 'no such cursor'].map((cursor, i) => Object.assign(piece(20 * i, 0), { cursor }));
    await start(new flamelet.Game({ children }));
    widget.canvas.style.cursor = 'crosshair';
  });
  const cursors = [];
  for (const x of [10, 30, 10, 100, 10, 400]) {
    await page.mouse.move(x, 10);
    cursors.push(await page.evaluate(() => getComputedStyle(widget.canvas).cursor));
  }
  expect(cursors).toEqual(['grab', 'crosshair', 'grab', 'crosshair', 'grab', 'crosshair']);
});

describe('touch', () => {
  test('one finger holds a joystick while another presses a button, and neither reaches the game', async () => {
    const page = await open(() => {
      const game = listen(new flamelet.FlameGame(), ...TAPS, ...DRAGS, 'onScaleStart');
      window.stick = new flamelet.JoystickComponent({ size: { x: 80, y: 80 }, margin: { left: 10, bottom: 10 } });
      window.fire = new flamelet.ButtonComponent({ size: { x: 40, y: 40 }, margin: { right: 10, top: 30 } });
      game.camera.viewport.addAll([stick, fire]);
      return start(game);
    });
    const touch = await fingers(page);
    const state = () => page.evaluate(() => [stick.relativeDelta.x, stick.direction, fire.isPressed]);
    await touch('touchStart', [0, 50, 50]);
    await touch('touchMove', [0, 70, 50]);
    await touch('touchStart', [0, 70, 50], [1, 155, 50]);
    await touch('touchMove', [0, 70, 50], [1, 185, 50]);
    expect(await state()).toEqual([0.5, 'right', true]);
    await touch('touchEnd', [1, 185, 50]);
    expect(await state()).toEqual([0.5, 'right', false]);
    await touch('touchCancel');
    expect(await state()).toEqual([0, 'idle', false]);
    expect(await page.names()).toEqual([]);
  });

  test('a finger taps, and two fingers pinch and turn', async () => {
    const page = await open(() =>
      start(listen(new flamelet.Game(), 'onTapUp', 'onScaleStart', 'onScaleUpdate', 'onScaleEnd')),
    );
    await page.touchscreen.tap(30, 40);
    expect(await page.log()).toMatchObject([{ name: 'onTapUp', pointerType: 'touch', canvasPosition: { x: 30 } }]);
    const touch = await fingers(page);
    await touch('touchStart', [0, 100, 10], [1, 140, 10]);
    await touch('touchMove', [0, 100, 10], [1, 100, 90]);
    await touch('touchEnd');
    expect(await page.log()).toMatchObject([
      { name: 'onScaleStart', scale: 1, canvasPosition: { x: 120, y: 10 } },
      { name: 'onScaleUpdate', scale: 2, rotation: Math.PI / 2, canvasDelta: { x: -20, y: 40 } },
      { name: 'onScaleEnd' },
    ]);
  });
});

describe('keyboard', () => {
  const keyGame = () => start(listen(new flamelet.Game(), 'onKeyDown', 'onKeyUp'));

  test('blur, page hide and releasing Meta leave no key held, with one key-up for each', async () => {
    const page = await open(keyGame);
    // A headless page never loses the focus or hides, so those events are made up.
    const interruptions = [
      () => page.evaluate(() => dispatchEvent(new Event('blur'))),
      () => page.evaluate(() => dispatchEvent(new Event('pagehide'))),
      () => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange'))),
      () => page.evaluate(() => [widget.canvas.focus(), widget.canvas.blur()]),
      () => page.keyboard.press('Meta'),
    ];
    for (const interrupt of interruptions) {
      await page.keyboard.down('w');
      await page.keyboard.down('a');
      await interrupt();
      expect(await page.evaluate(() => [...game.keyboard.keysPressed])).toEqual([]);
      await page.keyboard.up('w');
      await page.keyboard.up('a');
      const names = (await page.names()).filter((name) => !name.includes('Meta'));
      expect(names).toEqual(['onKeyDown KeyW', 'onKeyDown KeyA', 'onKeyUp KeyW', 'onKeyUp KeyA']);
    }
  });

  test('a press and release between two frames is seen by one tick', async () => {
    const page = await open(keyGame);
    await page.keyboard.press('w');
    const seen = await page.evaluate(() => {
      const seen = [];
      game.update = () => seen.push(game.keyboard.isPressed('KeyW'));
      widget.step(0.01);
      widget.step(0.01);
      return seen;
    });
    expect(seen).toEqual([true, false]);
  });

  test('typing in an overlay’s text field, or pressing its button, does not drive the game', async () => {
    const page = await open(() => {
      const overlayBuilderMap = {};
      for (const tag of ['input', 'button']) overlayBuilderMap[tag] = () => document.createElement(tag);
      return start(listen(new flamelet.Game(), 'onKeyDown'), { overlayBuilderMap, initialActiveOverlays: ['input'] });
    });
    await page.click('input');
    await page.keyboard.type('w a');
    expect(await page.inputValue('input')).toBe('w a');
    await page.evaluate(() => game.overlays.add('button'));
    await page.focus('button');
    await page.keyboard.type(' d');
    await page.evaluate(() => game.overlays.clear());
    await page.keyboard.press('Space');
    expect(await page.names()).toEqual(['onKeyDown KeyD', 'onKeyDown Space']);
  });

  test.each([
    ['range', ['Escape', 'KeyW', 'Space']],
    ['radio', ['Escape', 'KeyW']],
    ['checkbox', ['Escape', 'KeyW', 'ArrowLeft']],
    ['reset', ['Escape', 'KeyW', 'ArrowLeft']],
    ['select', ['Escape']],
    ['number', []],
  ])('a focused %s in an overlay keeps its own keys and no others', async (type, expected) => {
    const page = await open(keyGame);
    await page.evaluate((type) => {
      const control = document.createElement(type === 'select' ? type : 'input');
      control.setAttribute('type', type);
      game.overlays.addEntry('Menu', () => control);
      game.overlays.add('Menu');
      control.focus();
    }, type);
    for (const key of ['Escape', 'w', 'ArrowLeft', 'Space']) await page.keyboard.press(key);
    const downs = (await page.log()).filter(({ name }) => name === 'onKeyDown');
    expect(downs.map(({ code }) => code)).toEqual(expected);
  });

  test('once a game is clicked, keys go to it alone, and a key resumes it from a pause', async () => {
    const page = await open(async () => {
      for (const name of ['first', 'second']) {
        const game = new flamelet.Game();
        game.onKeyDown = () => {
          game.paused = !game.paused;
          log.push({ name: `${name} ${game.paused}` });
        };
        await start(game, { autoStart: true });
      }
    });
    await page.mouse.click(50, 150);
    await page.keyboard.type('pp');
    await page.mouse.click(50, 50);
    await page.keyboard.type('p');
    expect(await page.names()).toEqual(['second true', 'second false', 'first true']);
  });

  test('a disposed game lets go of its keys and hears no more', async () => {
    const page = await open(keyGame);
    await page.keyboard.down('w');
    await page.evaluate(() => widget.dispose());
    await page.keyboard.press('a');
    expect(await page.names()).toEqual(['onKeyDown KeyW', 'onKeyUp KeyW']);
  });
});

test('clicks on an overlay do not reach the game; clicks beside it do', async () => {
  const page = await open(() => {
    const Menu = () => {
      const menu = document.createElement('div');
      menu.appendChild(document.createElement('div')).style.cssText = 'width:60px;height:40px';
      menu.onclick = () => log.push({ name: 'menu' });
      return menu;
    };
    return start(listen(new flamelet.Game(), 'onTapDown'), {
      overlayBuilderMap: { Menu },
      initialActiveOverlays: ['Menu'],
    });
  });
  await page.mouse.click(30, 20);
  await page.mouse.click(100, 20);
  await page.mouse.click(30, 70);
  expect(await page.names()).toEqual(['menu', 'onTapDown', 'onTapDown']);
});

test('a rebinding takes Space from the focused button that began it, with its repeats, and then Space is the game’s', async () => {
  const page = await open(async () => {
    const actions = new flamelet.InputActions({
      bindings: { jump: ['KeyJ'] },
      onActionDown: (name) => log.push({ name }),
    });
    const button = document.createElement('button');
    button.onclick = () => log.push({ name: 'click' }) && actions.rebind('jump');
    await start(new flamelet.Game({ children: [actions, new flamelet.DomComponent({ element: button })] }));
    document.body.style.height = '5000px';
    scrollTo(0, 0);
    button.focus();
  });
  await page.keyboard.press('Enter');
  await page.keyboard.down('Space');
  await page.keyboard.down('Space');
  await page.keyboard.up('Space');
  expect(await page.names()).toEqual(['click']);
  await page.evaluate(() => {
    widget.canvas.focus();
    addEventListener('keydown', (event) => log.push({ name: `kept ${event.defaultPrevented}` }), { once: true });
  });
  await page.keyboard.press('Space');
  expect(await page.names()).toEqual(['jump', 'kept true']);
  await page.evaluate(() => document.body.style.removeProperty('height'));
});

// Last, since a policy stays with its page.
test('an element follows its component under a policy that forbids inline styles', async () => {
  const page = await open(async () => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'none'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
    const element = Object.assign(document.createElement('div'), { id: 'tag', textContent: 'Ann' });
    await start(new flamelet.Game({ children: [new flamelet.DomComponent({ element, position: { x: 30, y: 40 } })] }));
  });
  const [outer, inner] = await Promise.all(['canvas', '#tag'].map((part) => page.locator(part).boundingBox()));
  expect([inner.x - outer.x, inner.y - outer.y, page.errors]).toEqual([30, 40, []]);
  await page.evaluate(() => document.body.setAttribute('style', 'color:red'));
  await expect.poll(() => page.errors.splice(0).join()).toContain('Content Security Policy');
});
