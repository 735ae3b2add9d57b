import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOURCE = `
import { Component } from './component.js';

export class Door extends Component {
  private key = 7;
  private isHovered = false;
  isDragged = false;
  cursor = new Component();

  notifyListeners(reason: string) {
    const doors = this.children as Door[];
    let open = this.children;
    open = open.filter((child) => child.isDragged);
    return [reason, this.key + 1, this.isHovered, doors, open];
  }
}
`;

test('a subclass with members of the same names, or a cast of children, still type-checks', () => {
  const name = fileURLToPath(new URL('../../../src/components/door.ts', import.meta.url)).replaceAll('\\', '/');
  const options = { strict: true, noImplicitOverride: true, target: ts.ScriptTarget.ES2023, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === name ? SOURCE : readFile(file));
  const program = ts.createProgram([name], options, host);
  const problems = program.getSemanticDiagnostics(program.getSourceFile(name));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
