import { type Example, examples, GROUPS, pictureOf } from './catalogue.js';
import { readDraft } from './editing/drafts.js';
import { element } from './page.js';

/** Fills `parent` with a card for each example, by group. */
export function showGallery(parent: HTMLElement): void {
  const groups = [...new Set(examples.map(({ group }) => group))].map((group) => {
    const members = examples.filter((example) => example.group === group);
    const list = element('ul');
    list.append(...members.map(cardFor));
    const section = element('section', { className: `group-${group}` });
    section.classList.toggle('short', members.length <= 2);
    section.append(element('h2', { textContent: GROUPS[group] ?? group }), list);
    return section;
  });
  parent.replaceChildren(...groups);
}

function cardFor(example: Example): HTMLElement {
  const link = element('a', { href: `#${example.id}` });
  link.append(
    element('img', { loading: 'lazy', src: pictureOf(example), alt: '' }),
    element('h3', { textContent: example.title }),
    element('p', { textContent: example.summary }),
  );
  if (readDraft(example.id).size > 0) link.append(element('mark', { textContent: 'Edited' }));
  const item = element('li');
  item.append(link);
  return item;
}
