import { element, iconButton, setAttributes } from './element.js';
import { STYLES } from './styles.js';

/** The settings of a {@link PanelFrame}. */
export interface PanelFrameOptions {
  parent: HTMLElement;
  /** It lies over its parent's right edge, rather than filling it. */
  isOverGame: boolean;
  /** These stay while it is folded. */
  buttons: HTMLElement[];
  content: HTMLElement[];
  onFold(isOpen: boolean): void;
  onEscape(): void;
}

/** The panel's box. Its shadow root keeps the page's styles out, and its keys stay in. */
export class PanelFrame {
  readonly element = element('div');
  readonly #fold = iconButton('', 'M4 10l4-4 4 4', () => (this.isOpen = !this.isOpen));
  readonly #onFold: (isOpen: boolean) => void;

  constructor({ parent, isOverGame, buttons, content, onFold, onEscape }: PanelFrameOptions) {
    const host = this.element;
    const root = host.attachShadow({ mode: 'open' });
    const panel = element('section', 'panel', element('header', '', ...buttons, this.#fold), ...content);
    this.#onFold = onFold;
    this.#fold.className = 'fold';
    // So that a click on its background leaves the keys with it too.
    setAttributes(panel, { 'aria-label': 'Inspector', tabindex: -1 });
    setAttributes(host, { 'data-flamelet-inspector': isOverGame ? 'over' : 'docked' });
    root.append(panel);
    parent.append(host);
    // A content security policy allows a constructed sheet. It has to be of the window that shows it.
    const sheet = new (parent.ownerDocument.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(STYLES);
    root.adoptedStyleSheets = [sheet];
    // Games listen on the window.
    host.addEventListener('keydown', (event) => {
      event.stopPropagation();
      if (event.key === 'Escape') onEscape();
    });
  }

  get isOpen(): boolean {
    return !this.element.hasAttribute('data-folded');
  }
  set isOpen(value: boolean) {
    const label = value ? 'Fold the inspector' : 'Unfold the inspector';
    this.element.toggleAttribute('data-folded', !value);
    setAttributes(this.#fold, { 'aria-expanded': !!value, 'aria-label': label, title: label });
    this.#onFold(!!value);
  }
}
