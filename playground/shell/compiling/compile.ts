import { javascriptLanguage } from '@codemirror/lang-javascript';
import { transform } from 'sucrase';
import type { Files, Problem } from '../editing/files.js';
import { LOOP_GUARD, type Program } from '../sandbox/messages.js';
import { linkImport, type Supplies } from './link-import.js';

type Node = ReturnType<typeof javascriptLanguage.parser.parse>['topNode'];
type Change = [from: number, to: number, text: string];

/**
 * Makes modules for the sandbox from TypeScript. Every line keeps its number, so a stack trace needs no source map.
 * Types are dropped, and not checked. The program is of use only if there are no problems.
 */
export function compile(files: Files, supplies: Supplies): { program: Program; problems: Problem[] } {
  const [main] = files.keys();
  const program: Program = { main, modules: new Map(), libraries: new Set() };
  const problems: Problem[] = [];
  for (const [file, text] of files) {
    try {
      const code = file.endsWith('.json') ? jsonModule(text) : stripTypes(text);
      const changes: Change[] = [];
      javascriptLanguage.parser.parse(code).iterate({
        enter({ node }) {
          changes.push(...guardLoop(node));
          if (!isSpecifier(node)) return;
          try {
            const name = linkImport(code.slice(node.from + 1, node.to - 1), file, files, program, supplies);
            changes.push([node.from, node.to, JSON.stringify(name)]);
          } catch (error) {
            problems.push({ file, line: lineAt(code, node.from), message: (error as Error).message });
          }
        },
      });
      program.modules.set(file, applied(changes, code));
    } catch (error) {
      problems.push({ file, ...syntaxProblem(error as Error, text) });
    }
  }
  return { program, problems };
}

function stripTypes(text: string): string {
  return transform(text, { transforms: ['typescript'], disableESTransforms: true }).code;
}

function jsonModule(text: string): string {
  JSON.parse(text);
  return `export default JSON.parse(${JSON.stringify(text)});`;
}

/** Sucrase's errors have a `pos`, and most of JSON's give one in their text. */
function syntaxProblem(error: Error & { pos?: number }, text: string): Problem {
  const at = error.pos ?? Number(/at position (\d+)/.exec(error.message)?.[1] ?? 0);
  const before = text.slice(0, at);
  const message = `SyntaxError: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`;
  return { message, line: lineAt(text, at), column: before.length - before.lastIndexOf('\n') - 1 };
}

const lineAt = (text: string, at: number) => text.slice(0, at).split('\n').length;

function isSpecifier({ name, prevSibling, parent }: Node): boolean {
  if (name !== 'String') return false;
  return ['from', 'import'].includes(prevSibling?.name ?? '') || parent?.name === 'DynamicImport';
}

/** Puts a call before the body of a loop, in a block of their own. */
function guardLoop(node: Node): Change[] {
  if (!['ForStatement', 'WhileStatement', 'DoStatement'].includes(node.name)) return [];
  let body = node.name === 'DoStatement' ? node.firstChild?.nextSibling : node.lastChild;
  while (body?.type.isSkipped) body = body.nextSibling;
  if (!body || body.type.isError) return [];
  return [
    [body.from, body.from, `{${LOOP_GUARD}();`],
    [body.to, body.to, '}'],
  ];
}

function applied(changes: Change[], code: string): string {
  let result = '';
  let done = 0;
  for (const [from, to, text] of changes.sort((a, b) => a[0] - b[0])) {
    result += code.slice(done, from) + text;
    done = to;
  }
  return result + code.slice(done);
}
