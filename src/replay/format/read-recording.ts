import { AssetError, messageOf } from '../../assets/asset-error.js';
import { MAX_IMAGE_SIDE } from '../../assets/decode-image.js';
import { show } from '../../math/checks.js';
import { CHECKSUM_LENGTH } from './checksum.js';
import { ENTRIES, type EntryName, type Kind } from './entries.js';
import { FORMAT, type Recording, VERSION } from './recording.js';

/** Far more than any browser lists. */
const MAX_PADS = 64;

type Rule = [expected: string, test: (value: unknown) => boolean];

/**
 * Checks a recording, or the text of one, and returns it. A damaged, foreign or newer one throws an `AssetError` that
 * names the field. `replay` does this too; call it yourself to read `data` before you make the game.
 */
export function readRecording(json: unknown): Recording {
  const value = typeof json === 'string' ? parse(json) : json;
  check('it', value, ['an object from a recorder’s stop(), or its JSON text', isObject]);
  const recording = value as Recording;
  const { version, size, dts, images, checksums, tickCount } = recording;
  if (recording.format !== FORMAT) {
    throw damage(`it is not a Flamelet recording: format must be "${FORMAT}", but is ${describe(recording.format)}`);
  }
  check('version', version, wholeFrom(1));
  if (version > VERSION) throw damage(`its version is ${version}, but this Flamelet reads up to ${VERSION}. Update it`);
  check('tickCount', tickCount, wholeFrom(0));
  check('missedTicks', recording.missedTicks, wholeFrom(0));
  check('seed', recording.seed, ['from 0 up to 1', (seed) => isAmount(seed) && seed < 1]);
  check('size', size, ['a width and a height', (list) => Array.isArray(list) && list.length === 2]);
  checkEach('size', size, AMOUNT);
  checkEach('overlays', recording.overlays, TEXT);
  check('hasLayout', recording.hasLayout, FLAG);
  checkEach('dts', dts, AMOUNT);
  checkEach('images', images, ['an object', isObject]);
  images.forEach(({ key, width, height, wasLoaded }, i) => {
    check(`images[${i}].key`, key, TEXT);
    check(`images[${i}].width`, width, wholeFrom(1, MAX_IMAGE_SIDE));
    check(`images[${i}].height`, height, wholeFrom(1, MAX_IMAGE_SIDE));
    check(`images[${i}].wasLoaded`, wasLoaded, FLAG);
  });
  checkEvents(recording);
  check('checksums', checksums, ['an object', isObject]);
  for (const name of ['tree', 'game'] as const) {
    const text = checksums[name];
    check(`checksums.${name}`, text, TEXT);
    // A recording that was stopped in mid-tick has none for that tick.
    if (![0, tickCount - 1, tickCount].includes(text.length / CHECKSUM_LENGTH) || /[^\w-]/.test(text)) {
      throw damage(`checksums.${name} must have ${CHECKSUM_LENGTH} letters or digits for each of ${tickCount} ticks`);
    }
  }
  return recording;
}

/** The error for a recording that cannot be played. */
export function damage(reason: string, cause?: unknown): AssetError {
  return new AssetError('the recording', `${reason}.`, { cause });
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isNumber = (value: unknown) => Number.isFinite(value) || value === '-0';
const isAmount = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;
const isText = (value: unknown) => typeof value === 'string';
const AMOUNT: Rule = ['a number of 0 or more', isAmount];
const TEXT: Rule = ['a string', isText];
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const LIST: Rule = ['a list', (value) => Array.isArray(value)];

function checkEvents({ events, dts, tickCount, overlays }: Recording): void {
  const rules = rulesFor(dts.length);
  const seen: Partial<Record<EntryName, boolean>> = {};
  const pointers = new Set<unknown>();
  const isTick: Rule = [`a tick, which names one of the ${dts.length} dts`, wholeFrom(-dts.length, dts.length - 1)[1]];
  let ticks = 0;
  check('events', events, LIST);
  for (const [i, entry] of events.entries()) {
    const at = `events[${i}]`;
    if (seen.end) throw damage(`${at} comes after the end`);
    if (typeof entry === 'number') {
      check(at, entry, isTick);
      if (!seen.start) throw damage(`${at} is a tick before the game's start`);
      ticks++;
      continue;
    }
    check(at, entry, ['a number or a list', LIST[1]]);
    const [name, ...values] = entry as [EntryName, ...unknown[]];
    check(`${at}[0]`, name, ['the name of an event', () => isText(name) && Object.hasOwn(ENTRIES, name)]);
    const kinds: readonly Kind[] = ENTRIES[name];
    if (values.length > kinds.length)
      throw damage(`${at} ("${name}") has ${values.length} values, not ${kinds.length}`);
    kinds.forEach((kind, j) => {
      if (j < values.length || !kind.endsWith('?'))
        check(`${at}[${j + 1}] ("${name}")`, values[j], rules[kind.replace('?', '')]);
    });
    if (name === 'pointer') pointers.add(values[0]);
    else if (/^(down|move|up|scroll)$/.test(name)) {
      check(`${at}[1] ("${name}")`, values[0], ['a pointer that has been described', (id) => pointers.has(id)]);
    } else if (/^(pad|axes|buttons)$/.test(name)) check(`${at}[1] ("${name}")`, values[0], wholeFrom(0, MAX_PADS));
    else if (name === 'overlays') {
      checkEach(`${at}[1]`, values[0], ['one of overlays', (overlay) => overlays.includes(overlay as string)]);
    } else if (/^(begin|load|start)$/.test(name) && seen[name]) throw damage(`${at} is a second "${name}"`);
    else if (name === 'start' && !seen.load) throw damage(`${at} is "start", with no "load" before it`);
    seen[name] = true;
  }
  if (!seen.end) throw damage('events has no "end": it has been cut short');
  for (const name of ['begin', 'start'] as const) if (!seen[name]) throw damage(`events has no "${name}"`);
  if (ticks !== tickCount) throw damage(`tickCount is ${tickCount}, but events has ${ticks} ticks`);
}

function rulesFor(dtCount: number): Record<string, Rule> {
  const listOf = (test: Rule[1]) => (value: unknown) => Array.isArray(value) && value.every(test);
  return {
    number: ['a number', isNumber],
    amount: AMOUNT,
    whole: ['a whole number', Number.isInteger],
    dt: [`the index of one of the ${dtCount} dts`, wholeFrom(0, dtCount - 1)[1]],
    text: TEXT,
    flag: FLAG,
    path: ['a path such as "/0/2"', (value) => isText(value) && /^[/\d]+$/.test(value as string)],
    raw: wholeFrom(-1),
    numbers: ['a list of numbers', listOf(isNumber)],
    texts: ['a list of strings', listOf(isText)],
    list: LIST,
  };
}

function wholeFrom(min: number, max = Infinity): Rule {
  const range = max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`;
  const test = (value: unknown) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
  return [`a whole number ${range}`, test];
}

function check(field: string, value: unknown, [expected, test]: Rule): void {
  if (!test(value)) throw damage(`${field} must be ${expected}, but is ${describe(value)}`);
}

function checkEach(field: string, list: unknown, rule: Rule): void {
  check(field, list, LIST);
  for (const [i, value] of (list as unknown[]).entries()) check(`${field}[${i}]`, value, rule);
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return show(typeof value === 'string' && value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

function parse(text: string): unknown {
  try {
    // An editor may have put a byte order mark first, which counts as white space here.
    return JSON.parse(text.trim());
  } catch (cause) {
    throw damage(`it is not JSON, or has been cut short (${messageOf(cause)})`, cause);
  }
}
