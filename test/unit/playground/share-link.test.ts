import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readShareLink, writeShareLink } from '../../../playground/shell/editing/share-link.js';

// Never rewrite this file: it stands for the links that people have already sent.
const OLD_LINK = readFileSync(new URL('../../fixtures/playground/link-v1.txt', import.meta.url), 'utf8').trim();
const linkOf = (json: unknown) => `code/1/${deflateSync(JSON.stringify(json)).toString('base64url')}`;

test('a link gives back every file in order, in characters that need no escaping, and zlib can read it', async () => {
  const files = new Map([
    ['examples/z.ts', '// 🔥 \ud800 \0 "</script>'.repeat(500)],
    ['examples/a/b.json', ''],
  ]);
  const link = await writeShareLink(files);
  expect(link).toMatch(/^code\/1\/[\w-]{1,400}$/);
  expect([...(await readShareLink(link))]).toEqual([...files]);
  expect(JSON.parse(inflateSync(Buffer.from(link.slice(7), 'base64url')).toString())).toEqual({ files: [...files] });
});

test('a link that is cut or changed anywhere is refused, or gives the same code', async () => {
  const whole = await readShareLink(OLD_LINK);
  expect([...whole.keys()]).toEqual(['examples/basics/retired.ts', 'examples/basics/retired/colors.ts']);
  for (let i = 'code/1/'.length; i < OLD_LINK.length; i += 3) {
    await expect(readShareLink(OLD_LINK.slice(0, i))).rejects.toThrow('damaged');
    const changed = OLD_LINK.slice(0, i) + (OLD_LINK[i] === 'A' ? '_' : 'A') + OLD_LINK.slice(i + 1);
    const result = await readShareLink(changed).catch((error) => error.message);
    expect(result).toEqual(typeof result === 'string' ? expect.stringContaining('damaged') : whole);
  }
});

test.each([
  ['no version', 'code/', 'damaged'],
  ['a later version', 'code/2/abc', 'version 2, from a newer playground'],
  ['other characters', 'code/1/%%%', 'damaged'],
  ['other JSON', linkOf(null), 'damaged'],
  ['no files', linkOf({ files: [] }), 'damaged'],
  ['a file that is no text', linkOf({ files: [['a.ts', 5]] }), 'damaged'],
  ['a path that climbs', linkOf({ files: [['../a.ts', '']] }), 'damaged'],
  ['too many characters', `code/1/${'A'.repeat(200_000)}`, 'too large'],
  ['too many files', linkOf({ files: Array.from({ length: 201 }, (_, i) => [`${i}.ts`, '']) }), 'too large'],
  ['20 MB in a few letters', linkOf({ files: [['a.ts', ' '.repeat(2e7)]] }), 'too large'],
])('a link with %s is refused', async (_, link, message) => {
  await expect(readShareLink(link)).rejects.toThrow(message);
});

test('code whose link would not open gets no link', async () => {
  for (const text of [' '.repeat(1e6), randomBytes(160_000).toString('base64')]) {
    await expect(writeShareLink(new Map([['a.ts', text]]))).rejects.toThrow('too large to share');
  }
});
