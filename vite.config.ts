import { existsSync, readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports)
  .map((name) => `src/${name}/index.ts`)
  .filter(existsSync);

/** Ships shaders without their comments and indentation. */
const compactShaders: Plugin = {
  name: 'compact-shaders',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.glsl?raw')) return;
    const lines = readFileSync(id.slice(0, -4), 'utf8')
      .replace(/\/\/.*/g, '')
      .split('\n');
    const code = lines.map((line) => line.trim().replace(/ ?([,=<>?:{*/&|]) ?/g, '$1')).filter(Boolean);
    return `export default ${JSON.stringify(code.join('\n'))};`;
  },
};

// One output file per source file, so that a game's bundler can drop whatever the game does not use.
export default defineConfig({
  plugins: [compactShaders],
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: entries, formats: ['es'] },
    rolldownOptions: {
      external: [/^(marked|planck|@rive-app)/],
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // npm never publishes a folder called node_modules.
        entryFileNames: ({ name }) => `${name.replace('node_modules', 'vendor').replace(/[?_]raw$/, '')}.js`,
      },
    },
  },
});
