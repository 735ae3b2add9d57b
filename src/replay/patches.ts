import type { Game } from '../game/game.js';
import type { GameRunner } from '../game/game-runner.js';
import { type Tape, tapes } from '../input/tape.js';

type Method = (...values: never[]) => unknown;

/** Wraps methods of single objects, which is how a game that is not recorded pays nothing for recording. */
export class Patches {
  /** Run by `undo`, last first. */
  readonly cleanUps: (() => void)[] = [];
  #isUndone = false;

  /** Puts what `make` returns in the method's place. It gets the method as it was. */
  wrap<K extends string, T extends Record<K, Method>>(target: T, name: K, make: (inner: T[K]) => T[K]): void {
    const before = target[name];
    const outer = make(before.bind(target) as T[K]);
    const wrapper = (...values: never[]) => (this.#isUndone ? before.apply(target, values) : outer(...values));
    target[name] = wrapper as T[K];
    this.cleanUps.push(() => {
      // Another tool may have wrapped it since, and keeps its wrapper.
      if (target[name] === wrapper) target[name] = before;
    });
  }

  /** Sends all of a game's input and ticks through a tape. */
  connect(game: Game, runner: GameRunner, tape: Tape): void {
    const route = <K extends string>(target: Record<K, Method>, names: Record<K, string>) => {
      for (const method of Object.keys(names) as K[]) {
        this.wrap<K, Record<K, Method>>(target, method, (inner) => {
          return (...values) => tape.pass(names[method], inner, values);
        });
      }
    };
    const pointerEntries = { down: 'down', move: 'move', up: 'up', scroll: 'scroll', leave: 'leave' };
    route<keyof typeof pointerEntries | 'cancelAll'>(game._pointers, {
      ...pointerEntries,
      cancelAll: 'cancelPointers',
    });
    route<'down' | 'up' | 'releaseAll'>(game._keys, { down: 'keyDown', up: 'keyUp', releaseAll: 'releaseKeys' });
    route<'update' | 'resize'>(runner, { update: 'tick', resize: 'resize' });
    tapes.set(game, tape);
    this.cleanUps.push(() => tapes.delete(game));
  }

  undo(): void {
    this.#isUndone = true;
    for (const cleanUp of this.cleanUps.splice(0).reverse()) cleanUp();
  }
}
