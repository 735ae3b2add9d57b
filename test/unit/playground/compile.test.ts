import { parseAst } from 'vite';
import { expect, test } from 'vitest';
import { listExamples, listLibraries } from '../../../playground/plugins/listings.mjs';
import { compile } from '../../../playground/shell/compiling/compile.js';
import { projectOfExample } from '../../../playground/shell/editing/project.js';
import { LOOP_GUARD } from '../../../playground/shell/sandbox/messages.js';

const supplies = { libraryNames: listLibraries(), readable: { has: (name: string) => name.includes('@fontsource') } };
const compiled = (code: string) => compile(new Map([['examples/a/main.ts', code]]), supplies);

/** How many nodes of a syntax tree pass a test. */
function count(node, test): number {
  if (typeof node !== 'object' || !node) return 0;
  return Object.values(node).reduce<number>((sum, child) => sum + count(child, test), test(node) ? 1 : 0);
}

test('every example compiles with its lines in place, each import linked and each loop guarded', async () => {
  for (const example of listExamples()) {
    const { originals } = await projectOfExample(example);
    const { program, problems } = compile(originals, supplies);
    expect(problems, example.id).toEqual([]);
    for (const [path, source] of [...originals].filter(([path]) => path.endsWith('.ts'))) {
      const code = program.modules.get(path);
      // By another parser than the one that found them.
      const tree = parseAst(code);
      const isLinked = (name: string) => program.modules.has(name) || program.libraries.has(name);
      expect(code.split('\n').length, path).toBe(source.split('\n').length);
      expect(
        count(tree, (node) => node.source?.value && !isLinked(node.source.value)),
        path,
      ).toBe(0);
      const loops = count(tree, ({ type }) => /^(For|While|DoWhile)(In|Of)?Statement$/.test(type));
      expect(
        count(tree, ({ callee }) => callee?.name === LOOP_GUARD),
        path,
      ).toBe(loops);
    }
  }
});

test.each([
  ['for (let i = 0; i < 3; i++) n++', 3],
  ['for (const a of [1, 2]) for (const b in [1, 2]) n++;', 6],
  ['while (n < 3) // why\n  n++\nn *= 2', 3],
  ['while (n++ < 3);', 3],
  ['do n++; while (n < 3)', 3],
  ['do /* a */ { n++ } while (n < 3)', 3],
  ['outer: for (;;) { for (;;) { if (++n < 2) continue outer; break outer; } }', 4],
  ['if (n) while (n) n--; else n = 7', 0],
  ['for (const a of [1, 2]) if (a > 1) n += 5; else n++', 2],
  ['n = "while (true) {}".length + /for (;;)/.source.length', 0],
])('%s does the same when guarded', (code, turns) => {
  let calls = 0;
  const run = (body: string) => new Function(LOOP_GUARD, `let n = 0;\n${body}\nreturn n;`)(() => calls++);
  const [guarded] = compiled(code).program.modules.values();
  expect([run(guarded), calls]).toEqual([run(code), turns]);
});

test.each([
  ["import type { A } from './gone.js';\nimport { b } from './gone.js';\nb();", 2, 'no file examples/a/gone.ts'],
  ["import {\n  a,\n} from 'flamelet/nope';\na();", 3, 'Cannot import “flamelet/nope”'],
  ["\nexport * from 'pixi.js';", 2, 'Cannot import “pixi.js”'],
  ["await import('three');", 1, 'Cannot import “three”'],
  ["import url from 'other/font.woff2?url';\nurl;", 1, 'only the fonts'],
  ['const a = 1;\nconst b = (;', 2, 'SyntaxError'],
  ["const a = 1;\n\nconst b = 'open", 3, 'Unterminated string'],
])('%j is a problem at line %i', (code, line, message) => {
  expect(compiled(code).problems).toMatchObject([{ line, message: expect.stringContaining(message) }]);
});
