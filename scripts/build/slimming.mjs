// Plugins that keep the library's download small.
import { readFileSync } from 'node:fs';

/** Ships shaders without their comments and spacing. */
const compactShaders = {
  name: 'compact-shaders',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.glsl?raw')) return;
    const lines = readFileSync(id.slice(0, -4), 'utf8')
      .replace(/\/\/.*/g, '')
      .split('\n');
    // Only preprocessor lines need their line breaks. A sign keeps its space before another sign.
    const compact = (line) =>
      line
        .trim()
        .replace(/ ?([,;=<>?:{}*/&|!]|[+-](?! [+-])) ?/g, '$1')
        .replace(/(\d)\.0\b/g, '$1.');
    const code = lines
      .map((line) => (line.startsWith('#') ? `\n${line}\n` : compact(line).replace(/\w$/, '$& ')))
      .join('');
    return `export default ${JSON.stringify(code.replace(/\n+/g, '\n'))};`;
  },
};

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

/** An empty list of colour names. package.json's "browser" field swaps it in, since a browser knows them itself. */
const noColorNames = {
  name: 'no-color-names',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'vendor/color-name/none.js', source: 'export default {};\n' });
  },
};

export const slimming = [compactShaders, slimTwgl, noColorNames];
