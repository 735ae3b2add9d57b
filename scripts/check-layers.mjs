// Refuses import cycles, imports that go up the layers listed in docs/architecture.md, and reaching past
// the named ways into the canvas and the tree.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const table = readFileSync('docs/architecture.md', 'utf8').split('## Layers')[1].split('\n## ')[0];
const rows = table.split('\n').filter((line) => line.startsWith('| `'));
const rowOf = new Map(
  rows.flatMap((line, row) => [...line.split('|')[1].matchAll(/`(\w+)\/`/g)].map(([, folder]) => [folder, row])),
);
const files = readdirSync('src', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts') && file.includes('/'));
const folderOf = (file) => file.split('/')[0];

const problems = [];
const fileImports = new Map();
const folderImports = new Map([...rowOf.keys()].map((folder) => [folder, new Set()]));
for (const file of files) {
  const source = readFileSync(`src/${file}`, 'utf8');
  const from = folderOf(file);
  if (!rowOf.has(from)) throw new Error(`src/${from}/ is in no layer of docs/architecture.md.`);
  if (from !== 'gpu' && /WebGL2RenderingContext|twgl\.js/.test(source))
    problems.push(`${file} uses WebGL outside gpu/.`);
  if (
    from !== 'draw' &&
    /\b(canvas\.(writer|stack)|QuadWriter|StateStack)\b|\b(writer|stack)\b.*\} = canvas/.test(source)
  )
    problems.push(`${file} reaches into the canvas. Use its named methods.`);
  if (from !== 'components' && /\b_node\b/.test(source))
    problems.push(`${file} reaches into a component's node. Use components/tree/node-access.ts.`);
  const targets = ts
    .preProcessFile(source)
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'));
  fileImports.set(file, targets);
  for (const target of targets) {
    const to = folderOf(target);
    if (!(rowOf.get(to) >= rowOf.get(from))) problems.push(`${file} imports ${target}, which is in a higher layer.`);
    else if (to !== from) folderImports.get(from).add(to);
  }
}

for (const graph of [fileImports, folderImports]) {
  const done = new Set();
  const visit = (name, path) => {
    if (path.includes(name)) problems.push(`Import cycle: ${[...path.slice(path.indexOf(name)), name].join(' → ')}`);
    else if (!done.has(name)) for (const next of graph.get(name) ?? []) visit(next, [...path, name]);
    done.add(name);
  };
  for (const name of graph.keys()) visit(name, []);
}

console.log(problems.join('\n') || `${files.length} files keep to ${rows.length} layers, with no import cycle.`);
process.exitCode = problems.length > 0 ? 1 : 0;
