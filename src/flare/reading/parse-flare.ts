import { messageOf } from '../../assets/asset-error.js';
import { decodeText } from '../../assets/decode-text.js';
import type { Artboard } from '../model.js';
import { BinaryFields } from './binary-fields.js';
import { Draft } from './draft.js';
import { type Fields, FormatError } from './fields.js';
import { JsonFields } from './json-fields.js';
import { linkRig } from './link-rig.js';
import { COMPONENT_TYPES, readComponent, rootEntry } from './read-component.js';
import { readTimeline } from './read-timeline.js';

const MAGIC = 'FLARE';
const OLDEST_VERSION = 18;
const NEWEST_VERSION = 24;

/** All that a file holds. */
export interface ParsedFlare {
  artboards: Artboard[];
  /** Image files: their bytes, or URLs relative to the Flare file. */
  atlases: (Uint8Array<ArrayBuffer> | string)[];
  /** The features that it uses and the player lacks. */
  leftOut: string[];
}

/** Reads a file in either encoding. Throws a `FormatError`. */
export function parseFlare(bytes: Uint8Array<ArrayBuffer>): ParsedFlare {
  const fields = open(bytes);
  const version = fields.integer('version', 4);
  if (version < OLDEST_VERSION || version > NEWEST_VERSION) {
    throw new FormatError(
      `it is Flare version ${version}, and only ${OLDEST_VERSION} to ${NEWEST_VERSION} can be read`,
    );
  }
  const leftOut = new Set<string>();
  const artboards = fields
    .records('artboards', 115, {})
    .map((artboard) => readArtboard(new Draft(version, leftOut), artboard.fields));
  if (artboards.length === 0) throw new FormatError('it has no artboard, so it is cut off or empty');
  const block = fields.block('atlases', 9);
  const isExternal = block?.flag('isOOB');
  const atlases = block?.list('data', 2, (item) => (isExternal ? item.text('data') : item.asset('data'))) ?? [];
  for (const { mesh, node } of artboards.flatMap(({ drawables }) => drawables)) {
    if (mesh && mesh.atlas >= atlases.length) {
      throw new FormatError(`the image "${node.name}" needs atlas ${mesh.atlas}, and there are ${atlases.length}`);
    }
  }
  // An image names its atlas in one byte, so later ones can never be drawn.
  return { artboards, atlases: atlases.slice(0, 256), leftOut: [...leftOut] };
}

function open(bytes: Uint8Array<ArrayBuffer>): Fields {
  const start = String.fromCharCode(...bytes.subarray(0, MAGIC.length));
  if (start === MAGIC) {
    return new BinaryFields(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), MAGIC.length, bytes.length);
  }
  if (start.startsWith('RIVE')) throw new FormatError('it is a Rive file: load it with flamelet/rive');
  const text = decodeText(bytes);
  if (!/^\s*\{/.test(text)) throw new FormatError('it is not a Flare file: it starts with neither "FLARE" nor JSON');
  let json: object;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new FormatError(`its JSON is cut off or damaged (${messageOf(error)})`);
  }
  if (!('version' in json && 'artboards' in json)) {
    throw new FormatError('it is not a Flare file: its JSON lacks "version" or "artboards"');
  }
  return new JsonFields(json);
}

function readArtboard(draft: Draft, fields: Fields): Artboard {
  const name = fields.text('name');
  fields.floats('translation', 2);
  const width = fields.float('width');
  const height = fields.float('height');
  const [originX, originY] = fields.floats('origin', 2);
  const clipsContents = fields.flag('clipContents', true);
  fields.floats('color', 4);
  if (!(width > 0 && height > 0)) throw new FormatError(`the artboard "${name}" has a size of ${width}×${height}`);
  draft.entries.push(rootEntry(draft));
  for (const record of fields.records('nodes', 1, COMPONENT_TYPES)) draft.entries.push(readComponent(draft, record));
  const rig = linkRig(draft);
  const timelines = fields.records('animations', 8, {}).map((record) => readTimeline(draft, record.fields));
  return { ...rig, name, left: -originX * width, top: -originY * height, width, height, clipsContents, timelines };
}
