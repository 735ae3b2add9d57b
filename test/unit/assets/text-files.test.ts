import { AssetError } from 'flamelet';
import { expect, test } from 'vitest';
import { resolveSibling } from '../../../src/assets/asset-url.js';
import { decodeText, fetchText } from '../../../src/assets/decode-text.js';
import { parseXml } from '../../../src/assets/parse-xml.js';
import { SAVED_AS, serveFiles } from '../../support/file-server.js';

test.each(Object.keys(SAVED_AS).filter((form) => form !== 'blank lines'))('text decodes the same from %s', (form) => {
  expect(decodeText(SAVED_AS[form]('héros\nçà'))).toBe('héros\nçà');
});

test.each([
  ['art/a.json', 'b.png', 'art/b.png'],
  ['a.json', 'b:c.png', './b:c.png'],
  ['/art/a.json?v=1/2#top', '..\\pages\\b.png', '/art/../pages/b.png'],
  ['art #1/a.json', 'héros #2 100%.png', 'art %231/h%C3%A9ros%20%232%20100%25.png'],
  ['https://cdn.test/art/a.json', '/b@2x.png?v=3', 'https://cdn.test/b@2x.png?v=3'],
  ['art/a.json', 'C:\\Users\\me\\b.png', 'art/b.png'],
  ['art/a.json', 'data:image/png;base64,AA/A', 'data:image/png;base64,AA/A'],
  ['data:application/json,{}', 'b.png', './b.png'],
])('beside %s, %s is %s', (file, name, url) => {
  expect(resolveSibling(file, name)).toBe(url);
});

test('XML gives elements and attributes, and expands no entity of its own', () => {
  const root = parseXml(
    'a.xml',
    `<!DOCTYPE a [<!ENTITY e "<b>">]><!-- <c/> --><a __proto__='&lt;&#233;&#x41;&e; & co'><b q="""/>text<c></c></a>`,
  );
  expect(Object.entries(root.attributes)).toEqual([['__proto__', '<éA&e; & co']]);
  expect(root.children.map(({ name, attributes }) => [name, attributes.q])).toEqual([
    ['b', '"'],
    ['c', undefined],
  ]);
});

test.each([
  ['<a>\n<b x="1', /cut off.*line 2/],
  ['<a><b></a>', /does not match <b>/],
  ['<a>'.repeat(1e5), /nested over 256/],
  ['', /no element/],
])('damaged XML says what is wrong (%#)', (text, message) => {
  expect(() => parseXml('a.xml', text)).toThrow(message);
});

test('a dev server’s index.html with status 200 gives "not found", not a parse error', async () => {
  const page = '<!-- a banner -->\n<!DOCTYPE html><html></html>';
  const { base } = await serveFiles({ 'a.json': page, 'b.json': SAVED_AS['UTF-16 LE'](page) });
  await expect(fetchText(`${base}a.json`)).rejects.toThrow(/a\.json: not found/);
  await expect(fetchText(`${base}b.json`)).rejects.toThrow(/b\.json: not found/);
});

test('every way that a download fails is an AssetError with the URL and the cause', async () => {
  const megabyte = Buffer.alloc(2 ** 20);
  const { base } = await serveFiles({
    error: (response) => response.writeHead(500).end(),
    dropped: (response) => response.destroy(),
    cut: (response) => response.writeHead(200, { 'content-length': 99 }).write('{', () => response.destroy()),
    huge: (response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('{'),
    endless: (response) => response.on('drain', () => response.write(megabyte)).write(megabyte),
  });
  const causes = { absent: '404', error: '500', dropped: 'network', cut: 'network', huge: 'limit', endless: 'limit' };
  for (const [path, cause] of Object.entries(causes)) {
    const error = await fetchText(base + path).catch((error) => error);
    expect(error).toBeInstanceOf(AssetError);
    expect(error.message).toContain(base + path);
    expect(error.reason).toContain(cause);
  }
});
