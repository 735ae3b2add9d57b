import type { GameWidget } from '../../widgets/game-widget.js';
import type { Lifetime } from '../../widgets/lifetime.js';
import { iconButton, setAttributes, setText } from './element.js';

const PAUSE = 'M5.5 3.5v9M10.5 3.5v9';
const RESUME = 'M5 3.5v9l7.5-4.5z';
const STEP = 'M3.5 3.5v9l6-4.5zM12.5 3.5v9';

/** The Pause and Step buttons. A pause that they began ends with `lifetime`, since nothing else might end it. */
export function playButtons(widget: GameWidget, lifetime: Lifetime, onChange: () => void): HTMLButtonElement[] {
  const { game } = widget;
  let ownsPause = false;
  const pauseGame = () => {
    ownsPause ||= !game.paused;
    game.paused = true;
  };
  const pause = iconButton('Pause', PAUSE, () => {
    if (game.paused) game.paused = false;
    else pauseGame();
    onChange();
  });
  const step = iconButton('Step', STEP, () => {
    pauseGame();
    widget.step(game.fixedTimeStep ?? Math.min(1 / 60, game.maxDt) * game.timeScale);
    onChange();
  });
  const showState = () => {
    ownsPause &&= game.paused;
    setText(pause.lastChild as Node, game.paused ? 'Resume' : 'Pause');
    setAttributes(pause.querySelector('path') as Element, { d: game.paused ? RESUME : PAUSE });
  };
  // They do not take the focus from the game, so that it can be stepped with a key held down.
  pause.onmousedown = step.onmousedown = (event) => {
    if (!(pause.getRootNode() as ShadowRoot).activeElement) event.preventDefault();
  };
  pause.className = 'pause';
  step.title = 'Pause, and run one tick';
  showState();
  lifetime.cleanUps.push(() => ownsPause && game.resumeEngine(), game._onPausedChange.listen(showState));
  return [pause, step];
}
