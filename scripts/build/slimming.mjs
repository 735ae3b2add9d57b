// Plugins that keep the library's download small.

import { compactCode } from './compact-code.mjs';
import { compactShaders } from './compact-shaders.mjs';

/**
 * twgl.js fills its lookup tables with top-level statements, which no bundler may drop. The engine uses only its
 * uniform setters, so this keeps their table and removes the statements that fill the others.
 */
const slimTwgl = {
  name: 'slim-twgl',
  transform(code, id) {
    if (!id.includes('/twgl.js/')) return;
    const statements = this.parse(code).body.map(({ type, start, end }) => ({ type, text: code.slice(start, end) }));
    const isKept = ({ type, text }) => /Declaration$/.test(type) || text.startsWith('typeMap[');
    // These fields serve uniform blocks only.
    const trim = (text) => (text.startsWith('typeMap[') ? text.replace(/\b(Type|size|rows|cols): \w+,/g, '') : text);
    return statements
      .filter(isKept)
      .map(({ text }) => trim(text))
      .join('\n');
  },
};

/** package.json's "browser" field swaps this in, since a browser reads CSS colours itself. */
const noPlainColor = {
  name: 'no-plain-color',
  generateBundle() {
    const source = 'export function parsePlainColor() {}\n';
    this.emitFile({ type: 'asset', fileName: 'math/no-plain-color.js', source });
  },
};

export const slimming = [compactShaders, compactCode(), slimTwgl, noPlainColor];

/** For tests, so that they run the names and shaders that users get. A few tests reach these internal members. */
export const asShipped = [
  compactShaders,
  compactCode(['allocate', 'free', 'isEmpty', 'endFrame', 'readStats', 'writer', 'slots', 'pieces', 'pixels']),
];
