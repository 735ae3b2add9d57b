import { element, setAttributes } from './element.js';

/** What a tab shows. Only the one that is in sight is called. */
export interface View {
  readonly name: string;
  readonly element: HTMLElement;
  /** It has come into sight. */
  start?(): void;
  /** It has gone out of sight. */
  stop?(): void;
  /** Runs several times a second. */
  refresh?(): void;
  /** Runs once a second, for figures that have to stand still long enough to be read. */
  refreshFigures?(): void;
}

/** A row of tabs over one view at a time. */
export class Tabs {
  readonly element = element('div', 'tabs');
  /** Undefined while the panel is folded or disposed. */
  shown: View | undefined;
  readonly #tabs = new Map<View, HTMLButtonElement>();
  #chosen: View;

  constructor(views: readonly View[]) {
    const list = element('nav');
    list.setAttribute('role', 'tablist');
    for (const [i, view] of views.entries()) {
      const tab = list.appendChild(element('button', '', view.name));
      setAttributes(tab, { type: 'button', role: 'tab', 'aria-controls': view.name });
      setAttributes(view.element, { id: view.name, role: 'tabpanel', 'aria-label': view.name });
      tab.onclick = () => this.choose(view);
      tab.onkeydown = ({ key }) => {
        if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
        const next = views.at((i + (key === 'ArrowLeft' ? -1 : 1)) % views.length) as View;
        this.choose(next);
        this.#tabs.get(next)?.focus();
      };
      this.#tabs.set(view, tab);
    }
    this.element.append(list, ...views.map((view) => view.element));
    this.#chosen = views[0];
    this.choose(views[0]);
  }

  choose(chosen: View): void {
    this.#chosen = chosen;
    for (const [view, tab] of this.#tabs) {
      setAttributes(tab, { 'aria-selected': view === chosen, tabindex: view === chosen ? 0 : -1 });
      view.element.hidden = view !== chosen;
    }
    this.setShown(!!this.shown);
  }

  setShown(isShown: boolean): void {
    const view = isShown ? this.#chosen : undefined;
    if (view === this.shown) return;
    this.shown?.stop?.();
    this.shown = view;
    view?.start?.();
    view?.refresh?.();
  }
}
