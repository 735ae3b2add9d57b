// Ships shaders with no comments or spacing, with their constants filled in, and with short names.
import { readdirSync, readFileSync } from 'node:fs';
import { shortNames } from './short-names.mjs';

const FOLDER = new URL('../../shaders/', import.meta.url);
/** Uniforms, which are found by name, and what users' shaders define or call. */
const KEPT = /^(u[A-Z]\w*|main|effect|sampleImage|imageSize)$/;
const CONSTANT = /^#define (\w+) (\d+)$/gm;
const DECLARATION = /\b(?:void|bool|float|u?int|[iu]?vec\d|mat\d(?:x\d)?) (\w+)/g;

const read = (file) => readFileSync(file, 'utf8').replace(/\r|\/\/.*/g, '');

/** What each name becomes, the same in all files, since they are joined into one program. */
function findNames() {
  const code = readdirSync(FOLDER)
    .sort((a, b) => b.startsWith('quad') - a.startsWith('quad') || (a < b ? -1 : 1))
    .map((name) => read(new URL(name, FOLDER)))
    .join('\n');
  const names = new Map([...code.matchAll(CONSTANT)].map(([, name, value]) => [name, value]));
  const declared = (text) => [...text.matchAll(DECLARATION)].map(([, name]) => name).filter((name) => !KEPT.test(name));
  // Users' code follows ours and sees its globals, so those take a prefix.
  const globals = new Set(declared(code.replace(/^ .*|\(.*/gm, '')));
  const taken = new Set([...code.match(/(?<![.\w])\w+/g), 'do', 'if', 'in']);
  const [inner, outer] = [shortNames('', taken), shortNames('_', taken)];
  for (const name of new Set(declared(code))) names.set(name, (globals.has(name) ? outer : inner).next().value);
  return names;
}

/** A sign keeps its space before another sign, and a word before the next line's first. */
function compact(line) {
  return line
    .trim()
    .replace(/ ?([,;=<>?:{}*/&|!]|[+-](?! [+-])) ?/g, '$1')
    .replace(/(\d)\.0\b/g, '$1.')
    .replace(/\b0(\.\d)/g, '$1')
    .replace(/^(if|for|while) \(/, '$1(')
    .replace(/^[^#].*\w$/, '$& ');
}

/** @type {import('vite').Plugin} */
export const compactShaders = {
  name: 'compact-shaders',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.glsl?raw')) return;
    const names = findNames();
    const code = read(id.slice(0, -4))
      .replace(CONSTANT, '')
      .replace(/(?<![.\w#])\w+/g, (name) => names.get(name) ?? name)
      .split('\n')
      // Only preprocessor lines need their line breaks.
      .map((line) => (line.startsWith('#') ? `\n${compact(line).replace('#if!', '#if !')}\n` : compact(line)))
      .join('');
    return `export default ${JSON.stringify(code.replace(/\n+/g, '\n'))};`;
  },
};
