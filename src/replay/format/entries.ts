/**
 * What a value of an entry is. A `dt` is an index into the recording's `dts`, a `path` leads to a component, and `raw`
 * holds the bits of raw-events.ts. With `?`, a value at the end may be left out.
 */
export type Kind = Plain | `${Plain}?`;
type Plain = 'number' | 'amount' | 'whole' | 'dt' | 'text' | 'flag' | 'path' | 'raw' | 'numbers' | 'texts' | 'list';

/** The values of each entry of `events`, which is a list that begins with its name. A tick is a number instead. */
export const ENTRIES = {
  /** The turns of the microtask queue before each event from here on. */
  wait: ['whole'],
  // The life of the run: `record` is called, `onLoad` is called, the game mounts, the recording ends.
  begin: [],
  load: [],
  start: [],
  end: [],
  resize: ['amount', 'amount'],
  paused: ['flag'],
  timeScale: ['amount'],
  overlays: ['texts'],
  /** The name and the arguments of a `recordable` function. */
  call: ['text', 'list'],
  /** Adds and removals are applied between ticks, as by `game.ready()`. */
  queue: [],
  // A load ends, or was under way at the end.
  loaded: ['path'],
  image: ['text'],
  stillLoading: ['path'],
  imageStillLoading: ['text'],
  keyDown: ['text', 'text', 'raw'],
  keyUp: ['text', 'raw'],
  releaseKeys: [],
  /** A key goes to what comes before the game, such as a rebinding. */
  filterKey: ['text', 'text'],
  rebindTimeout: [],
  /** A pointer's id and type, one point on the canvas and in the window, and its buttons. */
  pointer: ['whole', 'text', 'number', 'number', 'number', 'number', 'raw'],
  // The id, x and y; then the time, the button and whether it was cancelled, or the wheel's delta.
  down: ['whole', 'number', 'number', 'number', 'whole'],
  move: ['whole', 'number', 'number', 'number?'],
  up: ['whole', 'number', 'number', 'number', 'whole', 'flag'],
  scroll: ['whole', 'number', 'number', 'number', 'number'],
  leave: [],
  cancelPointers: [],
  /** The timer of the press with this number runs out. */
  longPress: ['whole'],
  /** A slot's pad has this mapping, or with none is gone. */
  pad: ['whole', 'text?'],
  axes: ['whole', 'numbers'],
  /** A slot, a 1 for each button that is pressed and a 0 for each other, and their values. */
  buttons: ['whole', 'text', 'numbers'],
  pollPads: [],
  /** What the real clock says in the next tick. */
  clock: ['dt'],
  // From flamelet/ui, which handles them in page-actions.ts.
  uiKeyDown: ['text', 'text', 'raw'],
  uiKeyUp: ['text', 'raw'],
  uiReleaseKeys: [],
  uiPointer: [],
  uiFocus: ['path'],
  uiBlur: [],
  uiClick: ['path'],
  uiEdit: ['path', 'text'],
  uiFrame: ['dt'],
} as const satisfies Record<string, readonly Kind[]>;

export type EntryName = keyof typeof ENTRIES;

/** A tick is the index of its dt, or that index with its bits inverted if nothing was drawn after it. */
export type Entry = number | [name: EntryName, ...values: unknown[]];

/** This many turns of the microtask queue stand for all of them: the page has had a turn. */
export const ALL_TURNS = 16;

/** Entries that only describe the event after them. */
export function isDetail(name: EntryName): boolean {
  return name === 'pointer' || name === 'pad' || name === 'axes' || name === 'buttons' || name === 'clock';
}

/** JSON keeps every finite double but −0. `Number` reads the result. */
export function exact(value: number): number | '-0' {
  return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : 0;
}
