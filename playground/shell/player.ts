import { type Example, pictureOf } from './catalogue.js';
import { element } from './page.js';
import { View } from './view.js';

/** Something that fills the player, until the next thing does. */
export interface Act {
  readonly element: HTMLElement;
  leave?(): void;
}

/** The half of the page where a game shows: an example, a sandboxed frame, or a question. */
export class Player {
  private act: Act | undefined;

  constructor(private readonly parent: HTMLElement) {}

  get isEmpty(): boolean {
    return !this.act;
  }

  /** Ends what was showing. With no argument, nothing takes its place. */
  show(act?: Act): void {
    this.act?.leave?.();
    this.act = act;
    delete document.body.dataset.ready;
    this.parent.replaceChildren(...(act ? [act.element] : []));
  }

  /** Runs an example as it was written, in the page itself. A failure shows as a note. */
  async play(example: Example): Promise<void> {
    const view = new View();
    this.show(view);
    try {
      await view.start(example.load());
      if (this.act === view) document.body.dataset.ready = example.id;
    } catch (error) {
      console.error(error);
      view.page.note(String(error));
    }
  }

  /** Shows some text and a button in place of a game, over the example's picture. */
  ask(text: string, label: string, onclick: () => void, example?: Example): void {
    const cover = element('div', { className: 'cover' });
    if (example) cover.append(element('img', { src: pictureOf(example), alt: '' }));
    cover.append(
      element('p', { textContent: text }),
      element('button', { type: 'button', className: 'primary', textContent: label, onclick }),
    );
    this.show({ element: cover });
  }
}
