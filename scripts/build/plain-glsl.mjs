// A game's minifier drops the comments of scripts, but cannot see those of shaders, which are strings to it.
import { readFileSync } from 'node:fs';

/** @type {import('vite').Plugin} */
export const plainGlsl = {
  name: 'plain-glsl',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.glsl?raw')) return;
    const code = readFileSync(id.replace('?raw', ''), 'utf8')
      .replace(/\/\/.*/g, '')
      .replace(/^\s+/gm, '');
    return `export default ${JSON.stringify(code)};`;
  },
};
