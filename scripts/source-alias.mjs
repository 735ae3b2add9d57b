import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** Vite aliases that let the playground and the tests import `flamelet` by name, from its source. */
export const sourceAlias = [
  { find: /^flamelet$/, replacement: `${src}/index.ts` },
  { find: /^flamelet\/(\w+)$/, replacement: `${src}/$1/index.ts` },
];
