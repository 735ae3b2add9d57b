import { element } from '../page.js';
import { readSetting, saveSetting } from '../settings.js';
import { CodeEditor } from './code-editor.js';
import { FileTabs } from './file-tabs.js';
import { type Files, type Problem, shortName } from './files.js';

/** What the visitor can ask of the pane. */
export interface Commands {
  edit(path: string, text: string): void;
  run(): void;
  reset(): void;
  share(): void;
}

const button = (textContent: string, onclick: () => void, className = '') =>
  element('button', { type: 'button', textContent, onclick, className });

/** The elements around the editor: its buttons, tabs, notices and list of problems. */
export class SourcePane {
  readonly editor: CodeEditor;
  private readonly tabs: FileTabs;
  private readonly reset: HTMLElement;
  private readonly asYouType = element('input', { type: 'checkbox', checked: readSetting('as-you-type') !== 'false' });
  private readonly notice = element('div', { id: 'notice', ariaLive: 'polite' });
  private readonly problems = element('div', { id: 'problems', ariaLive: 'polite' });

  constructor(
    parent: HTMLElement,
    private readonly files: Files,
    commands: Commands,
  ) {
    const code = element('div', { id: 'code', role: 'tabpanel' });
    this.editor = new CodeEditor(code, files, commands.edit, commands.run);
    this.tabs = new FileTabs(files, (path) => this.editor.open(path));
    this.reset = button('Reset', commands.reset);
    this.asYouType.onchange = () => saveSetting('as-you-type', `${this.asYouType.checked}`);
    const choice = element('label');
    choice.append(this.asYouType, 'As you type');
    const toolbar = element('div', { id: 'toolbar' });
    toolbar.append(button('Run', commands.run, 'primary'), choice, this.reset, button('Share', commands.share));
    const runKey = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';
    const keys = element('p', {
      id: 'editor-keys',
      textContent: `${runKey}+Enter runs. Esc, then Tab, leaves the editor.`,
    });
    parent.replaceChildren(toolbar, this.notice, this.tabs.element, code, this.problems, keys);
  }

  get runsAsYouType(): boolean {
    return this.asYouType.checked;
  }

  showEdited(paths: readonly string[]): void {
    this.reset.hidden = paths.length === 0;
    this.tabs.flag('edited', (path) => paths.includes(path));
  }

  /** In place of the last ones. A click on one goes to its line. */
  showProblems(problems: readonly Problem[]): void {
    this.editor.mark(problems);
    this.tabs.flag('faulty', (path) => problems.some(({ file }) => file === path));
    const rows = problems.map((problem) => {
      const { file, line, message } = problem;
      if (!file || !this.files.has(file)) return element('p', { textContent: message });
      const row = button(` ${message}`, () => {
        this.tabs.select(file);
        this.editor.goTo(problem);
      });
      row.prepend(element('strong', { textContent: shortName(file, this.files) + (line ? `:${line}` : '') }));
      return row;
    });
    this.problems.replaceChildren(...rows);
  }

  /** A line above the code, in place of the last. With no text, it goes. */
  tell(text = ''): void {
    if (text !== this.notice.textContent) this.notice.replaceChildren(...(text ? [text] : []));
  }

  /** A notice with a button, which takes the focus. */
  offer(text: string, label: string, onClick: () => void): void {
    this.tell(text);
    this.notice.appendChild(button(label, onClick)).focus();
  }

  /** A notice with a link to copy. */
  showLink(text: string, link: string): void {
    this.tell(text);
    const field = this.notice.appendChild(element('input', { value: link, readOnly: true, ariaLabel: 'Link' }));
    field.focus();
    field.select();
  }
}
