import type { Game } from '../game/game.js';
import type { Lifetime } from './lifetime.js';

const SCROLL_KEYS = /^(Arrow|Page|Space|Home|End)/;
/** The page's controls, each with the keys that it keeps from the game. The first that matches counts. */
const CONTROLS: readonly [selector: string, keys: RegExp][] = [
  ['input[type=range]', /^(Arrow|Page|Home|End)/],
  ['input[type=radio]', /^(Arrow|Space|(Numpad)?Enter)/],
  [
    'button,summary,a[href],input:is([type=checkbox],[type=button],[type=submit],[type=reset],[type=image],[type=color],[type=file])',
    /Space|Enter/,
  ],
  // A list finds its options by their first letters.
  ['select', /^(?!Escape)/],
  ['input,textarea', /^/],
];

/** Feeds a game the page's keys, and lets go of all input when the page may keep its end from the game. */
export function listenToKeys(game: Game, element: HTMLElement, lifetime: Lifetime): void {
  const { _keys: keys } = game;
  lifetime.on(window, 'keydown', (event) => {
    const { code } = event;
    const path = event.composedPath() as HTMLElement[];
    const [focused] = path;
    const focusedGame = path.find((at) => at.dataset?.flamelet === '') ?? element;
    const isTaken = CONTROLS.find(([selector]) => focused.matches?.(selector))?.[1].test(code);
    if (isTaken || focused.isContentEditable || focusedGame !== element) return;
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (SCROLL_KEYS.test(code) && !isShortcut && keys.uses(code)) event.preventDefault();
    keys.down(code, event.key, event);
  });
  const onKeyUp = (event: KeyboardEvent) => {
    keys.up(event.code, event);
    // macOS sends no key-up for a key that was released while Meta was down.
    if (event.key === 'Meta') keys.releaseAll();
  };
  // Captured, so that no element of the page can stop it and leave a key held.
  lifetime.on(window, 'keyup', onKeyUp, true);
  lifetime.on(element, 'focusout', (event) => element.contains(event.relatedTarget as Node) || keys.releaseAll());
  const releaseAll = () => game._releaseInput();
  // An open menu swallows key-ups.
  lifetime.on(element, 'contextmenu', (event) => event.defaultPrevented || releaseAll());
  lifetime.on(window, 'blur', releaseAll);
  lifetime.on(window, 'pagehide', releaseAll);
  lifetime.on(document, 'visibilitychange', releaseAll);
}
