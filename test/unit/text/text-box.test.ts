import fc from 'fast-check';
import {
  Anchor,
  DebugTextRenderer,
  FlameGame,
  FpsTextComponent,
  TextBoxComponent,
  TextComponent,
  TextPaint,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { describe, expect, test, vi } from 'vitest';
import { wrapText } from '../../../src/text/layout/wrap-text.js';
import { loadFont } from './fonts.js';

const inter = await loadFont('inter/latin-400-normal.woff2');
const japanese = await loadFont('noto-sans-jp/japanese-400-normal.woff2');
const hebrew = await loadFont('noto-sans-hebrew/hebrew-400-normal.woff2');
const paint = new TextPaint({ font: [inter, japanese, hebrew], fontSize: 20 });
const debug = new DebugTextRenderer({ fontSize: 10, lineHeight: 2 });
const boxOf = (text, boxConfig, options) =>
  new TextBoxComponent({ text, textRenderer: debug, boxConfig: { margins: 0, ...boxConfig }, ...options });
const wrap = (text, width, direction = 'ltr') => wrapText([{ text, renderer: paint }], width, direction);

async function running(component) {
  const game = new FlameGame();
  game.add(component);
  return mountGame(game, { size: { x: 800, y: 600 } });
}

describe('wrapping', () => {
  test('lines break at spaces and line breaks, and the box takes its size from them', () => {
    const box = boxOf('one two three\r\n\r\nfour', { maxWidth: 86, margins: 8 });
    expect(box.lines).toEqual(['one two', 'three', '', 'four']);
    expect(box.size).toEqual({ x: 102, y: 96 });
  });

  test('a word wider than its box is split, and no text is dropped', () => {
    expect(boxOf('a bcdefghij k', { maxWidth: 40 }).lines).toEqual(['a', 'bcde', 'fghi', 'j k']);
    expect(boxOf('abc', { maxWidth: 1 }).lines).toEqual(['a', 'b', 'c']);
  });

  test('any text keeps all its characters and stays inside the width', () => {
    const unit = fc.constantFrom(...'AVTo fi  -.\t\n日本。「」שלום1', '👍🏽', '\ud800', '\r\n', 'e\u0301');
    const check = (text, width) => {
      const lines = wrap(text, width);
      expect(lines.flatMap((line) => line.text.match(/\S/g) ?? [])).toEqual(text.match(/\S/g) ?? []);
      for (const line of lines) expect(line.metrics.width).toBeLessThan(width + 0.001);
    };
    const texts = fc.string({ unit, maxLength: 80, size: 'max' });
    fc.assert(fc.property(texts, fc.integer({ min: 30, max: 300 }), check), { seed: 1, numRuns: 400 });
  });

  test('text fits on one line of exactly its own width', () => {
    const text = 'To AV. Y A, T and so on';
    expect(wrap(text, paint.getLineMetrics(text).width)).toHaveLength(1);
  });

  test('mixed CJK and Latin never starts a line with closing punctuation', () => {
    for (let width = 60; width < 300; width += 7) {
      const lines = wrap('勇者は「Magic sword」を手に入れた。そして、次の町（Town）へ向かった！', width);
      expect(lines.length).toBeGreaterThan(2);
      for (const { text } of lines) expect(text).not.toMatch(/^[。、」）！]|[「（]$/);
    }
  });

  test('Hebrew, Latin and digits follow the bidi order on each wrapped line', () => {
    const seen = (direction) =>
      wrap('abc אבג 123 דהו וזח def', 150, direction).map(({ pieces }) =>
        pieces.map(({ text }) => text.trim()).filter(Boolean),
      );
    expect(seen('ltr')).toEqual([
      ['abc', 'דהו', '123', 'אבג'],
      ['וזח', 'def'],
    ]);
    expect(seen('rtl')).toEqual([
      ['דהו', '123', 'אבג', 'abc'],
      ['def', 'וזח'],
    ]);
  });

  test('a family, a flag, a skin tone and a conjunct are never split by wrapping or typing', async () => {
    const clusters = ['👨‍👩‍👧‍👦', '🇯🇵', '🇫🇷', '👍🏽', 'क्षि'];
    const box = boxOf(clusters.join(''), { maxWidth: 5, timePerChar: 1 });
    expect(box.lines).toEqual(clusters);
    expect(box.totalCharTime).toBe(5);
    (await running(box)).step(2.5);
    expect([box.currentChar, box.currentLine]).toEqual([2, 1]);
  });

  test.each(['lorem ipsum ', 'x', '日本。', 'אב 1 ', '\n'])('the work of laying out %j grows linearly', (unit) => {
    const work = (length) => {
      const renderer = new DebugTextRenderer();
      const format = renderer.format.bind(renderer);
      let total = 0;
      renderer.format = (text) => {
        total += text.length + 1;
        return format(text);
      };
      wrapText([{ text: unit.repeat(length / unit.length), renderer }], 400, 'ltr');
      return total;
    };
    expect(work(100_000)).toBeLessThan(10.5 * work(10_000));
  });
});

describe('the typewriter', () => {
  test('completes once, and leaves only after a dismissDelay', async () => {
    const onComplete = vi.fn();
    const staying = boxOf('abcd', { timePerChar: 0.1 }, { onComplete });
    const leaving = boxOf('abcd', { timePerChar: 0.1, dismissDelay: 0.2 });
    const games = [await running(staying), await running(leaving)];
    const step = (times) => {
      for (let i = 0; i < times; i++) for (const game of games) game.step(0.1);
    };
    step(3);
    expect([staying.currentChar, staying.finished]).toEqual([3, false]);
    step(2);
    expect([staying.finished, leaving.finished, leaving.isMounted]).toEqual([true, false, true]);
    step(3);
    expect([onComplete.mock.calls.length, staying.isMounted, leaving.isMounted]).toEqual([1, true, false]);
  });

  test('skips, and starts again on a reset or a new text', () => {
    const box = boxOf('abcd', { timePerChar: 1 });
    box.skip();
    expect([box.currentChar, box.finished]).toEqual([4, true]);
    box.resetAnimation();
    expect(box.currentChar).toBe(0);
    box.skip();
    box.text = 'next';
    expect(box.currentChar).toBe(0);
  });

  test('a growing box fits what is typed', async () => {
    const box = boxOf('abc de', { maxWidth: 40, timePerChar: 1, growingBox: true });
    const game = await running(box);
    game.step(2);
    expect(box.size).toEqual({ x: 20, y: 20 });
    game.step(3);
    expect(box.size).toEqual({ x: 30, y: 40 });
  });

  test('a box that is given a size keeps it and wraps to it', async () => {
    const box = boxOf('ab cd ef', {}, { size: { x: 50, y: 100 }, align: Anchor.center });
    expect([box.lines, box.height]).toEqual([['ab cd', 'ef'], 100]);
    box.width = 20;
    (await running(box)).step(0);
    expect(box.lines).toEqual(['ab', 'cd', 'ef']);
  });
});

test('a label follows its text and its renderer, with or without a canvas to measure on', () => {
  const label = new TextComponent({ text: 'Hi' });
  expect(label.width).toBeGreaterThan(15);
  label.textRenderer = debug;
  label.text = 'Hello';
  expect(label.size).toEqual({ x: 50, y: 20 });
});

test('the frame rate is averaged over a window', async () => {
  const fps = new FpsTextComponent({ windowSize: 4 });
  const game = await running(fps);
  for (const dt of [1, 1, 0.02, 0.02, 0.03, 0.03]) game.step(dt);
  expect(fps.text).toBe('40 FPS');
});
