// Makes HarfBuzz one plain ES module in the library build, so that it needs nothing of a game's bundler: no .wasm
// file to find beside a pre-bundled script, no Node import to warn about, and no top-level await.
import { readFileSync } from 'node:fs';

function replaced(code, id, from, to) {
  const result = code.replace(from, () => to);
  if (result === code)
    throw new Error(`${id} no longer contains ${from}. Update scripts/build/embed-harfbuzz.mjs to match.`);
  return result;
}

const unmapped = (code) => ({ code, map: { mappings: '' } });

/** @type {import('vite').Plugin} */
export const embedHarfBuzz = {
  name: 'embed-harfbuzz',
  enforce: 'pre',
  transform(code, id) {
    if (id.endsWith('harfbuzzjs/dist/harfbuzz.js')) {
      const wasm = readFileSync(id.replace(/js$/, 'wasm'), 'base64');
      const bytes = `Uint8Array.from(atob("${wasm}"),(char)=>char.charCodeAt(0))`;
      const edits = [
        [/ENVIRONMENT_IS_NODE=[^;]*/, 'ENVIRONMENT_IS_NODE=false'],
        [/await import\("module"\)/, '{}'],
        [/new URL\("harfbuzz\.wasm",import\.meta\.url\)\.href/, '"harfbuzz.wasm"'],
        [/var wasmBinary;/, `var wasmBinary=${bytes};`],
      ];
      return unmapped(edits.reduce((text, [from, to]) => replaced(text, id, from, to), code));
    }
    if (id.endsWith('harfbuzzjs/dist/index.mjs')) {
      // Font.load awaits `ready`.
      return unmapped(
        replaced(code, id, 'init(await createHarfBuzz());', 'export const ready = createHarfBuzz().then(init);'),
      );
    }
  },
};
