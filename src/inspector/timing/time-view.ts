import { count } from '../../debug/count.js';
import type { GameWidget } from '../../widgets/game-widget.js';
import { element, setRows, setText, table } from '../panel/element.js';
import type { View } from '../panel/tabs.js';
import type { Census } from '../tree/census.js';
import { nameOfClass } from '../tree/names.js';
import { type Accounts, ClassTimer } from './class-timer.js';
import type { Account } from './stopwatch.js';

const MAX_ROWS = 100;
/** A slow game is averaged over more than a second, since the clock is too coarse for fewer frames than this. */
const MIN_FRAMES = 30;
const NOTES = [
  'A class’s time leaves out its children’s. A dash means that the engine calls nothing: plain sprites are drawn by ' +
    'one fast loop, which counts under Engine with collisions, cameras and the calls to WebGL.',
  'The browser’s clock moves in steps of 0.1 to 1 ms, so small figures are rough. Measuring adds a little to ' +
    'each call, so a large crowd looks slower than it is.',
];

/** The tab of update and render time by class. It measures only while it is in sight. */
export class TimeView implements View {
  readonly name = 'Time';
  readonly #summary = element('p');
  readonly #table = table('Class', 'Count', 'Update', 'Render');
  readonly element = element(
    'div',
    'page times',
    this.#summary,
    this.#table.table,
    ...NOTES.map((note) => element('p', '', note)),
  );
  readonly #widget: GameWidget;
  readonly #census: Census;
  #timer: ClassTimer | undefined;

  constructor(widget: GameWidget, census: Census) {
    this.#widget = widget;
    this.#census = census;
  }

  start(): void {
    this.#timer = new ClassTimer(this.#widget);
    setText(this.#summary, 'Waiting for a frame. If the game is paused, press Step.');
    setRows(this.#table.body, []);
  }

  stop(): void {
    this.#timer?.dispose();
    this.#timer = undefined;
  }

  refresh(): void {
    if (this.#widget.game.paused || this.#table.body.rows.length === 0) this.refreshFigures();
  }

  refreshFigures(): void {
    if (!this.#timer?.stopwatch.frames) return;
    const { stopwatch, classes, engine } = this.#timer;
    const { frames, overhead } = stopwatch;
    const lineOf = (name: string, amount: number | undefined, { update, render }: Accounts) => ({
      cells: [name, amount?.toLocaleString('en') ?? '', cellOf(update, frames), cellOf(render, frames)],
      time: Math.max(0, update.time) + Math.max(0, render.time),
      amount: amount ?? 0,
    });
    const lines = [...classes]
      .filter(([type, { update, render }]) => this.#census.classes.has(type) || update.calls + render.calls > 0)
      .map(([type, accounts]) => lineOf(nameOfClass(type), this.#census.classes.get(type) ?? 0, accounts))
      .concat(lineOf('Engine', undefined, engine))
      .sort((a, b) => b.time - a.time || b.amount - a.amount);
    const total = lines.reduce((sum, { time }) => sum + time, 0);
    const { body } = this.#table;
    setRows(
      body,
      lines.slice(0, MAX_ROWS).map(({ cells }) => cells),
    );
    for (const [i, row] of [...body.rows].entries()) {
      row.style.setProperty('--share', `${(100 * lines[i].time) / (total || 1)}%`);
      row.title = lines[i].cells[0];
    }
    const cost = overhead / frames >= 0.1 ? ` Reading the clock took ${(overhead / frames).toFixed(1)} ms more.` : '';
    setText(this.#summary, `${(total / frames).toFixed(2)} ms a frame, over ${count(frames, 'frame')}.${cost}`);
    if (frames >= MIN_FRAMES || this.#widget.game.paused) stopwatch.reset();
  }
}

function cellOf({ time, calls }: Account, frames: number): string {
  return calls === 0 ? '–' : (Math.max(0, time) / frames).toFixed(2);
}
