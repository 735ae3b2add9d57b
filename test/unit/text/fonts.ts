import { readFileSync } from 'node:fs';
import { Font } from 'flamelet';

/** The bytes of an installed font file, such as `inter/latin-400-normal.woff2`. */
export function fontBytes(path) {
  const [family, file] = path.split('/');
  const scope = file.includes('wght') ? '@fontsource-variable' : '@fontsource';
  return readFileSync(new URL(`../../../node_modules/${scope}/${family}/files/${family}-${file}`, import.meta.url));
}

export const loadFont = (path) => Font.load(fontBytes(path));
