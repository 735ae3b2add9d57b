import { BoldTextNode, DocumentRoot, FlameGame, LinkTextNode, ParagraphNode, TextElementComponent } from 'flamelet';
import { FlameMarkdown } from 'flamelet/markdown';
import { Box, RichLabel, ScrollView } from 'flamelet/ui';
import { expect, test } from 'vitest';
import type { LineElement } from '../../../src/text/layout/line-element.js';
import { leavesOf } from '../../../src/text/layout/paginate.js';
import { at, logging, piece, run } from '../../support/pointing.js';

/** The middle of each piece of text that contains `word`. */
const placesOf = ({ element }, word) =>
  leavesOf(element)
    .flatMap((line) => (line as LineElement).pieces ?? [])
    .filter(({ text }) => text.includes(word))
    .map(({ element }) => element.boundingBox.center);

async function scene(source: string | DocumentRoot, style = {}) {
  const log = [];
  const text = TextElementComponent.fromDocument({
    document: typeof source === 'string' ? FlameMarkdown.toDocument(source) : source,
    style: { width: 200, ...style },
    onLinkTap: (href) => log.push(href),
  });
  const behind = piece({ onTapUp: () => log.push('behind') }, { size: at(800, 600) });
  const mounted = await run(new FlameGame({ children: [behind, text] }));
  await mounted.game.ready();
  return { mounted, ...mounted, text, log };
}

test.each(['left', 'justify'])('a link is tapped on each line that it wraps over, aligned %s', async (textAlign) => {
  const { text, tap, log } = await scene('plain [link link link link link link link link](a?b=1&amp;c) plain', {
    paragraph: { textAlign },
  });
  const places = placesOf(text, 'link');
  expect(new Set(places.map(({ y }) => y)).size).toBeGreaterThan(1);
  for (const place of [...places, ...placesOf(text, 'plain')]) tap(place);
  expect(log).toEqual([...places.map(() => 'a?b=1&c'), 'behind', 'behind']);
});

test('neighbouring links are told apart, and a press that slides from one to the other taps neither', async () => {
  const links = [
    new LinkTextNode('one', { href: '1' }),
    new LinkTextNode(['two', new BoldTextNode('bold')], { href: '2' }),
  ];
  const { text, tap, pointerDown, pointerUp, log } = await scene(new DocumentRoot([new ParagraphNode(links)]));
  const [[one], [two], [bold]] = ['one', 'two', 'bold'].map((word) => placesOf(text, word));
  for (const place of [one, two, bold]) tap(place);
  pointerDown(one);
  pointerUp(two);
  expect(log).toEqual(['1', '2', '2']);
});

test.each([
  'javascript:alert(1)',
  'JaVaScRiPt:alert(1)',
  'java&#9;script:alert(1)',
  '&#1;javascript:a',
  'data:text/html,a',
  '#rare',
])('a link to %s never reaches the handler', async (href) => {
  const { text, tap, log } = await scene(`[bait](${href})`);
  tap(placesOf(text, 'bait')[0]);
  expect(log).toEqual(['behind']);
});

test('the mouse shows a hand over a link only', async () => {
  const { text, mounted } = await scene('plain [link](a)');
  const cursors = ['plain', 'link', 'plain'].map((word) => {
    mounted.pointerMove(placesOf(text, word)[0]);
    return mounted.cursor;
  });
  expect(cursors).toEqual(['', 'pointer', '']);
});

test('with no handler a link takes no tap, and with one the text keeps its own handlers', async () => {
  const log = [];
  const text = TextElementComponent.fromDocument({
    document: FlameMarkdown.toDocument('plain [link](a)'),
    size: at(200, 0),
  });
  const { game, tap } = await run(new FlameGame({ children: [Object.assign(text, logging(log, 'onTapUp'))] }));
  await game.ready();
  tap(placesOf(text, 'link')[0]);
  text.onLinkTap = (href) => log.push(href);
  for (const word of ['link', 'plain']) tap(placesOf(text, word)[0]);
  expect(log).toEqual(['onTapUp', 'a', 'onTapUp']);
  expect(() => new LinkTextNode('a', {} as never)).toThrow('href must be a string, but is undefined.');
});

test('a RichLabel fits its text, wraps in a narrow box, and its links move with a scroll view', async () => {
  const log = [];
  const document = FlameMarkdown.toDocument('[one two three four five six](a)');
  const wide = new RichLabel({ document });
  const narrow = new RichLabel({ document, style: { padding: 10 }, onLinkTap: (href) => log.push(href) });
  const spacer = () => new Box({ style: { height: 300 } });
  const view = new ScrollView({ style: { width: 120, height: 200 }, children: [spacer(), narrow, spacer()] });
  const { game, step, tap } = await run(new FlameGame({ children: [wide, view] }));
  await game.ready();
  step(0);
  expect([wide.text, wide.linkAt(at(wide.width - 1, wide.height / 2))]).toEqual(['one two three four five six', 'a']);
  expect(narrow.height - 20).toBeGreaterThan(1.5 * wide.height);
  view.scrollTo({ y: 300 });
  tap(at(5, 25));
  tap(at(15, 25));
  expect(log).toEqual(['a']);
});
