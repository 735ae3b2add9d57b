import { Anchor, AssetError, Component, FlameGame } from 'flamelet';
import { RiveComponent, RiveFile } from 'flamelet/rive';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filledShape, keyOf, writeRiv } from '../../support/riv-writer.mjs';
import { BUTTON, buttonFile } from '../../support/rive-fixtures.js';
import { difference, loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';

const [BLACK, RED, GREEN, BLUE] = [
  [0, 0, 0, 255],
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];

async function stage(options = {}, bytes = buttonFile(), loadOptions = {}) {
  const file = await RiveFile.fromBytes(bytes, loadOptions);
  onTestFinished(() => file.dispose());
  const game = new FlameGame();
  const errors = [];
  game.onError = (error) => errors.push(error);
  onTestFinished(() => expect(errors).toEqual([]));
  const rive = game.add(new RiveComponent({ file, ...options }));
  const widget = await show(game, { width: 100, height: 100 });
  const after = (dt, x, y) => {
    widget.step(dt);
    return pixelAt(pixelsOf(widget), x, y);
  };
  return { file, game, rive, widget, after };
}

test('it lists what the file has, takes the artboard’s size, and runs the first state machine', async () => {
  const { file, rive, after } = await stage();
  expect(file.artboardNames).toEqual(['button', 'plain']);
  expect(rive.animationNames).toEqual(['red', 'green', 'slide', 'right']);
  expect([rive.stateMachineName, rive.width, rive.height]).toEqual(['main', 100, 50]);
  expect(rive.inputs.map(({ name, type }) => `${name} ${type}`)).toEqual([
    'down boolean',
    'over boolean',
    'level number',
    'go trigger',
  ]);
  expect([after(0, 10, 10), after(0, 9, 10), after(0, 29, 29), after(0, 30, 29)]).toEqual([RED, BLACK, RED, BLACK]);
});

test('booleans, numbers and triggers drive the state machine, which reports its states', async () => {
  const { rive, after } = await stage();
  const states = [];
  after(0.1, 0, 0);
  rive.onStateChange = (name) => states.push(name);
  rive.setInput('down', true);
  expect(after(0.1, 20, 20)).toEqual(GREEN);
  rive.fire('go');
  after(0, 0, 0);
  expect([after(0.5, 41, 20), after(0, 39, 20)]).toEqual([GREEN, BLACK]);
  rive.setInput('level', 7);
  expect(after(0.01, 85, 20)).toEqual(GREEN);
  expect(states).toEqual(['green', 'slide', 'right']);
  expect([rive.getInput('down'), rive.getInput('level')]).toEqual([true, 7]);
});

test('an animation plays, completes once, and mixes into the next', async () => {
  const { rive, after } = await stage({ animationName: 'slide' });
  rive.onComplete = vi.fn();
  expect([after(0.5, 41, 20), after(0, 39, 20)]).toEqual([RED, BLACK]);
  expect(rive.onComplete).not.toHaveBeenCalled();
  expect([after(0.6, 85, 20), after(1, 85, 20)]).toEqual([RED, RED]);
  expect(rive.onComplete.mock.calls).toEqual([['slide']]);
  // Half-way from 80 to the 50 that the new run has reached.
  rive.playAnimation('slide', { mixSeconds: 1 });
  expect([after(0.5, 56, 20), after(0, 54, 20)]).toEqual([RED, BLACK]);
});

test('fit and alignment place the artboard, and components of one file play apart', async () => {
  const { game, file, rive, after } = await stage({ artboard: 'plain', size: { x: 100, y: 40 } });
  expect([after(0, 30, 0), after(0, 29, 0)]).toEqual([BLUE, BLACK]);
  rive.alignment = Anchor.centerRight;
  expect([after(0, 60, 0), after(0, 59, 0)]).toEqual([BLUE, BLACK]);
  rive.fit = 'cover';
  expect([after(0, 0, 39), after(0, 0, 40)]).toEqual([BLUE, BLACK]);
  const [a, b] = [0, 50].map((x) => game.add(new RiveComponent({ file, position: { x, y: 50 } })));
  b.setInput('down', true);
  after(0.1, 0, 0);
  expect([after(0.1, 20, 70), after(0, 70, 70), a.getInput('down')]).toEqual([RED, GREEN, false]);
});

test('a still picture is not uploaded again, and returns after a lost context', async () => {
  const { widget } = await stage();
  for (let i = 0; i < 3; i++) widget.step(1);
  expect(widget.stats.textureUploads).toBe(0);
  const before = pixelsOf(widget);
  await loseAndRestore(widget);
  widget.step(0);
  expect(difference(pixelsOf(widget), before).max).toBe(0);
});

test('a move to another parent keeps its state; a removal frees it, and it comes back afresh', async () => {
  const { game, file, rive, widget, after } = await stage();
  rive.setInput('down', true);
  after(0.1, 0, 0);
  game.add(new Component()).add(rive);
  widget.step(0);
  await Promise.resolve();
  expect(after(0.1, 20, 20)).toEqual(GREEN);
  rive.removeFromParent();
  widget.step(0);
  await Promise.resolve();
  expect([file.users.size, widget.stats.atlas.images]).toEqual([0, 0]);
  game.add(rive);
  expect(after(0.1, 20, 20)).toEqual(RED);
  file.dispose();
  expect(after(0.1, 20, 20)).toEqual(BLACK);
  expect(() => rive.fire('go')).toThrow('has been disposed');
});

test('disposal frees wasm memory', async () => {
  const shapes = Array.from({ length: 300 }, (_, i) => filledShape(1 + 4 * i, { width: 9, height: 9, color: -1 }));
  const bytes = writeRiv([BUTTON[0], ...shapes.flat(), ['stateMachine', { title: 'main' }]]);
  const { game, widget, file: first } = await stage();
  const heap = () => first.runtime.HEAPU8.length;
  const cycle = async () => {
    const file = await RiveFile.fromBytes(bytes);
    const rive = game.add(new RiveComponent({ file }));
    game.updateTree(0.1);
    rive.inputs;
    return () => {
      rive.dispose();
      file.dispose();
    };
  };
  // Without disposal, this many cycles use up the whole heap, so a leak of that order cannot hide in it.
  const start = heap();
  const kept = [];
  while (heap() === start) kept.push(await cycle());
  for (const free of kept) free();
  const grown = heap();
  for (let i = 0; i < 5 * kept.length; i++) (await cycle())();
  widget.step(0);
  expect(heap()).toBe(grown);
});

test('the default view model is bound, and its properties are inputs', async () => {
  const [shape, ...rest] = filledShape(1, { x: 10, y: 10, width: 20, height: 20, color: 0xffff0000 });
  const bytes = writeRiv([
    ['viewModel', { modelName: 'model' }],
    ['numberProperty', { modelName: 'left' }],
    ['viewModelInstance', { instanceOf: 0, name: 'default' }],
    ['numberValue', { modelProperty: 0, modelNumber: 40 }],
    ['artboard', { name: 'bound', artboardWidth: 100, artboardHeight: 50, viewModel: 0 }],
    shape,
    ['binding', { boundProperty: keyOf('x'), path: [0, 0] }],
    ...rest,
    ['stateMachine', { title: 'main' }],
  ]);
  const { rive, after } = await stage({}, bytes);
  expect(rive.inputs).toEqual([{ name: 'left', type: 'number' }]);
  expect([after(0.1, 40, 10), after(0, 10, 10)]).toEqual([RED, BLACK]);
  rive.setInput('left', 80);
  expect([after(0.1, 80, 10), after(0, 40, 10)]).toEqual([RED, BLACK]);
});

test('images are embedded or given by URL; a missing one warns, and a damaged one is an AssetError', async () => {
  const url = painted(20, 20, (context) => {
    context.fillStyle = 'blue';
    context.fillRect(0, 0, 20, 20);
  }).toDataURL();
  const png = new Uint8Array(await (await fetch(url)).arrayBuffer());
  const withImage = (contents) =>
    writeRiv([
      ['imageAsset', { assetName: 'tile', assetId: 1 }],
      ...(contents ? [['assetContents', { contents }]] : []),
      BUTTON[0],
      ['image', { parent: 0, asset: 0, x: 20, y: 20 }],
    ]);
  expect((await stage({}, withImage(png))).after(0, 20, 20)).toEqual(BLUE);
  expect((await stage({}, withImage(), { assets: { tile: url } })).after(0, 20, 20)).toEqual(BLUE);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect((await stage({}, withImage())).after(0, 20, 20)).toEqual(BLACK);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"tile"')]]);
  await expect(RiveFile.fromBytes(withImage(png.slice(0, 20)))).rejects.toThrow(AssetError);
});

test('a cut-off file loads what it has or is an AssetError, and spoils no later load', async () => {
  const bytes = buttonFile();
  let refused = 0;
  for (let length = 0; length < bytes.length; length += 7) {
    await RiveFile.fromBytes(bytes.slice(0, length), { url: 'cut.riv' }).then(
      (file) => file.dispose(),
      (error) => {
        expect(error).toBeInstanceOf(AssetError);
        expect(error.message).toContain('cut.riv');
        refused++;
      },
    );
  }
  expect(refused).toBeGreaterThan(bytes.length / 14);
  expect((await stage()).after(0, 20, 20)).toEqual(RED);
});

test('wrong names and values throw, showing the choices', async () => {
  const { file, rive } = await stage();
  expect(() => new RiveComponent({ file, artboard: 'x' })).toThrow('one of button, plain, but is "x"');
  expect(() => new RiveComponent({ file: Promise.resolve(file) })).toThrow('is an await missing?');
  expect(() => rive.playAnimation('x')).toThrow('one of red, green, slide, right');
  expect(() => rive.playStateMachine('x')).toThrow('one of main');
  expect(() => rive.setInput('go', 1)).toThrow('one of down, over, level, but is "go"');
  expect(() => rive.setInput('down', 1)).toThrow('must be a boolean, but is 1');
  expect(() => rive.setInput('level', Number.NaN)).toThrow('NaN');
  expect(() => rive.fire('down')).toThrow('one of go');
});
