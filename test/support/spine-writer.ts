// Self-made Spine exports: one skeleton with a little of everything, and a writer of the binary format for it.
import { SpineAtlas, SpineFile } from 'flamelet/spine';
import { GameImage } from '../../src/draw/images/game-image.js';

/** Two pages of 64 × 64: the second is premultiplied. `turned` is stored on its side, and `trimmed` lost its margins. */
export const ATLAS = `straight.png
size:64,64
filter:Linear,Linear
plain
bounds:2,2,24,24
turned
bounds:30,2,28,16
rotate:90
trimmed
bounds:2,34,16,20
offsets:3,6,28,30
rotate:90
flash1
bounds:30,36,10,10
flash2
bounds:44,36,10,10

multiplied.png
size:64,64
filter:Linear,Linear
pma:true
soft
bounds:2,2,28,28
cloth
bounds:34,2,24,40
`;

const region = (path, width, height, more = {}) => ({ path, width, height, ...more });
const slot = (name, bone, more = {}) => ({ name, bone, attachment: name, ...more });
const own = (parts) => Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, { [name]: part }]));
const keys = (...pairs) => pairs.map(([time, value]) => ({ time, value }));

/** Its setup pose spans x from −40 to 40 and y from 0 to 80. `changes` replace whole fields. */
export function sampler(changes = {}) {
  return {
    skeleton: { spine: '4.3.00', x: -40, y: 0, width: 80, height: 80 },
    bones: [
      { name: 'root' },
      { name: 'body', parent: 'root', y: 40 },
      { name: 'arm', parent: 'body', x: 4, length: 20 },
      { name: 'hand', parent: 'arm', x: 20 },
      { name: 'tail', parent: 'body', x: -10, rotation: 180, length: 20 },
    ],
    slots: [
      slot('back', 'root'),
      slot('cloth', 'body'),
      slot('coat', 'body', { color: 'ffd0a0e0' }),
      slot('window', 'body', { color: 'ffffff00' }),
      slot('clipped', 'arm'),
      slot('inverted', 'tail', { color: '2060ffc0', dark: 'ff8020' }),
      slot('glow', 'hand', { blend: 'additive' }),
      slot('shade', 'root', { blend: 'multiply' }),
      slot('sheen', 'root', { blend: 'screen', dark: '004000' }),
      slot('flash', 'root'),
      slot('hat', 'body'),
    ],
    constraints: [{ type: 'physics', name: 'sway', bone: 'tail', rotate: 1 }],
    skins: [
      {
        name: 'default',
        attachments: own({
          back: region('plain', 80, 80, { y: 40, color: '808080ff' }),
          cloth: {
            type: 'mesh',
            path: 'cloth',
            hull: 4,
            uvs: [0, 0, 1, 0, 1, 1, 0, 1],
            triangles: [0, 1, 2, 2, 3, 0],
            vertices: [1, 1, -30, 30, 1, 2, 1, 0, 30, 0.5, 2, -4, 30, 0.5, 1, 2, -4, -20, 1, 1, 1, -30, -20, 1],
          },
          window: {
            type: 'clipping',
            end: 'clipped',
            vertexCount: 5,
            vertices: [0, -20, 36, -20, 18, 2, 36, 22, 0, 22],
          },
          clipped: region('turned', 42, 24, { x: 12 }),
          inverted: region('trimmed', 28, 30, { x: 12 }),
          glow: region('soft', 28, 28),
          shade: region('soft', 30, 30, { x: -20, y: 16 }),
          sheen: region('soft', 30, 30, { x: 20, y: 16 }),
          flash: region('flash', 14, 14, { x: 28, y: 70, sequence: { count: 2, start: 1 } }),
        }),
      },
      { name: 'plain coat', attachments: own({ coat: region('plain', 26, 26, { rotation: 20 }) }) },
      { name: 'turned coat', attachments: own({ coat: region('turned', 30, 20) }) },
      { name: 'hat', attachments: own({ hat: region('trimmed', 28, 30, { y: 22 }) }) },
    ],
    events: { step: { int: 3, float: 0.5, string: 'grass' } },
    animations: {
      swing: {
        bones: { arm: { rotate: keys([0, 0], [0.5, 90], [1, 0]) } },
        drawOrder: [
          {
            time: 0.25,
            offsets: [
              { slot: 'cloth', offset: 5 },
              { slot: 'glow', offset: -5 },
            ],
          },
        ],
        events: [
          { time: 0.3125, name: 'step' },
          { time: 0.8125, name: 'step', int: 7 },
        ],
      },
      lower: { bones: { arm: { rotate: keys([0, -90], [0.5, -90]) } } },
      lean: { bones: { body: { rotate: keys([0, 30], [2, 30]) } } },
      fly: { bones: { body: { translatex: keys([0, 0], [1, 1000], [2, 1000]) } } },
    },
    ...changes,
  };
}

export const toJson = (document) => new TextEncoder().encode(JSON.stringify(document));

/** An atlas whose pages have a size and no pixels. */
export function blankAtlas(text = ATLAS) {
  const pages = text.match(/\.png$/gm) ?? [];
  return SpineAtlas.fromText(
    text,
    pages.map(() => new GameImage({ name: 'page', width: 64, height: 64, pixels: null })),
  );
}

