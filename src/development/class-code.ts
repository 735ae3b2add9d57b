/** The prototypes of an object, nearest first, without `Object`'s. */
export function prototypesOf(object: object): object[] {
  const prototype = Object.getPrototypeOf(object);
  return prototype && prototype !== Object.prototype ? [prototype, ...prototypesOf(prototype)] : [];
}

/** The source text of an object's classes, and of the functions that are assigned to it. It runs no getter. */
export function codeOf(object: object): string {
  const values = Object.values(Object.getOwnPropertyDescriptors(object)).map(({ value }) => value);
  return [...prototypesOf(object).map((prototype) => prototype.constructor), ...values]
    .filter((value) => typeof value === 'function')
    .map((value) => Function.prototype.toString.call(value))
    .join('\n');
}

/** Whether the code reads or calls a property of this name, rather than only assigning to it. */
export function reads(code: string, name: string): boolean {
  const word = name.replace(/\W/g, '\\$&');
  const dotted = `(?<!super|Object)\\.${word}\\b(?!\\s*[-+*/]?=[^=])`;
  const destructured = `[{,]\\s*${word}\\b[^{};]*\\}\\s*=[^=>]`;
  return new RegExp(`${dotted}|${destructured}`).test(code);
}
