import { indentWithTab } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Text, type TransactionSpec } from '@codemirror/state';
import { oneDark } from '@codemirror/theme-one-dark';
import { EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { Files, Problem } from './files.js';

const THEME = EditorView.theme({
  '&': { height: '100%', fontSize: '12px', backgroundColor: 'var(--well)' },
  '.cm-scroller': { fontFamily: 'ui-monospace, Menlo, Consolas, monospace', lineHeight: '1.6' },
  '.cm-gutters': { backgroundColor: 'var(--well)' },
  '.cm-gutter-lint': { width: '1.2em' },
  '.cm-lintRange-error': { backgroundColor: '#ff5c7026' },
});

/** CodeMirror over several files, each with its own selection, undo history and marks. */
export class CodeEditor {
  private readonly view: EditorView;
  /** The open file's entry is stale: the view has its state. */
  private readonly states = new Map<string, EditorState>();
  private path: string;

  /** `onEdit` hears of what the visitor types, and not of `setText`. */
  constructor(parent: HTMLElement, files: Files, onEdit: (path: string, text: string) => void, onRun: () => void) {
    const run = () => {
      onRun();
      return true;
    };
    const extensions = [
      keymap.of([{ key: 'Mod-Enter', run }, { key: 'Mod-s', run }, indentWithTab]),
      THEME,
      oneDark,
      basicSetup,
      javascript({ typescript: true }),
      lintGutter(),
      EditorView.contentAttributes.of({ 'aria-label': 'Code', 'aria-describedby': 'editor-keys' }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((one) => one.isUserEvent('set'))) onEdit(this.path, state.doc.toString());
      }),
    ];
    for (const [path, doc] of files) this.states.set(path, EditorState.create({ doc, extensions }));
    [this.path] = files.keys();
    this.view = new EditorView({ parent, state: this.states.get(this.path) });
  }

  open(path: string): void {
    if (path === this.path) return;
    this.states.set(this.path, this.view.state);
    this.path = path;
    this.view.setState(this.states.get(path) as EditorState);
    this.view.dispatch({ effects: EditorView.scrollIntoView(this.view.state.selection.main, { y: 'center' }) });
  }

  /** Puts the caret at a problem of the open file. */
  goTo(problem: Problem): void {
    const { from } = rangeOf(problem, this.view.state.doc);
    this.view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
    this.view.focus();
  }

  setText(path: string, insert: string): void {
    this.change(path, ({ doc }) => ({ changes: { from: 0, to: doc.length, insert }, userEvent: 'set' }));
  }

  /** Marks these lines, and no others. */
  mark(problems: readonly Problem[]): void {
    for (const path of this.states.keys()) {
      this.change(path, (state) => {
        const marks = problems
          .filter(({ file, line }) => file === path && line)
          .map((one): Diagnostic => ({ ...rangeOf(one, state.doc), severity: 'error', message: one.message }));
        return setDiagnostics(state, marks);
      });
    }
  }

  dispose(): void {
    this.view.destroy();
  }

  private change(path: string, specOf: (state: EditorState) => TransactionSpec): void {
    const state = this.states.get(path);
    if (path === this.path) this.view.dispatch(specOf(this.view.state));
    else if (state) this.states.set(path, state.update(specOf(state)).state);
  }
}

/** From the problem's column, or the line's first word, to the end of the line. */
function rangeOf({ line = 1, column }: Problem, doc: Text): { from: number; to: number } {
  const { from, to, text } = doc.line(Math.max(1, Math.min(doc.lines, line)));
  return { from: Math.min(to, from + (column ?? text.length - text.trimStart().length)), to };
}
