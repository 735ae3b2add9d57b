// Compares the built declarations with test/api-snapshot.txt, and checks that they compile, are documented and
// have no `any`. After a change that breaks no released program: node scripts/check-api.mjs --write
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const SNAPSHOT = 'test/api-snapshot.txt';
const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, file]) => file.endsWith('/index.js'))
  .map(([name, file]) => [name.replace('.', 'flamelet'), file.replace(/\.js$/, '.d.ts')]);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

const problems = program
  .getSourceFiles()
  .filter(isOurs)
  .flatMap((file) => program.getSemanticDiagnostics(file))
  .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);

const exported = entries.map(([name, file]) => [
  name,
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
]);
const seen = new Set(exported.flatMap(([, symbols]) => symbols.map(resolve)));
/** Types that are not exported, but that a public signature mentions. */
const reached = [];

function describe(symbol) {
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) problems.push(`${symbol.name} has \`any\` in it.`);
    if (ts.isClassElement(node) && node.name?.text?.startsWith('_'))
      problems.push(`${symbol.name}.${node.name.text} is not marked @internal.`);
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = found && resolve(found);
    const declaration = target?.declarations?.[0];
    if (declaration && ts.isSourceFile(declaration.parent ?? declaration) && isOurs(declaration) && !seen.has(target)) {
      seen.add(target);
      reached.push(target);
    }
    ts.forEachChild(node, visit);
  };
  const declarations = symbol.declarations.filter(isOurs);
  declarations.forEach(visit);
  const text = declarations.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
  return text
    .join('\n')
    .replace(/^ *(#private|private [\w ?]+);\n/gm, '')
    .replace(/^(export )?(declare )?/gm, '');
}

const byName = (a, b) => (a.name < b.name ? -1 : 1);
const sections = exported.map(([name, symbols]) => {
  const parts = symbols.sort(byName).map((alias) => {
    const symbol = resolve(alias);
    if (symbol.getDocumentationComment(checker).length === 0)
      problems.push(`${alias.name} of ${name} has no doc comment.`);
    return (
      (alias.name === symbol.name ? '' : `// as ${alias.name}\n`) +
      (describe(symbol) || `// ${alias.name}, from a peer`)
    );
  });
  return [`// ===== ${name}`, ...parts].join('\n');
});
const unexported = [];
for (const symbol of reached) unexported.push(describe(symbol));
const snapshot = `${[...sections, '// ===== reached, but not exported', ...unexported.sort()].join('\n')}\n`;

if (process.argv.includes('--write')) writeFileSync(SNAPSHOT, snapshot);
const stored = readFileSync(SNAPSHOT, 'utf8').replaceAll('\r', '');
if (stored !== snapshot) {
  problems.push(
    `The public API differs from ${SNAPSHOT}. Run this with --write, and check in the diff that nothing released is broken.`,
  );
}
console.log(problems.join('\n') || `The ${seen.size - reached.length} exports match the snapshot.`);
process.exitCode = problems.length > 0 ? 1 : 0;
