import { AssetError, type ErrorContext } from 'flamelet';
import type { Problem } from '../../editing/files.js';
import type { Modules } from './modules.js';

type Place = Pick<Problem, 'file' | 'line'>;

/** What else is known of an error. */
interface Hints {
  event?: ErrorEvent;
  context?: ErrorContext;
}

/** Describes what was thrown, at the line of edited code that is nearest to it. */
export function problemOf(error: unknown, modules: Modules, { event, context }: Hints = {}): Problem {
  const file = modules.names.get(event?.filename ?? '');
  const className = context?.component.constructor.name;
  // Of an import that a module lacks, Firefox gives the module's URL, and Safari no line.
  const text = Object.entries(modules.imports).reduce((text, [name, url]) => text.replaceAll(url, name), textOf(error));
  const binding = /^SyntaxError: Importing binding name '(.+)'/.exec(text)?.[1];
  // A load fails long after the call, and a thrown string has no trace: then the file's name or the class has to do.
  const place =
    placeInTrace(error, modules) ??
    (file ? { file, line: event?.lineno } : undefined) ??
    (binding ? placeOfText(binding, modules) : undefined) ??
    (error instanceof AssetError ? placeOfText(error.url.replace(/.*\//, ''), modules) : undefined) ??
    (className ? placeOfText(`class ${className} `, modules) : undefined);
  return { ...place, message: text + (context ? ` (in ${context.phase} of ${context.path})` : '') };
}

function textOf(error: unknown): string {
  try {
    return String(error);
  } catch {
    return 'Something that is not an Error was thrown.';
  }
}

function placeInTrace(error: unknown, { names }: Modules): Place | undefined {
  for (let cause = error, depth = 0; cause instanceof Error && depth < 5; cause = cause.cause, depth++) {
    for (const [, url, line] of (cause.stack ?? '').matchAll(/(blob:[^\s:]+):(\d+)/g)) {
      if (names.has(url)) return { file: names.get(url), line: Number(line) };
    }
  }
}

function placeOfText(text: string, { program }: Modules): Place | undefined {
  for (const [file, code] of program.modules) {
    const index = code.split('\n').findIndex((line) => line.includes(text) && !/^\s*(\/\/|\/?\*)/.test(line));
    if (index >= 0) return { file, line: index + 1 };
  }
}
