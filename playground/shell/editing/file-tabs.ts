import { element } from '../page.js';
import { type Files, shortName } from './files.js';

/** A tab for each file. Together they are one stop for the Tab key, and the arrows go from one to the next. */
export class FileTabs {
  readonly element = element('div', { id: 'files', role: 'tablist', ariaLabel: 'Files' });
  private readonly tabs = new Map<string, HTMLElement>();

  constructor(
    files: Files,
    private readonly onSelect: (path: string) => void,
  ) {
    const paths = [...files.keys()];
    for (const [i, path] of paths.entries()) {
      const tab = element('button', { type: 'button', role: 'tab', textContent: shortName(path, files) });
      tab.onclick = () => this.select(path);
      tab.onkeydown = (event) => {
        const index = { ArrowLeft: i - 1, ArrowRight: (i + 1) % paths.length, Home: 0, End: -1 }[event.key];
        if (index === undefined) return;
        event.preventDefault();
        this.select(paths.at(index) as string).focus();
      };
      this.tabs.set(path, this.element.appendChild(tab));
    }
    this.select(paths[0]);
  }

  /** Returns its tab. */
  select(path: string): HTMLElement {
    for (const [other, tab] of this.tabs) {
      tab.ariaSelected = `${other === path}`;
      tab.tabIndex = other === path ? 0 : -1;
    }
    this.onSelect(path);
    return this.tabs.get(path) as HTMLElement;
  }

  /** Gives a mark to the tabs of some files, and takes it from the rest. */
  flag(mark: 'edited' | 'faulty', hasIt: (path: string) => boolean): void {
    for (const [path, tab] of this.tabs) tab.classList.toggle(mark, hasIt(path));
  }
}
