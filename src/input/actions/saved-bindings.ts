import { AssetError, messageOf } from '../../assets/asset-error.js';
import { show } from '../../math/checks.js';
import { BINDING_FORMS, type InputBinding, parseBinding } from './binding.js';

const FORMAT = 'flamelet-bindings';
const VERSION = 1;

/** What {@link InputBindings.toJSON} gives: the bindings of each action that differs from its defaults. */
export interface SavedBindings {
  format: 'flamelet-bindings';
  version: 1;
  bindings: Record<string, InputBinding[]>;
}

/** The saved form of some actions' bindings. */
export function writeBindings(actions: Iterable<readonly [string, readonly InputBinding[]]>): SavedBindings {
  const bindings = Object.fromEntries([...actions].map(([action, list]) => [action, [...list]]));
  return { format: FORMAT, version: VERSION, bindings };
}

/** Reads all of it, as text or parsed, or throws an `AssetError` that calls it `name`. */
export function readBindings(saved: unknown, name: string): Map<string, InputBinding[]> {
  const fail = (what: string, expected: string, value: unknown): never => {
    throw new AssetError(name, `${what} must be ${expected}, but is ${show(value)}.`);
  };
  const data = typeof saved === 'string' ? parse(saved, name) : saved;
  if (!isRecord(data)) return fail('it', 'a JSON object', data);
  const { format, version, bindings } = data;
  if (format !== FORMAT) fail('"format"', show(FORMAT), format);
  if (typeof version === 'number' && version > VERSION) {
    throw new AssetError(name, `it has format version ${version}, and this Flamelet reads only up to ${VERSION}.`);
  }
  if (version !== VERSION) fail('"version"', String(VERSION), version);
  if (!isRecord(bindings)) return fail('"bindings"', 'an object with a list for each action', bindings);
  const actions = new Map<string, InputBinding[]>();
  for (const [action, list] of Object.entries(bindings)) {
    if (!Array.isArray(list)) return fail(`the action ${show(action)}`, 'a list of inputs', list);
    for (const binding of list)
      if (!parseBinding(binding)) fail(`a binding of ${show(action)}`, BINDING_FORMS, binding);
    actions.set(action, list);
  }
  return actions;
}

function parse(text: string, name: string): unknown {
  try {
    // Trimming also drops a byte order mark.
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new AssetError(name, `it is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
