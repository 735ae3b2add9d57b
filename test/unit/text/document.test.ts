import {
  BlockStyle,
  BoldTextNode,
  ColumnNode,
  CustomInlineTextNode,
  DocumentRoot,
  DocumentStyle,
  FlameTextStyle,
  GroupTextNode,
  HeaderNode,
  Images,
  InlineTextStyle,
  ItalicTextNode,
  LineMetrics,
  ListNode,
  ParagraphNode,
  RectElement,
  Sprite,
  SpriteTextNode,
  TextElementComponent,
} from 'flamelet';
import { FlameMarkdown } from 'flamelet/markdown';
import { describe, expect, test } from 'vitest';
import { leavesOf } from '../../../src/text/layout/paginate.js';
import { collapseMargin } from '../../../src/text/styles/edge-insets.js';
import { loadFont } from './fonts.js';

const font = await loadFont('inter/latin-400-normal.woff2');
const base = new DocumentStyle({ text: { font, fontSize: 10, lineHeight: 2 } });
const coin = new Sprite(new Images().add('coin', { width: 2, height: 1, data: new Uint8Array(8) }));
const linesOf = (page) => leavesOf(page).filter((leaf) => leaf.metrics);
const format = (blocks, style = {}, size = {}) =>
  new DocumentRoot(blocks).format(base.copyWith(style), { width: 200, ...size });
const stylesOf = (page) =>
  linesOf(page).flatMap(({ pieces }) => pieces.map(({ text, renderer }) => [text, renderer.style]));

test('line metrics derive their edges, move and join', () => {
  const metrics = new LineMetrics({ left: 2, baseline: 10, width: 5, ascent: 8, descent: 3 });
  expect([metrics.right, metrics.top, metrics.bottom, metrics.height]).toEqual([7, 2, 13, 11]);
  metrics.append(new LineMetrics({ left: 7, baseline: 10, width: 3, height: 9 }));
  metrics.setLeftEdge(4);
  expect([metrics.width, metrics.ascent, metrics.descent]).toEqual([6, 9, 3]);
  expect(() => metrics.append(new LineMetrics())).toThrow(/baseline/);
});

describe('styles', () => {
  test('defined settings win, and defaults do not', () => {
    const red = new InlineTextStyle({ color: 'red', fontSize: 9 });
    expect({ ...red.copyWith(new InlineTextStyle({ fontSize: 12 })) }).toEqual({ color: 'red', fontSize: 12 });
    expect([FlameTextStyle.merge(null, red), FlameTextStyle.merge(null, null)]).toEqual([red, undefined]);
    expect(new BlockStyle({ margin: 4 }).copyWith(new BlockStyle({ padding: 2 })).margin.top).toBe(4);
    const sheet = new DocumentStyle({ padding: 5, text: red, customStyles: { a: red } }).copyWith(new DocumentStyle());
    expect([sheet.padding.left, sheet.text.fontSize, sheet.customStyles.a.color]).toEqual([5, 9, 'red']);
    expect(() => new BlockStyle({ textAlign: 'middle' })).toThrow(/textAlign/);
  });

  test('cascade from the document through the block to the innermost node', () => {
    const inner = new CustomInlineTextNode(ItalicTextNode.simple('c'), { styleName: 'big' });
    const style = {
      text: { color: 'red' },
      header1: { text: { color: 'blue' } },
      customStyles: { big: { fontScale: 3 } },
    };
    expect(
      stylesOf(format([new HeaderNode(['a', inner], { level: 1 }), ParagraphNode.simple('p')], style)),
    ).toMatchObject([
      ['a', { color: 'blue', fontSize: 20, fontWeight: 700 }],
      ['c', { color: 'blue', fontSize: 30, fontStyle: 'italic' }],
      ['p', { color: 'red', fontSize: 10 }],
    ]);
  });
});

