import type { Player } from '../player.js';
import { readDraft, saveDraft, watchDraft } from './drafts.js';
import type { Files, Problem } from './files.js';
import type { Project } from './project.js';
import { writeShareLink } from './share-link.js';
import { SourcePane } from './source-pane.js';

/** Milliseconds from the last key to a run. */
const PAUSE = 700;
const MAX_PROBLEMS = 20;
const LINK_QUESTION =
  'This code came in a link, and has not run. Read it first. It runs in a sandbox, with no access to this page.';
const DRAFT_QUESTION = 'Your edits were kept. They have not run yet.';
const HAS_ERRORS = 'The code cannot run until its errors are mended. They are listed under it.';
const NOT_SAVED =
  'The browser would not store your edits, so they end with this page. Share gives a link that holds them.';

/** The projects whose edits have run since the page loaded. Any others may be what made the visitor reload it. */
const trusted = new Set<string>();

const loadRunner = () => Promise.all([import('../compiling/compile.js'), import('../sandbox/sandbox.js')]);

/** One visit to an example or a link: keeps what is typed, and decides what runs where. */
export class Workbench {
  private readonly files: Map<string, string>;
  private readonly pane: SourcePane;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts runs, so that an overtaken one gives up. */
  private runs = 0;

  /** An example with no draft is already playing. It lasts until `signal` aborts. */
  constructor(
    private readonly project: Project,
    private readonly player: Player,
    parent: HTMLElement,
    signal: AbortSignal,
  ) {
    const { name, originals, example } = project;
    const draft = readDraft(name);
    this.files = new Map([...originals, ...draft]);
    this.pane = new SourcePane(parent, this.files, {
      edit: (path, text) => this.onEdit(path, text),
      run: () => this.run(),
      reset: () => this.reset(),
      share: () => this.share(),
    });
    this.pane.showEdited(this.editedPaths);
    // The compiler and the frame's engine download while the visitor finds the place to type. A run reports a failure.
    parent.addEventListener('focusin', () => loadRunner().catch(() => {}), { once: true, signal });
    watchDraft(name, (path, text) => this.onEditElsewhere(path, text), signal);
    signal.addEventListener('abort', () => {
      this.cancelRun();
      this.pane.editor.dispose();
    });

    if (example && draft.size === 0) return;
    if (trusted.has(name) || !this.needsSandbox) this.run();
    else if (example) player.ask(DRAFT_QUESTION, 'Run my edits', () => this.run(true), example);
    else player.ask(LINK_QUESTION, 'Run this code', () => this.run(true));
  }

  private get editedPaths(): string[] {
    return [...this.files.keys()].filter((path) => this.files.get(path) !== this.project.originals.get(path));
  }

  private get needsSandbox(): boolean {
    return !this.project.example || this.editedPaths.length > 0;
  }

  private onEdit(path: string, text: string): void {
    this.keep(path, text);
    this.cancelRun();
    // To type in a link's code is not to say that it may run.
    const mayRun = this.project.example || trusted.has(this.project.name);
    if (mayRun && this.pane.runsAsYouType) this.timer = setTimeout(() => this.run(), PAUSE);
  }

  /** Follows another tab, so that the next key here does not overwrite its work. */
  private onEditElsewhere(path: string, edited: string | null): void {
    const text = edited ?? this.project.originals.get(path);
    if (text === undefined || !this.files.has(path)) return;
    this.files.set(path, text);
    this.pane.editor.setText(path, text);
    this.pane.showEdited(this.editedPaths);
    this.pane.tell('This code was changed in another tab.');
  }

  /** With no text, the file goes: the draft had it, and the example has it no longer. */
  private keep(path: string, text: string | undefined): void {
    const { name, originals } = this.project;
    if (text === undefined) this.files.delete(path);
    else this.files.set(path, text);
    const isSaved = saveDraft(name, path, text === originals.get(path) ? null : (text ?? null));
    this.pane.tell(isSaved ? '' : NOT_SAVED);
    this.pane.showEdited(this.editedPaths);
  }

  private cancelRun(): void {
    clearTimeout(this.timer);
    this.runs++;
  }

  private async run(takesFocus = false): Promise<void> {
    this.cancelRun();
    const { pane, player, project, runs } = this;
    trusted.add(project.name);
    if (project.example && !this.needsSandbox) {
      pane.showProblems([]);
      return player.play(project.example);
    }
    try {
      const [{ compile }, { Sandbox, supplies }] = await loadRunner();
      if (runs !== this.runs) return;
      const { program, problems } = compile(this.files, supplies);
      pane.showProblems(problems);
      // What ran last goes on, so that a half-typed line does not blank the game.
      if (problems.length > 0) {
        if (player.isEmpty) player.ask(HAS_ERRORS, 'Try again', () => this.run(true), project.example);
        return;
      }
      const onProblem = (problem: Problem) => {
        const isKnown = problems.some(
          ({ message, line }) => message === problem.message && line === (problem.line ?? line),
        );
        if (runs !== this.runs || isKnown || problems.length >= MAX_PROBLEMS) return;
        problems.push(problem);
        pane.showProblems(problems);
      };
      player.show(new Sandbox(program, onProblem, takesFocus));
    } catch (error) {
      if (runs === this.runs) pane.showProblems([{ message: `The sandbox did not load. Reload the page. (${error})` }]);
    }
  }

  private reset(): void {
    const edits: Files = new Map(this.editedPaths.map((path) => [path, this.files.get(path) as string]));
    this.replace([...edits.keys()], this.project.originals);
    this.pane.offer('Your edits are gone.', 'Bring them back', () => this.replace([...edits.keys()], edits));
  }

  private replace(paths: readonly string[], from: Files): void {
    for (const path of paths) {
      this.pane.editor.setText(path, from.get(path) ?? '');
      this.keep(path, from.get(path));
    }
    if (this.project.example || trusted.has(this.project.name)) this.run();
  }

  private async share(): Promise<void> {
    try {
      const link = new URL(location.href);
      link.hash = this.needsSandbox ? await writeShareLink(this.files) : this.project.name;
      // There is no clipboard on a page that is not secure.
      const isCopied = await navigator.clipboard?.writeText(link.href).then(
        () => true,
        () => false,
      );
      this.pane.showLink(isCopied ? 'The link is copied.' : 'Copy this link.', link.href);
    } catch (error) {
      this.pane.tell((error as Error).message);
    }
  }
}
