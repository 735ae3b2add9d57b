import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** Vite aliases that let the playground and the tests import `flamelet` by name, from its source. */
export const sourceAlias = [
  { find: /^flamelet$/, replacement: `${src}/index.ts` },
  { find: /^flamelet\/(\w+)$/, replacement: `${src}/$1/index.ts` },
];

/** For `optimizeDeps`: listed ahead, since Vite reloads the page when it comes upon one while running. */
export const dependencies = {
  include: [
    'bidi-js',
    'color-name',
    'flatqueue',
    'fzstd',
    'gl-matrix',
    'earcut',
    'libtess',
    'linebreak',
    'marked',
    'opentype.js/dist/opentype.mjs',
    'planck',
    'twgl.js',
    'woff-lib/woff/decode',
    'woff-lib/woff2/decode',
    'yoga-layout/load',
    '@esotericsoftware/spine-core',
    '@rive-app/canvas-advanced',
  ],
  // It finds its wasm relative to its own file.
  exclude: ['harfbuzzjs'],
};