describe('layout', () => {
  test('margins collapse with each other and with the padding', () => {
    expect([collapseMargin(3, 5), collapseMargin(-3, -5), collapseMargin(5, -3)]).toEqual([5, -5, 2]);
    const blocks = [ParagraphNode.simple('a'), HeaderNode.simple('b', { level: 2 }), ParagraphNode.simple('c')];
    const page = format(blocks, { padding: 10, background: { borderColor: 'red', borderWidth: 2 } });
    expect(linesOf(page).map(({ metrics }) => [metrics.left, Math.round(metrics.top)])).toEqual([
      [10, 12],
      [10, 56],
      [10, 94],
    ]);
    expect(page.height).toBeCloseTo(126);
  });

  test('side margins count inside a column, and lines align', () => {
    const right = ParagraphNode.simple('a', { style: { textAlign: 'right' } });
    const centre = ParagraphNode.simple('a', { style: { textAlign: 'center' } });
    const [first, second] = linesOf(format([new ColumnNode([right], { style: { padding: 2 } }), centre]));
    expect(first.metrics.right).toBeCloseTo(194);
    expect(second.boundingBox.center.x).toBeCloseTo(100);
  });

  test('justified lines fill the width, but for the last of a paragraph', () => {
    const words = ParagraphNode.group(['aa bbb ', BoldTextNode.simple('c dd eeeeeeeee ff g\nh i')], {
      style: { textAlign: 'justify' },
    });
    const lines = linesOf(format([words], {}, { width: 100 }));
    const reaches = lines.map(({ pieces }) => Math.abs(pieces.at(-1).element.metrics.right - 100) < 1e-6);
    expect(lines.length).toBeGreaterThan(2);
    expect([reaches[0], ...reaches.slice(-2), lines[0].metrics.left]).toEqual([true, false, false, 0]);
    expect(lines.map(({ text }) => text).join(' ')).toBe('aa bbb c dd eeeeeeeee ff g h i');
  });

  test('a word does not break where its style changes', () => {
    const page = format([ParagraphNode.group(['aaa bbb', BoldTextNode.simple('ccc'), '.'])], {}, { width: 50 });
    expect(linesOf(page).map(({ text }) => text)).toEqual(['aaa', 'bbbccc.']);
  });

  test('a list hangs its markers on the first baseline of each item', () => {
    const [marker, line, more, next] = linesOf(format([new ListNode(['one\ntwo', 'x'], { ordered: true, start: 9 })]));
    expect([marker.text, next.text]).toEqual(['9.', '10.']);
    expect(marker.metrics.baseline).toBeCloseTo(line.metrics.baseline);
    expect(marker.metrics.right).toBeCloseTo(line.metrics.left - 5);
    expect(more.metrics.left).toBe(line.metrics.left);
  });

  test('a sprite takes room in its sentence', () => {
    const [line] = linesOf(format([ParagraphNode.group(['a', new SpriteTextNode(coin), 'b'])]));
    const [a, sprite, b] = line.pieces.map(({ element }) => element.metrics);
    expect([sprite.left, sprite.width, sprite.height, b.left]).toEqual([a.right, 20, 10, a.right + 20]);
  });

  test('text that is too tall expands, is cut with an ellipsis, or goes onto more pages', () => {
    const blocks = [
      ParagraphNode.simple('one\ntwo two two\nthree\nfour\nfive', { style: { background: { color: 'red' } } }),
    ];
    const size = { width: 62, height: 45 };
    expect(format(blocks, {}, size).height).toBeCloseTo(112);
    expect(format(blocks, { overflow: 'hidden' }, size).height).toBe(45);
    const cut = linesOf(format(blocks, { overflow: 'ellipsis' }, { ...size, height: 50 }));
    expect(cut.map(({ text }) => text)).toEqual(['one', expect.stringMatching(/^two two t?w?…$/)]);
    expect(cut[1].metrics.width).toBeLessThanOrEqual(62);
    const pages = new DocumentRoot(blocks).formatPages(base, size);
    expect(pages.map((page) => linesOf(page).map(({ text }) => text))).toEqual([
      ['one'],
      ['two two two', 'three'],
      ['four', 'five'],
    ]);
    for (const page of pages) expect(page.boundingBox.bottom).toBeLessThanOrEqual(45);
    for (const page of pages) expect(page.children[0]).toBeInstanceOf(RectElement);
  });

  test('a component takes the size of its page', () => {
    const document = new DocumentRoot([ParagraphNode.simple('a')]);
    const { width, height } = TextElementComponent.fromDocument({ document, style: base, size: { x: 90, y: 0 } });
    expect([width, Math.round(height)]).toEqual([90, 32]);
    expect(() => document.format(base)).toThrow(/needs a width/);
  });

  test('nesting and length are limited', () => {
    const repeat = (times, grow) => Array.from({ length: times }).reduce(grow, 'x');
    expect(linesOf(format([new ParagraphNode(repeat(98, (node) => new BoldTextNode(node)))]))).toHaveLength(1);
    expect(() => repeat(101, (node) => new BoldTextNode(node))).toThrow(/nested 100 deep/);
    expect(() => repeat(30, (node) => new GroupTextNode([node, node]))).toThrow(/limit/);
  });
});

describe('Markdown', () => {
  const page = (markdown) =>
    FlameMarkdown.toDocument(markdown, { sprites: { coin } }).format(
      base.copyWith({ customStyles: { rare: { color: 'gold' } } }),
      { width: 900 },
    );
  const texts = (markdown) => linesOf(page(markdown)).map(({ text }) => text);

  test('inline markup becomes styles', () => {
    expect(stylesOf(page('**b***i*`c`~~s~~[l](x)[r](#rare)'))).toMatchObject([
      ['b', { fontWeight: 700 }],
      ['i', { fontStyle: 'italic' }],
      ['c', { fontFamily: 'monospace' }],
      ['s', { decoration: 'lineThrough' }],
      ['l', { decoration: 'underline' }],
      ['r', { color: 'gold' }],
    ]);
  });

  test('every kind of block keeps its text', () => {
    const markdown =
      '\ufeff# T\r\n\r\na\nb  \nc\n\n> q\n\n- [x] d\n  - e\n\n3. f\n\n---\n```\n x\n```\n\nh|i\n-|-\nj|k';
    expect(texts(markdown)).toEqual(['T', 'a b', 'c', 'q', '•', '☑ d', '•', 'e', '3.', 'f', ' x', 'h | i', 'j | k']);
    expect(texts('- [ ] a\n\n- b\n-\n')).toEqual(['•', '☐ a', '•', 'b', '•', '']);
    expect(texts('![gold](coin)![lost](constructor)')).toEqual(['\ufffclost']);
  });

  test('HTML stays text', () => {
    expect(texts('<script>go()</script>\n\na <b>b</b> &lt;&amp;lt;&#65; 1 < 2 & "3" \\*')).toEqual([
      '<script>go()</script>',
      'a <b>b</b> <&lt;A 1 < 2 & "3" *',
    ]);
  });

  test('deep nesting is refused, not a stack overflow', () => {
    expect(() => texts(`${'> '.repeat(20_000)}x`)).toThrow(/nested 40 deep/);
  });
});
