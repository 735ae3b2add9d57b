// Gives tests `ui`, and `show(children, style)`, which replaces the game with one that has a column of those.
import { FlameGame, GameWidget } from 'flamelet';
import * as ui from 'flamelet/ui';

const parent = document.getElementById('game') as HTMLElement;
Object.assign(parent.style, { width: '400px', height: '400px' });
let widget: GameWidget | undefined;

async function show(children, style = {}) {
  widget?.dispose();
  const game = new FlameGame();
  const heard: string[] = [];
  const menu = new ui.Box({ style: { flexDirection: 'column', width: 300, ...style }, children });
  game.onKeyDown = ({ code }) => void heard.push(code);
  game.camera.viewport.add(menu);
  widget = new GameWidget({ game, parent, autoStart: false });
  const settle = async () => {
    await game.ready();
    widget?.step(0.2);
  };
  Object.assign(window, { widget, game, menu, heard, settle, log: [] });
  await widget.ready;
  await settle();
}

Object.assign(window, { ui, show });
