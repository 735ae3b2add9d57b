// Ships shaders with no comments or spacing, with their constants filled in, and with short names.
import { readdirSync, readFileSync } from 'node:fs';
import { shortNames } from './short-names.mjs';

const FOLDER = new URL('../../shaders/', import.meta.url);
/** Uniforms, which are found by name, and what users' shaders define or call. */
const KEPT = /^(u[A-Z]\w*|main|effect|sampleImage|imageSize)$/;
const CONSTANT = /^#define (\w+) (\d+)$/gm;
const DECLARATION = /\b(?:void|bool|float|u?int|[iu]?vec\d|mat\d(?:x\d)?) (\w+(?:, \w+(?=[,;]))*)/g;
const FUNCTION = /^\w+ \w+\(.*\{$[\s\S]*?^\}/gm;

const read = (file) => readFileSync(file, 'utf8').replace(/\r|\/\/.*/g, '');

const declared = (code) =>
  [...code.matchAll(DECLARATION)].flatMap(([, names]) => names.split(', ')).filter((name) => !KEPT.test(name));

/** What each constant and global becomes: the same in all files, since they are joined into one program. */
function findGlobals() {
  const code = readdirSync(FOLDER)
    .sort()
    .map((name) => read(new URL(name, FOLDER)))
    .join('\n');
  const names = new Map([...code.matchAll(CONSTANT)].map(([, name, value]) => [name, value]));
  // Users' code follows ours and sees its globals, so those take a prefix.
  const short = shortNames('_', new Set());
  for (const name of new Set(declared(code.replace(/^ .*|\(.*/gm, '')))) names.set(name, short.next().value);
  return names;
}

/** Every function gives its parameters and variables the same first few letters. */
function shortenLocals(code) {
  const short = shortNames('', new Set(['do', 'if', 'in']));
  const locals = new Set(declared(code.slice(code.indexOf('('))));
  return rename(code, new Map([...locals].map((name) => [name, short.next().value])));
}

const rename = (code, names) => code.replace(/(?<![.\w#])\w+/g, (name) => names.get(name) ?? name);

/** A sign keeps its space before another sign, and a word before the next line's first. */
function compact(line) {
  return line
    .trim()
    .replace(/ ?([,;=<>?:{}*/&|!]|[+-](?! [+-])) ?/g, '$1')
    .replace(/(\d)\.0\b/g, '$1.')
    .replace(/\b0(\.\d)/g, '$1')
    .replace(/^(if|for|while) \(/, '$1(')
    .replace(/\) /g, ')')
    .replace(/^[^#].*\w$/, '$& ');
}

/** @type {import('vite').Plugin} */
export const compactShaders = {
  name: 'compact-shaders',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.glsl?raw')) return;
    const code = rename(read(id.slice(0, -4)).replace(CONSTANT, '').replace(FUNCTION, shortenLocals), findGlobals())
      .replace(/\((\d+) \| (\d+)\)/g, (_, a, b) => a | b)
      .split('\n')
      // Only preprocessor lines need their line breaks.
      .map((line) => (line.startsWith('#') ? `\n${compact(line).replace('#if!', '#if !')}\n` : compact(line)))
      .join('');
    return `export default ${JSON.stringify(code.replace(/\n+/g, '\n'))};`;
  },
};
