// Seeded damage to files: to their bytes, their numbers and lines, and the structure of JSON.

const NUMBERS = '0 -1 1 0.5 -0 255 65536 1e9 2147483648 4294967295 1e308 1e999 -1e999 1e-320 NaN 0x10'.split(' ');
const TOKENS = [...'<>"\'{}[]:,=&#%\\/\n\0 ', '__proto__', 'constructor', '<!--', '<![CDATA[', '&#x110000;', '\n\n'];
const VALUES = [null, true, '', '__proto__', 'toString', '7', -1, 0, 0.5, 1e9, 1e308, [], {}, [null], [[]], { x: 1 }];
const WORDS = [0, 1, 0x7f, 0x80, 0xff, 0xffff, 0x7fffffff, 0x80000000, 0xffffffff, 0x7f800000, 0x7fc00000];
const MAX_BYTES = 2 ** 20;

/** A function that gives whole numbers below its argument: the same ones for the same seed (xorshift32). */
export function randomFrom(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (below: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((Math.imul(state, 0x2545f491) >>> 0) / 2 ** 32) * below);
  };
}

const pick = (random, list) => list[random(list.length)];

/** Each takes and returns a file as a string of one character a byte. */
const MUTATIONS = [
  function cutOff(file, random) {
    return file.slice(0, random(file.length));
  },
  function flipBit(file, random) {
    const at = random(file.length);
    return file.slice(0, at) + String.fromCharCode(file.charCodeAt(at) ^ (1 << random(8))) + file.slice(at + 1);
  },
  function overwriteWord(file, random) {
    const word = Buffer.alloc(4);
    word[pick(random, ['writeUInt32LE', 'writeUInt32BE'])](pick(random, WORDS));
    const [at, length] = [random(file.length), pick(random, [1, 2, 4])];
    return file.slice(0, at) + word.toString('latin1', 0, length) + file.slice(at + length);
  },
  function dropSpan(file, random) {
    const at = random(file.length);
    return file.slice(0, at) + file.slice(at + 1 + random(24));
  },
  function repeatSpan(file, random) {
    const at = random(file.length);
    const span = file.slice(at, at + 1 + random(pick(random, [2, 60])));
    return file.slice(0, at) + span.repeat(random(40) ? 1 + random(4) : 50_000 / (span.length || 1)) + file.slice(at);
  },
  function insertToken(file, random) {
    const at = random(file.length);
    return file.slice(0, at) + pick(random, TOKENS) + file.slice(at);
  },
  function replaceNumber(file, random) {
    const match = pick(random, [...file.matchAll(/\d+/g)]);
    if (!match) return file;
    return file.slice(0, match.index) + pick(random, NUMBERS) + file.slice(match.index + match[0].length);
  },
  function moveLine(file, random) {
    const lines = file.split('\n');
    const moved = lines.splice(random(lines.length), 1);
    if (random(2)) lines.splice(random(lines.length), 0, ...moved);
    return lines.join('\n');
  },
];

/** Replaces or deletes one value, so that the file is still JSON. Undefined if it was not JSON. */
function changeJson(file, random) {
  try {
    const root = JSON.parse(file);
    const places = [];
    JSON.stringify(root, function (key, value) {
      places.push([this, key]);
      return value;
    });
    const [owner, key] = pick(random, places);
    const [otherOwner, otherKey] = pick(random, places);
    owner[key] = structuredClone(pick(random, [undefined, pick(random, VALUES), otherOwner[otherKey]]));
    return JSON.stringify(root);
  } catch {
    return undefined;
  }
}

/** Input number `index` of a run: one of `seeds`, damaged one to four times. */
export function mutate(seeds: (string | Uint8Array)[], index: number): Uint8Array {
  const random = randomFrom(index);
  let file = Buffer.from(pick(random, seeds)).toString('latin1');
  for (let left = pick(random, [1, 1, 2, 4]); left > 0; left--) {
    file = ((random(2) && changeJson(file, random)) || pick(random, MUTATIONS)(file, random)).slice(0, MAX_BYTES);
  }
  return new Uint8Array(Buffer.from(file, 'latin1'));
}
