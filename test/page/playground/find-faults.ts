import type { Expected } from './expectations.js';

/** Runs in the page, so it uses nothing else of this file. Gives a line for each way in which `game` falls short. */
export async function findFaults(expected: Expected): Promise<string[]> {
  const { game, widget } = window;
  const { parts = {}, text = [], html = [], art = [], colors = [], seconds = 0.5 } = expected;
  /** Fewer pixels than this could be chance. */
  const FEW = 8;
  const faults: string[] = [];
  const check = (isRight: boolean, fault: string) => isRight || faults.push(fault);

  const pixelsOf = (source): Uint32Array => {
    const context = new OffscreenCanvas(source.width, source.height).getContext('2d', { willReadFrequently: true });
    context.drawImage(source, 0, 0);
    return new Uint32Array(context.getImageData(0, 0, source.width, source.height).data.buffer);
  };
  const draw = () => {
    widget.step(0);
    return pixelsOf(widget.canvas);
  };
  const count = (pixels: Uint32Array, test: (pixel: number, i: number) => boolean) => {
    let found = 0;
    for (let i = 0; i < pixels.length; i++) if (test(pixels[i], i)) found++;
    return found;
  };
  const play = (time: number) => {
    for (let i = 0; i < 10 * time; i++) game.updateTree(0.1);
  };

  let frames = 0;
  const stopCounting = widget._onFrame.listen(() => frames++);
  await new Promise(requestAnimationFrame);
  stopCounting();
  check(expected.isPaused || (frames > 0 && !game.paused && game.timeScale > 0), 'the loop does not run');
  game.paused = true;
  await game.ready();
  play(seconds);
  await game.ready();
  const picture = draw();

  const { drawCalls, quads } = widget.stats;
  check(drawCalls === (expected.drawCalls ?? drawCalls), `it takes ${drawCalls} draw calls`);
  check(quads >= (expected.quads ?? 1), `only ${quads} quads are drawn`);
  check(new Set(picture).size > 4, 'the picture has fewer than five colours');

  // What differs between two draws, as a video may, is no evidence.
  const again = Object.keys(parts).length + text.length > 0 ? draw() : picture;
  const pixelsOwedTo = (components) => {
    for (const component of components) component.isVisible = false;
    const without = draw();
    for (const component of components) component.isVisible = true;
    return count(without, (pixel, i) => pixel !== picture[i] && picture[i] === again[i]);
  };
  const visible = game.descendants().filter((component) => component.isVisible);
  const isA = (object, name: string) =>
    !!object && (object.constructor.name === name || isA(Object.getPrototypeOf(object), name));
  for (const [name, least] of Object.entries(parts)) {
    const found = visible.filter((component) => component.name === name || isA(component, name));
    // A few must each show, and many must show together.
    const groups = found.length <= 4 && least > 1 ? found.map((one) => [one]) : [found];
    const shown = groups.filter((group) => pixelsOwedTo(group) >= FEW).flat().length;
    check(shown >= least, `${shown} of ${least} ${name} can be seen`);
  }
  for (const words of text) {
    const found = visible.filter((component) => typeof component.text === 'string' && component.text.includes(words));
    // A button's own background is not its text.
    const innermost = found.filter((one) => !found.some((other) => other.parent === one));
    check(pixelsOwedTo(innermost) >= FEW * words.length, `the text "${words}" cannot be seen`);
  }

  const stage = document.querySelector('#stage') as HTMLElement;
  const elements = [...stage.querySelectorAll('*')].filter((one) => !one.firstElementChild && one.checkVisibility());
  for (const words of html) {
    check(
      elements.some(({ textContent }) => textContent.includes(words)),
      `no element says "${words}"`,
    );
  }

  const isNear = (a: number, b: number) =>
    Math.abs((a & 255) - (b & 255)) +
      Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)) +
      Math.abs(((a >> 16) & 255) - ((b >> 16) & 255)) <=
    9;
  for (const fillStyle of colors) {
    const swatch = new OffscreenCanvas(1, 1);
    Object.assign(swatch.getContext('2d', { willReadFrequently: true }), { fillStyle }).fillRect(0, 0, 1, 1);
    const [color] = pixelsOf(swatch);
    check(count(picture, (pixel) => isNear(pixel, color)) >= FEW, `nothing is ${fillStyle}`);
  }

  const palettes = await Promise.all(
    art.map(async (file) => {
      const pixels = pixelsOf(await createImageBitmap(await (await fetch(`assets/${file}`)).blob()));
      return new Set(pixels.filter((pixel) => pixel >>> 24 === 255));
    }),
  );
  for (const [i, palette] of palettes.entries()) {
    const isOwn = (pixel: number) =>
      palette.has(pixel) && palettes.every((other) => other === palette || !other.has(pixel));
    const found = count(picture, isOwn);
    check(found >= 5 * FEW, `${art[i]} cannot be seen`);
  }

  // Long enough for the warnings that give a component time.
  game.paused = false;
  play(2.3);
  game.paused = true;
  // An animation may have come round to the same frame.
  const hasMoved = (time: number) => {
    play(time);
    return count(draw(), (pixel, i) => pixel !== picture[i]) >= FEW;
  };
  check(expected.isStill || [0, 0.3, 0.3].some(hasMoved), 'nothing moves');
  game.debugMode = true;
  widget.step(0);

  const alert = stage.querySelector('[role=alert]')?.textContent;
  check(!alert, `an error shows: ${alert}`);
  check(document.documentElement.scrollWidth <= innerWidth, 'the page is wider than the window');
  return faults;
}
