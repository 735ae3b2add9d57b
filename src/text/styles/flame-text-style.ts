/** The base of the styles of a document. A style never changes. */
export abstract class FlameTextStyle {
  /** A copy in which each setting that `other` defines replaces its own. */
  abstract copyWith(other: never): FlameTextStyle;

  /** `a.copyWith(b)`, where either may be missing. */
  static merge<T extends FlameTextStyle>(a: T, b: T | null | undefined): T;
  static merge<T extends FlameTextStyle>(a: T | null | undefined, b: T): T;
  static merge<T extends FlameTextStyle>(a: T | null | undefined, b: T | null | undefined): T | undefined;
  static merge(a?: FlameTextStyle | null, b?: FlameTextStyle | null): FlameTextStyle | undefined {
    return a && b ? a.copyWith(b as never) : (a ?? b ?? undefined);
  }
}

/** The settings of `options` that are neither undefined nor null. */
export function defined<T extends object>(options: T): T {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined && value !== null)) as T;
}
