import { messageOf } from '../assets/asset-error.js';
import type { ErrorContext, Game } from '../game/game.js';

/** A view that covers the game, and what to do when it is taken away. */
export interface StatusView {
  element: HTMLElement;
  dispose?(): void;
}

function cover(role: string, background: string): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('role', role);
  Object.assign(element.style, {
    position: 'absolute',
    inset: '0',
    display: 'grid',
    placeContent: 'safe center',
    padding: '16px',
    overflow: 'auto',
    overflowWrap: 'anywhere',
    whiteSpace: 'pre-wrap',
    font: '14px/1.5 system-ui, sans-serif',
    color: '#fff',
    background,
  });
  return element;
}

/** The default view while the game's `onLoad` runs. Its bar follows `game.images`. */
export function loadingView(game: Game): StatusView {
  const element = cover('status', '#000');
  const bar = document.createElement('progress');
  bar.ariaLabel = 'Loading';
  element.append('Loading…', bar);
  const dispose = game.images._onProgress.listen((fraction) => {
    bar.value = fraction;
  });
  return { element, dispose };
}

/** The default view of an error. The message goes in as text, never as markup. */
export function errorView(error: unknown, context?: ErrorContext): StatusView {
  const element = cover('alert', '#300d');
  element.textContent = messageOf(error) + (context ? `\n\nin ${context.phase} of ${context.path}` : '');
  return { element };
}
