// dist/flamelet.js: the main entry point and all that it needs in one file, for a plain <script type="module">.
import { defineConfig } from 'vite';

const declarations = {
  name: 'declarations',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'flamelet.d.ts', source: "export * from './index.js';\n" });
  },
};

export default defineConfig({
  plugins: [declarations],
  logLevel: 'warn',
  build: {
    target: 'es2022',
    emptyOutDir: false,
    sourcemap: true,
    license: { fileName: 'flamelet.LICENSES.md' },
    lib: { entry: 'dist/index.js', formats: ['es'], fileName: () => 'flamelet.js' },
    rolldownOptions: { output: { codeSplitting: false, minify: true } },
  },
});
