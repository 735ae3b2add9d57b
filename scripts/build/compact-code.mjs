// Makes the engine smaller in ways that a game's own minifier cannot know to be safe.
import { fileURLToPath } from 'node:url';
import MagicString from 'magic-string';
import { normalizePath, parseSync, Visitor } from 'vite';
import { findInternalNames } from './internal-names.mjs';
import { shortNames } from './short-names.mjs';

const SOURCE = normalizePath(fileURLToPath(new URL('../../src/', import.meta.url)));
let plan;

function makePlan() {
  const { internal, inherited, all, constants } = findInternalNames();
  // A user's subclass may well have a field called `t`, so the names that it inherits take a prefix.
  const [plain, prefixed] = [shortNames('', all), shortNames('$', all)];
  const byUse = [...internal.keys()].sort((a, b) => internal.get(b) - internal.get(a));
  const names = new Map(byUse.map((name) => [name, (inherited.has(name) ? prefixed : plain).next().value]));
  return { names, constants };
}

/** The fields of a class that are declared with no value, and that its constructor always assigns. */
function redundantFields(members) {
  const statements = members.find(({ kind }) => kind === 'constructor')?.value.body.body ?? [];
  const assigned = statements
    .filter(({ expression }) => expression?.operator === '=' && expression.left.object?.type === 'ThisExpression')
    .map(({ expression }) => expression.left.property.name);
  return members.filter(({ key, value }) => value === null && key.type === 'Identifier' && assigned.includes(key.name));
}

/** Shortens internal property names, fills in WebGL's constants, and drops redundant field declarations. */
function shortenMembers(program, edited, kept) {
  plan ??= makePlan();
  const { names, constants } = plan;
  const dropped = new Set();
  const rename = ({ key, computed, shorthand }) => {
    const short = !computed && key.type === 'Identifier' && !kept.includes(key.name) && names.get(key.name);
    if (short) edited.update(key.start, key.end, shorthand ? `${short}: ${key.name}` : short);
  };
  new Visitor({
    MemberExpression({ object, property, computed, start, end }) {
      const value = object.name === 'gl' ? constants.get(property.name) : undefined;
      if (value === undefined) rename({ key: property, computed });
      else edited.update(start, end, String(value));
    },
    ClassBody({ body }) {
      for (const field of redundantFields(body)) dropped.add(field);
    },
    PropertyDefinition: (field) => (dropped.has(field) ? edited.remove(field.start, field.end) : rename(field)),
    Property: rename,
    MethodDefinition: rename,
  }).visit(program);
}

/** Turns a module's functions into arrows, at its top, where they were hoisted to anyway. */
function useArrows(program, edited) {
  for (const statement of program.body.filter(({ type }) => type !== 'ImportDeclaration').reverse()) {
    const { type, id, async, generator, start, end, body } = statement.declaration ?? statement;
    const text = edited.original.slice(start, end);
    if (type !== 'FunctionDeclaration' || generator || /\b(this|arguments)\b/.test(text)) continue;
    edited.update(start, id.end, `const ${id.name} = ${async ? 'async ' : ''}`);
    edited.appendLeft(body.start, '=> ').appendLeft(end, ';\n');
    if (statement.start > 0) edited.move(statement.start, statement.end, 0);
  }
}

/**
 * `kept` lists internal names to leave as they are.
 * @returns {import('vite').Plugin}
 */
export const compactCode = (kept = []) => ({
  name: 'compact-code',
  enforce: 'post',
  transform(code, id) {
    if (!id.startsWith(SOURCE)) return;
    const { program } = parseSync('module.js', code);
    const edited = new MagicString(code);
    shortenMembers(program, edited, kept);
    useArrows(program, edited);
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
