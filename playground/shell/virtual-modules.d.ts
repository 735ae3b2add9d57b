// The plugins in ../plugins/ make these.

declare module 'virtual:playground/examples' {
  const examples: { id: string; title: string; summary: string }[];
  export default examples;
}

declare module 'virtual:playground/library-names' {
  /** What edited code can import by name. */
  const names: string[];
  export default names;
}

declare module 'virtual:playground/libraries' {
  const libraries: Record<string, () => Promise<object>>;
  export default libraries;
}

declare module 'virtual:playground/files' {
  /** The URL of every file that edited code may read, by the name that it asks for. */
  const files: ReadonlyMap<string, string>;
  export default files;
}

declare module 'virtual:playground/sandbox-runtime' {
  /** sandbox/inside/main.ts and all that it imports, as the text of one script. */
  const script: string;
  export default script;
}
