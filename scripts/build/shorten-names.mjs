// Shortens the engine's internal property names, which a game's minifier cannot, and fills in WebGL's constants.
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

/**
 * `kept` lists internal names to leave as they are.
 * @returns {import('vite').Plugin}
 */
export const shortenNames = (kept = []) => ({
  name: 'shorten-names',
  enforce: 'post',
  transform(code, id) {
    if (!id.startsWith(SOURCE)) return;
    plan ??= makePlan();
    const { names, constants } = plan;
    const edited = new MagicString(code);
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
      Property: rename,
      PropertyDefinition: rename,
      MethodDefinition: rename,
    }).visit(parseSync('module.js', code).program);
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
