import type { OverlayView } from 'flamelet';
import type { Menu } from './controls.js';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS, FONT_FAMILY, formatCount, formatTime } from './theme.js';

type Choice = [label: string, act: (button: HTMLElement) => void];

export function Title(game: SurvivorGame): OverlayView {
  const text = 'Every moth in the world has seen you.\nGather embers. Flare when they close in.';
  return menu(game, 'Last Light', text, [['Play', () => game.start()], soundChoice(game)], { gap: 110, veil: '00' });
}

export function Pause(game: SurvivorGame): OverlayView {
  return menu(game, 'Paused', 'The moths can wait.', [
    ['Resume', () => game.togglePause()],
    ['Restart', () => game.start()],
    soundChoice(game),
  ]);
}

export function GameOver(game: SurvivorGame): OverlayView {
  const { time, kills, horde, player } = game.world;
  const text = `You burned for ${formatTime(time)}. Your best is ${formatTime(game.bestTime)}.
    Level ${player.level} · ${formatCount(kills)} moths singed
    Largest horde: ${formatCount(horde.peak)}`;
  return menu(game, 'Snuffed Out', text, [
    ['Play again', () => game.start()],
    ['Title', () => game.showTitle()],
  ]);
}

function soundChoice({ sounds: { audio } }: SurvivorGame): Choice {
  const label = () => (audio.muted ? 'Sound: off' : 'Sound: on');
  const toggle = (button: HTMLElement) => {
    audio.muted = !audio.muted;
    button.textContent = label();
  };
  return [label(), toggle];
}

/** Page elements over the game, with buttons that the keys and a gamepad can work too. */
function menu(game: SurvivorGame, title: string, text: string, choices: Choice[], { gap = 0, veil = 'b0' } = {}) {
  const element = styled(
    'div',
    `width:100%;height:100%;display:grid;place-content:center;justify-items:center;gap:10px;text-align:center;
    background:${COLORS.night}${veil};color:${COLORS.pale};font:16px/1.5 ${FONT_FAMILY}`,
  );
  const buttons = choices.map(([label, act], index) => {
    const button = styled(
      'button',
      'width:190px;padding:10px;border:0;border-radius:22px;font:inherit;font-weight:700',
    );
    button.textContent = label;
    button.onclick = () => act(button);
    button.onfocus = button.onpointermove = () => select(index);
    return button;
  });
  element.append(
    styled('h2', `margin:0;font:800 clamp(40px,9vw,64px)/1 ${FONT_FAMILY};text-shadow:0 0 24px ${COLORS.fire}`, title),
    styled('p', `margin:0 0 ${gap + 10}px;white-space:pre-line;text-shadow:0 0 6px #000,0 0 3px #000`, text),
    ...buttons,
  );

  let selected = 0;
  function select(index: number): void {
    selected = (index + buttons.length) % buttons.length;
    for (const [i, { style }] of buttons.entries()) {
      style.background = i === selected ? COLORS.gold : '#2b2650';
      style.color = i === selected ? COLORS.night : COLORS.pale;
    }
  }
  select(0);
  const controls: Menu = { move: (step) => select(selected + step), confirm: () => buttons[selected].click() };
  game.menu = controls;
  const dispose = () => {
    game.menu = null;
  };
  return { element, dispose };
}

function styled(tag: string, css: string, textContent = ''): HTMLElement {
  const element = Object.assign(document.createElement(tag), { textContent });
  element.style.cssText = css;
  return element;
}
