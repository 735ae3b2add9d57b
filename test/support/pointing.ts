import { PositionComponent } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, onTestFinished } from 'vitest';

export const at = (x, y) => ({ x, y });
export const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });
export const finger = (pointerId) => ({ pointerId, pointerType: 'touch' });
/** A box of 50 × 50 with some handlers. */
export const piece = (handlers?, options?) =>
  Object.assign(new PositionComponent({ size: at(50, 50), ...options }), handlers);
/** Handlers that put their names in `log`. */
export const logging = (log, ...names) => Object.fromEntries(names.map((name) => [name, () => log.push(name)]));

/** Mounts a game until the test ends. */
export async function run(game) {
  const mounted = await mountGame(game);
  onTestFinished(mounted.dispose);
  return mounted;
}
