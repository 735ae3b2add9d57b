import { Game, GameWidget, StatsPanel } from 'flamelet';
import { examples } from './catalogue.js';
import { element, Page } from './page.js';
import { showSource } from './source-view.js';

const FIRST = 'basics/sprite-storm';
const byId = (id: string) => document.getElementById(id) as HTMLElement;
const menu = byId('menu') as HTMLDetailsElement;
const narrow = matchMedia('(max-width: 700px)');
let statsAreOpen = false;
let current: Page | undefined;

const links = examples.map(({ id, group, title }, i) => {
  if (group !== examples[i - 1]?.group) byId('links').append(element('h2', { textContent: group }));
  return byId('links').appendChild(element('a', { href: `#${id}`, textContent: title }));
});

async function open(): Promise<void> {
  const example = examples.find(({ id }) => `#${id}` === location.hash) ?? examples.find(({ id }) => id === FIRST);
  if (!example) return;
  current?.leave();
  const page = new Page(byId('stage'), byId('controls'), byId('panel'));
  current = page;
  delete document.body.dataset.ready;
  for (const link of links) link.ariaCurrent = link.hash === `#${example.id}` ? 'page' : null;
  menu.open = !narrow.matches;
  document.title = `${example.title} · Flamelet`;
  byId('title').textContent = example.title;
  byId('summary').textContent = example.summary;
  showSource(byId('files'), byId('source'), example.files);

  const { default: create } = await example.load();
  if (current !== page) return;
  const showing = await create(page);
  if (current !== page) return;
  const widget = new GameWidget({ ...(showing instanceof Game ? { game: showing } : showing), parent: byId('stage') });
  page.onLeave(() => widget.dispose());
  page.toggle('Debug', widget.game.debugMode, (on) => {
    widget.game.debugMode = on;
  });
  // Under the controls, where it covers nothing; it stays folded or unfolded from one example to the next.
  const stats = new StatsPanel({ widget, parent: document.querySelector('main') as HTMLElement, open: statsAreOpen });
  page.onLeave(() => {
    statsAreOpen = stats.element.open;
  });
  // For the browser's console, and for tests.
  Object.assign(window, { widget, game: widget.game });
  await widget.ready;
  if (current === page) document.body.dataset.ready = example.id;
}

function openOrExplain(): void {
  open().catch((error) => {
    console.error(error);
    current?.note(String(error));
  });
}

addEventListener('hashchange', () => {
  byId('title').focus();
  openOrExplain();
});
openOrExplain();
