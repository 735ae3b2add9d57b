import { Anchor } from '../../math/anchor.js';
import { checkPositive } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { type AsepriteTag, framesInOrder, type JsonFrame, jsonFrameOptions, tagLength } from '../aseprite-data.js';
import {
  type AtlasData,
  checkFrameCount,
  type FrameData,
  naming,
  type PageData,
  readNumber,
  type SliceKey,
} from './atlas-data.js';
import { type JsonObject, keyText, readList, readName, readNumbers, readObject } from './json-values.js';

const XY = ['x', 'y'] as const;
const XYWH = ['x', 'y', 'w', 'h'] as const;

/** Reads the JSON of Aseprite, and TexturePacker's hash, array, PixiJS and Phaser forms. */
export function readJsonAtlas(json: unknown): AtlasData {
  const root = readObject('The JSON', json);
  if (!root.frames && !root.textures) throw new RangeError('it is JSON, but not an atlas: it has no "frames"');
  const meta = readObject('meta', root.meta ?? {});
  const sheets = root.frames ? [{ ...meta, frames: root.frames }] : readList('textures', root.textures);
  const pages = sheets.map((sheet) => readPage(readObject('A texture', sheet)));
  const animations = Object.entries(readObject('animations', root.animations ?? {}));
  return {
    pages,
    related: readList('related_multi_packs', meta.related_multi_packs).map((name) => readName('A related file', name)),
    animations: new Map(
      animations.map(([name, frames]) => [
        keyText(name),
        naming('the animation', keyText(name), () => readList('It', frames).map((frame) => readName('A frame', frame))),
      ]),
    ),
    tags: readList('frameTags', meta.frameTags).map((tag) => readTag(tag, pages[0]?.frames.length ?? 0)),
    slices: new Map(readList('slices', meta.slices).map(readSlice)),
  };
}

function readPage({ image, scale, frames }: JsonObject): PageData {
  const resolution = checkPositive('scale', readNumber('scale', scale ?? 1));
  const table = readObject('frames', frames);
  checkFrameCount(Object.keys(table).length);
  const entries = Array.isArray(table)
    ? table.map((frame, i): [string, unknown] => [readName('filename', frame?.filename ?? frame?.name ?? i), frame])
    : framesInOrder(table as Record<string, JsonFrame>).map(([key, frame]): [string, unknown] => [keyText(key), frame]);
  return {
    image: image ? readName('image', image) : undefined,
    frames: entries.map(([name, frame]) => naming('the frame', name, () => readFrame(name, frame, resolution))),
  };
}

function readFrame(name: string, value: unknown, resolution: number): FrameData {
  const json = readObject('It', value);
  const frame = readNumbers('frame', json.frame, XYWH);
  const sourceSize = json.sourceSize ? readNumbers('sourceSize', json.sourceSize, ['w', 'h']) : undefined;
  // Some packers leave out the kept size, which `frame` has anyway.
  const kept = { x: 0, y: 0, w: frame.w, h: frame.h, ...readObject('spriteSourceSize', json.spriteSourceSize ?? {}) };
  const spriteSourceSize = readNumbers('spriteSourceSize', kept, XYWH);
  const options = jsonFrameOptions({ frame, rotated: json.rotated === true, spriteSourceSize, sourceSize });
  options.resolution = resolution;
  if (json.anchor ?? json.pivot) {
    const { x, y } = readNumbers('pivot', json.anchor ?? json.pivot, XY);
    options.pivot = new Anchor(x, y);
  }
  const data: FrameData = { name, options };
  if (json.duration != null) data.duration = checkPositive('duration', readNumber('duration', json.duration) / 1000);
  if (json.scale9Borders) data.center = readRect('scale9Borders', json.scale9Borders);
  if (json.borders) {
    const { left, top, right, bottom } = readNumbers('borders', json.borders, ['left', 'top', 'right', 'bottom']);
    const { w, h } = sourceSize ?? frame;
    data.center = Rect.fromLTRB(left, top, w - right, h - bottom);
  }
  return data;
}

function readTag(value: unknown, frameCount: number): AsepriteTag {
  const json = readObject('A tag', value);
  const name = readName('A tag’s name', json.name);
  const tag = naming('the tag', name, () => ({
    name,
    ...readNumbers('Its range', json, ['from', 'to']),
    direction: readName('direction', json.direction ?? 'forward'),
    repeat: readNumber('repeat', json.repeat || 0),
  }));
  tagLength(tag, frameCount);
  return tag;
}

function readSlice(value: unknown): [string, SliceKey[]] {
  const slice = readObject('A slice', value);
  const name = readName('A slice’s name', slice.name);
  const readKey = (key: unknown): SliceKey => {
    const { frame, bounds, center, pivot } = readObject('A key', key);
    return {
      frame: readNumber('frame', frame ?? 0),
      bounds: readRect('bounds', bounds),
      center: center ? readRect('center', center) : undefined,
      pivot: pivot ? readNumbers('pivot', pivot, XY) : undefined,
    };
  };
  const keys = naming('the slice', name, () => readList('keys', slice.keys).map(readKey));
  return [name, keys.sort((a, b) => a.frame - b.frame)];
}

function readRect(name: string, value: unknown): Rect {
  const { x, y, w, h } = readNumbers(name, value, XYWH);
  return Rect.fromLTWH(x, y, w, h);
}