/** A file for tests that look at no pixels. */
export const blankFile = (document = sampler()) => SpineFile.fromBytes(toJson(document), { atlas: blankAtlas() });

/** The binary export of a document that uses only what `sampler` does. */
export function toBinary({ skeleton, bones, slots, constraints, skins, events, animations }) {
  const bytes = [];
  const word = (write) => {
    const view = new DataView(new ArrayBuffer(4));
    write(view);
    bytes.push(...new Uint8Array(view.buffer));
  };
  const floats = (...values) => values.map((value = 0) => word((view) => view.setFloat32(0, value)));
  const color = (hex = 'ffffffff') => word((view) => view.setUint32(0, Number.parseInt(hex, 16)));
  const int = (value) => {
    let rest = value >>> 0;
    for (; rest > 127; rest >>>= 7) bytes.push((rest & 127) | 128);
    bytes.push(rest);
  };
  const text = (value) => {
    const encoded = new TextEncoder().encode(value ?? '');
    int(value === undefined ? 0 : encoded.length + 1);
    bytes.push(...encoded);
  };
  const list = (items, write) => {
    int(items.length);
    items.forEach(write);
  };
  const index = (items, name) => int(items.findIndex((item) => item.name === name));
  const parts = skins.flatMap((skin) => Object.values(skin.attachments).flatMap(Object.values));
  const strings = [...new Set([...slots.map(({ name }) => name), ...parts.flatMap(({ path }) => path ?? [])])];
  const shared = (value) => int(strings.indexOf(value) + 1);

  const attachment = ([name, part]) => {
    shared(name);
    if (part.type === 'clipping') {
      bytes.push(6);
      index(slots, part.end);
      int(part.vertexCount);
      floats(...part.vertices);
      return;
    }
    bytes.push(16 | 32 | 128 | (part.type === 'mesh' ? 2 : 0) | (part.sequence ? 64 : 0));
    shared(part.path);
    color(part.color);
    if (part.sequence) [part.sequence.count, part.sequence.start, 0, 0].forEach(int);
    if (part.type !== 'mesh') {
      floats(part.rotation, part.x, part.y, 1, 1, part.width, part.height);
      return;
    }
    const count = part.uvs.length / 2;
    [part.hull, count, count + (part.vertices.length - count) / 4].forEach(int);
    for (const numbers = [...part.vertices]; numbers.length > 0; ) {
      list(
        Array.from({ length: numbers.shift() }, () => numbers.splice(0, 4)),
        ([bone, ...rest]) => {
          int(bone);
          floats(...rest);
        },
      );
    }
    floats(...part.uvs);
    [...part.triangles, 0].forEach(int);
  };
  const attachments = (skin) =>
    list(Object.entries(skin.attachments), ([name, entries]) => {
      index(slots, name);
      list(Object.entries(entries), attachment);
    });
  const timeline = ([kind, frames]) => {
    bytes.push({ rotate: 0, translatex: 2 }[kind]);
    [frames.length, 0].forEach(int);
    for (const [i, { time, value }] of frames.entries()) {
      floats(time, value);
      if (i > 0) bytes.push(0);
    }
  };

  bytes.push(1, 2, 3, 4, 5, 6, 7, 8);
  text(skeleton.spine);
  floats(skeleton.x, skeleton.y, skeleton.width, skeleton.height, 100);
  bytes.push(0);
  list(strings, text);
  list(bones, (bone) => {
    text(bone.name);
    if (bone.parent) index(bones, bone.parent);
    floats(bone.rotation, bone.x, bone.y, 1, 1, 0, 0);
    bytes.push(0);
    floats(bone.length);
    bytes.push(0);
  });
  list(slots, (entry) => {
    text(entry.name);
    index(bones, entry.bone);
    color(entry.color);
    color(entry.dark);
    shared(entry.attachment);
    int(['normal', 'additive', 'multiply', 'screen'].indexOf(entry.blend ?? 'normal'));
  });
  list(constraints, ({ name, bone, rotate }) => {
    text(name);
    bytes.push(3);
    index(bones, bone);
    bytes.push(8);
    floats(rotate);
    bytes.push(60);
    floats(0.5, 100, 0.85, 0, 0);
    bytes.push(0);
  });
  attachments(skins[0]);
  list(skins.slice(1), (skin) => {
    text(skin.name);
    bytes.push(0, 0);
    attachments(skin);
  });
  list(Object.entries(events), ([name, event]) => {
    text(name);
    int(2 * event.int);
    floats(event.float);
    text(event.string);
    text(undefined);
  });
  list(Object.entries(animations), ([name, animation]) => {
    text(name);
    bytes.push(0, 0);
    list(Object.entries(animation.bones), ([bone, timelines]) => {
      index(bones, bone);
      list(Object.entries(timelines), timeline);
    });
    bytes.push(0, 0, 0, 0, 0, 0);
    list(animation.drawOrder ?? [], ({ time, offsets }) => {
      floats(time);
      list(offsets, (change) => {
        index(slots, change.slot);
        int(change.offset);
      });
    });
    bytes.push(0);
    list(animation.events ?? [], (event) => {
      floats(event.time);
      int(Object.keys(events).indexOf(event.name));
      int(2 * (event.int ?? events[event.name].int));
      floats(events[event.name].float);
      text(undefined);
    });
  });
  return Uint8Array.from(bytes);
}
