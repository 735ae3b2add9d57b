import { FlameGame } from 'flamelet';
import { Box, focusedControl } from 'flamelet/ui';
import { run } from './pointing.js';

/** Mounts a game whose HUD has a column of `children`, 300 wide. `heard` gathers the keys that the game gets. */
export async function runMenu(children, { game = new FlameGame(), style = {} } = {}) {
  const heard: string[] = [];
  game.onKeyDown = ({ code }) => void heard.push(code);
  const menu = game.camera.viewport.add(
    new Box({ style: { flexDirection: 'column', width: 300, ...style }, children }),
  );
  const mounted = await run(game);
  const settle = async (seconds = 0) => {
    await game.ready();
    mounted.step(seconds);
  };
  const press = (...codes: string[]) => {
    for (const code of codes) {
      mounted.keyDown(code);
      mounted.keyUp(code);
    }
  };
  /** The text or label of the focused control. */
  const focused = () => {
    const control = focusedControl(game) as { text?: string; label?: string } | null;
    return control && (control.text ?? control.label);
  };
  await settle();
  return { ...mounted, game, menu, heard, settle, press, focused };
}
