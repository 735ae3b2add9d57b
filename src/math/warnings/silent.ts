// What the # imports of package.json resolve to without the `development` condition.

/** Does nothing. See stray-options.ts. */
/* @__NO_SIDE_EFFECTS__ */
export function checkOptions(_owner: string, _options: unknown, _known: readonly string[]): void {}

/** Does nothing. See development/watch-game.ts. */
/* @__NO_SIDE_EFFECTS__ */
export function watchGame(_game: unknown): (() => void) | undefined {
  return undefined;
}
