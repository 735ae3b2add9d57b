import { type Example, examples } from './catalogue.js';
import { makeMovable } from './divider.js';
import { readDraft } from './editing/drafts.js';
import { isShareLink, readShareLink } from './editing/share-link.js';
import { showGallery } from './gallery.js';
import { element } from './page.js';
import { Player } from './player.js';

const byId = (id: string) => document.getElementById(id) as HTMLElement;
const player = new Player(byId('view'));
const pane = byId('source');
/** Aborted when the address changes. */
let visit = new AbortController();
let lastExample: Example | undefined;

async function follow(hash: string, signal: AbortSignal): Promise<void> {
  const example = examples.find(({ id }) => id === hash);
  if (example) return openExample(example, signal);
  if (isShareLink(hash)) return openLink(hash, signal);
  openGallery(hash === '' || hash === 'examples' ? '' : `There is no example “${hash.slice(0, 80)}”.`);
}

function openGallery(notice: string): void {
  document.title = 'Flamelet playground';
  byId('bench').hidden = true;
  byId('gallery').hidden = false;
  Object.assign(byId('gallery-notice'), { textContent: notice, hidden: !notice });
  showGallery(byId('cards'));
  const card = notice ? null : byId('cards').querySelector<HTMLElement>(`[href="#${lastExample?.id}"]`);
  (card ?? byId('gallery-title')).focus();
}

function openBench(title: string, summary: string, example?: Example): void {
  lastExample = example;
  document.title = `${title} · Flamelet`;
  byId('gallery').hidden = true;
  byId('bench').hidden = false;
  byId('title').textContent = title;
  byId('summary').textContent = summary;
  const index = example ? examples.indexOf(example) : 0;
  for (const [id, step] of Object.entries({ previous: -1, next: 1 })) {
    const other = examples[(index + step + examples.length) % examples.length];
    Object.assign(byId(id), { href: `#${other.id}`, title: other.title });
  }
  pane.replaceChildren(element('p', { className: 'waiting', tabIndex: 0, textContent: 'Loading the editor…' }));
  scrollTo(0, 0);
  byId('title').focus();
}

async function openExample(example: Example, signal: AbortSignal): Promise<void> {
  openBench(example.title, example.summary, example);
  if (readDraft(example.id).size === 0) {
    // The game comes first, and the editor is not downloaded until it would be seen.
    await player.play(example);
    await inView(pane);
  }
  if (signal.aborted) return;
  const [{ Workbench }, { projectOfExample }] = await loadEditor();
  const project = await projectOfExample(example);
  if (!signal.aborted) new Workbench(project, player, pane, signal);
}

async function openLink(hash: string, signal: AbortSignal): Promise<void> {
  const files = await readShareLink(hash).catch((error: Error) => error);
  if (signal.aborted) return;
  if (files instanceof Error) return openGallery(files.message);
  const [first] = files.keys();
  const origin = examples.find(({ id }) => first === `examples/${id}.ts`);
  openBench('Shared code', origin ? `From a link. It began as the example “${origin.title}”.` : 'From a link.', origin);
  const [{ Workbench }, { projectOfLink }] = await loadEditor();
  if (!signal.aborted) new Workbench(projectOfLink(files), player, pane, signal);
}

const loadEditor = () => Promise.all([import('./editing/workbench.js'), import('./editing/project.js')]);

function inView(target: HTMLElement): Promise<void> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(target);
  });
}

function onAddress(): void {
  visit.abort();
  visit = new AbortController();
  player.show();
  const { signal } = visit;
  follow(location.hash.slice(1), signal).catch((error) => {
    console.error(error);
    const textContent = `The editor did not load. Reload the page to try again. (${error})`;
    if (!signal.aborted) pane.replaceChildren(element('p', { className: 'waiting', role: 'alert', textContent }));
  });
}

makeMovable(byId('divider'), pane);
// The game listens to the window's keys, and those of the source pane are not meant for it.
pane.addEventListener('keydown', (event) => event.stopPropagation());
addEventListener('hashchange', onAddress);
onAddress();
