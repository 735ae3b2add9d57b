import { fileURLToPath } from 'node:url';
import { mountGame } from 'flamelet/testing';
import { onTestFinished } from 'vitest';
import { FoxfireGame, type FoxfireOptions } from '../../playground/examples/game/platformer/foxfire-game.js';
import { type Held, pilot } from './foxfire-pilot.js';

export const ASSETS = fileURLToPath(new URL('../../playground/public/assets/', import.meta.url));
const KEYS = { left: 'ArrowLeft', right: 'ArrowRight', jump: 'Space' };

/** A storage that holds the game's one entry as `text`. */
export function storageWith(text: string | null = null) {
  return {
    text,
    getItem() {
      return this.text;
    },
    setItem(_key, value) {
      this.text = value;
    },
  };
}

/** Runs Foxfire in Node, on its title screen. */
export async function openFoxfire({ size = { x: 768, y: 432 }, ...options }: FoxfireOptions & { size? } = {}) {
  const game = new FoxfireGame({ assets: ASSETS, ...options });
  const mounted = await mountGame(game, { size });
  onTestFinished(mounted.dispose);
  const wait = async (seconds: number) => {
    for (let i = 0; i < Math.round(seconds * 60); i++) {
      mounted.step(1 / 60);
      await game.ready();
    }
  };
  let before: Held = {};
  const holdKeys = (held: Held) => {
    for (const [name, code] of Object.entries(KEYS))
      if (!held[name] !== !before[name]) mounted[held[name] ? 'keyDown' : 'keyUp'](code);
    before = held;
  };
  return {
    ...mounted,
    wait,
    async press(...codes: string[]) {
      for (const code of codes) {
        mounted.keyDown(code);
        mounted.keyUp(code);
        await wait(code === 'Enter' || code === 'Escape' ? 0.5 : 0.05);
      }
    },
    async start(index: number) {
      game.play(game.lands[index]);
      await wait(0.5);
      return game.level;
    },
    /** Lets the pilot play to the gate. `hold` works the controls, by default the keys. A hidden game takes no touch. */
    finish(hold = holdKeys) {
      game.isVisible = game.hasTouch;
      for (const held of pilot(game.level)) {
        hold(held);
        mounted.step(1 / 60);
      }
      hold({});
      game.isVisible = true;
    },
  };
}
