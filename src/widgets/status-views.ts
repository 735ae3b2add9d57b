import { messageOf } from '../assets/asset-error.js';
import type { ErrorContext, Game } from '../game/game.js';
import type { Lifetime } from './lifetime.js';
import { styledElement } from './styled-element.js';

/** The text goes in as text, never as markup. */
function cover(role: string, background: string, ...content: (string | Node)[]): HTMLElement {
  const element = styledElement(
    'div',
    `position:absolute;inset:0;display:grid;place-content:safe center;padding:16px;overflow:auto;overflow-wrap:anywhere;white-space:pre-wrap;font:14px/1.5 sans-serif;color:#fff;background:${background}`,
  );
  element.setAttribute('role', role);
  element.append(...content);
  return element;
}

/** The default view while the game's `onLoad` runs. Its bar follows `game.images`. */
export function loadingView(game: Game, lifetime: Lifetime): HTMLElement {
  const bar = styledElement('progress');
  lifetime.cleanUps.push(game.images._onProgress.listen((fraction) => (bar.value = fraction)));
  bar.ariaLabel = 'Loading';
  return cover('status', '#000', 'Loading…', bar);
}

/** The default view of an error. */
export function errorView(error: unknown, context?: ErrorContext): HTMLElement {
  return cover('alert', '#300d', messageOf(error) + (context ? `\n\nin ${context.phase} of ${context.path}` : ''));
}
