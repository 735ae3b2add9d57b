// dist/flamelet.js: the main entry point and all that it needs in one file, for a plain <script type="module">.
import { defineConfig } from 'vite';
import { embedHarfBuzz } from './embed-harfbuzz.mjs';
import { plainGlsl } from './plain-glsl.mjs';

const declarations = {
  name: 'declarations',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'flamelet.d.ts', source: "export * from './index.js';\n" });
  },
};

export default defineConfig({
  plugins: [embedHarfBuzz, plainGlsl, declarations],
  // Whatever NODE_ENV is, so that it never has the development warnings.
  resolve: { conditions: ['module', 'browser', 'production'] },
  logLevel: 'warn',
  build: {
    target: 'es2022',
    emptyOutDir: false,
    sourcemap: true,
    license: { fileName: 'flamelet.LICENSES.md' },
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: () => 'flamelet.js' },
    // Classes keep their names, which errors show as a component's path.
    rolldownOptions: {
      checks: { pluginTimings: false },
      output: { codeSplitting: false, minify: true, keepNames: true },
    },
  },
});
