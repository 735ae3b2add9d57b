import { FlameGame } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { onTestFinished, vi } from 'vitest';

/** Gathers what is written to `console.warn` for the rest of the test. */
export function gatherWarnings(): string[] {
  const warnings: string[] = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

/** Runs a game with some components in its world. `run` plays for some seconds. */
export async function watch(components = [], game = new FlameGame()) {
  const warnings = gatherWarnings();
  if (components.length > 0) game.world.addAll(components);
  const mounted = await mountGame(game);
  onTestFinished(mounted.dispose);
  const run = (seconds) => {
    for (let i = 0; i < seconds * 10; i++) mounted.step(0.1);
    return warnings;
  };
  return { ...mounted, warnings, run };
}
