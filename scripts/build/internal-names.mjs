// Finds, with the type checker, the property names that nothing outside the engine can know.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('../../', import.meta.url)).replaceAll('\\', '/');
/** Where a plain object may be a file's data or a library's, so that only class members count as the engine's. */
const FORMATS = /\/src\/(assets\/(?!asset-cache)|flare|markdown|rive|sprites\/(?!batch)|svg|text\/(?!glyphs))/;
/** What every game ships, which gets the shortest names. */
const CORE = /\/src\/(camera|components|draw|game|gpu|input|math|widgets)\/|asset-cache/;

function walk(node, visit) {
  ts.forEachChild(node, (child) => {
    visit(child);
    walk(child, visit);
  });
}

const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);

/** The members in the public API's snapshot, and the classes that users can extend. */
function readPublicApi() {
  const text = readFileSync(`${ROOT}test/api-snapshot.txt`, 'utf8');
  const [members, classes] = [new Set(), new Set()];
  walk(ts.createSourceFile('api.d.ts', text, ts.ScriptTarget.Latest, true), (node) => {
    if (ts.isClassDeclaration(node)) classes.add(node.name.text);
    else if (node.name && isMember(node)) members.add(node.name.text);
  });
  return { members, classes };
}

/** The property that `node` names, if any, and the declarations that it stands for. */
function propertyAt(node, checker) {
  const declarationsIn = (type, name = '') =>
    (type.isUnion() ? type.types : [type]).flatMap((part) => part.getProperty(name)?.declarations ?? []);
  if (ts.isPropertyAccessExpression(node)) return [node.name, checker.getSymbolAtLocation(node.name)?.declarations];
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    const name = node.propertyName ?? node.name;
    return [name, declarationsIn(checker.getTypeAtLocation(node.parent), name.text)];
  }
  if (node.name && ts.isObjectLiteralExpression(node.parent)) {
    const expected = checker.getContextualType(node.parent);
    const declarations = expected ? declarationsIn(expected, node.name.text) : [node];
    // An argument that gives itself its type, as for Object.assign, could end up anywhere.
    return [node.name, declarations.includes(node) && ts.isCallExpression(node.parent.parent) ? [] : declarations];
  }
  return node.name && isMember(node) ? [node.name, [node]] : [];
}

/**
 * A name is internal if it starts with an underscore, or if it is in no public type and no string, and every use of
 * it stands for a member that the engine declares. `internal` maps each to its number of uses in the core, and
 * `inherited` holds those that a user's subclass may get. `all` is every property name; `constants` are WebGL's.
 */
export function findInternalNames() {
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent({ ...config, include: ['src'] }, ts.sys, ROOT);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const api = readPublicApi();
  const [kept, all] = [new Set(api.members), new Set(api.members)];
  const [declared, inherited] = [new Set(), new Set()];
  const [internal, constants] = [new Map(), new Map()];
  const isOurs = (declaration) => {
    const { fileName, isDeclarationFile } = declaration.getSourceFile();
    const isInClass = ts.isClassElement(declaration) || ts.isParameter(declaration);
    // Not so an export, which is a property of its module.
    const isInObject = ts.isTypeElement(declaration) || ts.isObjectLiteralElement(declaration);
    return fileNames.includes(fileName) && !isDeclarationFile && (isInClass || (isInObject && !FORMATS.test(fileName)));
  };
  for (const fileName of fileNames) {
    walk(program.getSourceFile(fileName), (node) => {
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      const [identifier, declarations] = propertyAt(node, checker);
      if (!identifier || !ts.isIdentifier(identifier)) return;
      const name = identifier.text;
      all.add(name);
      if (name[0] !== '_' && !(declarations?.length && declarations.every(isOurs))) kept.add(name);
      if (CORE.test(fileName)) internal.set(name, (internal.get(name) ?? 0) + 1);
      if (isMember(node)) declared.add(name);
      const owner = isMember(node) && ts.findAncestor(node, ts.isClassLike)?.name?.text;
      if (name[0] === '_' || api.classes.has(owner)) inherited.add(name);
      if (ts.isPropertyAccessExpression(node) && node.expression.getText() === 'gl') {
        const type = checker.getTypeAtLocation(node);
        if (type.isNumberLiteral()) constants.set(name, type.value);
      }
    });
  }
  for (const name of internal.keys())
    if (kept.has(name) || !declared.has(name) || name.length < 3) internal.delete(name);
  return { internal, inherited, all, constants };
}
