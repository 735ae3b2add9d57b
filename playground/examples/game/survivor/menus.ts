import type { OverlayView } from 'flamelet';
import type { PageMenu } from './page-menu.js';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS, FONT_FAMILY, formatCount, formatTime } from './theme.js';

export function Title(game: SurvivorGame): OverlayView {
  const text = 'Every moth in the world has seen you.\nGather embers. Flare when they close in.';
  return menu(game, 'Last Light', text, { gap: 110, veil: '00' });
}

export function Pause(game: SurvivorGame): OverlayView {
  return menu(game, 'Paused', 'The moths can wait.');
}

export function GameOver(game: SurvivorGame): OverlayView {
  const { time, kills, horde, player } = game.world;
  const text = `You burned for ${formatTime(time)}. Your best is ${formatTime(game.bestTime)}.
    Level ${player.level} · ${formatCount(kills)} moths singed
    Largest horde: ${formatCount(horde.peak)}`;
  return menu(game, 'Snuffed Out', text);
}

/** Page elements that show the game's open menu, which the keys and a gamepad can work too. */
function menu(game: SurvivorGame, title: string, text: string, { gap = 0, veil = 'b0' } = {}) {
  const state = game.menu as PageMenu;
  const element = styled(
    'div',
    `width:100%;height:100%;display:grid;place-content:center;justify-items:center;gap:10px;text-align:center;
    background:${COLORS.night}${veil};color:${COLORS.pale};font:16px/1.5 ${FONT_FAMILY}`,
  );
  const buttons = state.choices.map((_, index) => {
    const button = styled(
      'button',
      'width:190px;padding:10px;border:0;border-radius:22px;font:inherit;font-weight:700',
    );
    button.onclick = () => game.pickChoice(index, true);
    button.onfocus = button.onpointermove = () => index === state.selected || game.pickChoice(index, false);
    return button;
  });
  element.append(
    styled('h2', `margin:0;font:800 clamp(40px,9vw,64px)/1 ${FONT_FAMILY};text-shadow:0 0 24px ${COLORS.fire}`, title),
    styled('p', `margin:0 0 ${gap + 10}px;white-space:pre-line;text-shadow:0 0 6px #000,0 0 3px #000`, text),
    ...buttons,
  );

  state.onChange = () => {
    for (const [i, button] of buttons.entries()) {
      const [label] = state.choices[i];
      button.textContent = typeof label === 'string' ? label : label();
      button.style.background = i === state.selected ? COLORS.gold : '#2b2650';
      button.style.color = i === state.selected ? COLORS.night : COLORS.pale;
    }
  };
  state.onChange();
  return element;
}

function styled(tag: string, css: string, textContent = ''): HTMLElement {
  const element = Object.assign(document.createElement(tag), { textContent });
  element.style.cssText = css;
  return element;
}
