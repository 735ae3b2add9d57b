import { reportRejection } from '../components/tree/node-access.js';
import type { Game } from '../game/game.js';
import { checkInstance } from '../math/checks.js';
import type { Lifetime } from './lifetime.js';
import type { Stage } from './stage.js';

/** Keeps a game's active overlays on the page, above its canvas. */
export function showOverlays(game: Game, stage: Stage, lifetime: Lifetime): void {
  const { overlays } = game;
  const shown = new Map<string, { layer: HTMLElement; dispose?(): void }>();
  const guard = (phase: 'mount' | 'remove', run: () => void) => {
    try {
      reportRejection(game, run(), phase);
    } catch (error) {
      game._report(error, phase);
    }
  };

  const hide = (name: string) => {
    const view = shown.get(name);
    shown.delete(name);
    if (view?.layer.matches(':focus-within')) stage.canvas.focus({ preventScroll: true });
    guard('remove', () => view?.dispose?.());
    view?.layer.remove();
  };

  const show = (name: string, below: HTMLElement) => {
    // The layer covers the game but lets pointers through. The holder has no box: it only turns pointers back on
    // for the overlay, in a way that the overlay's own style sheet can overrule.
    const layer = document.createElement('div');
    const holder = layer.appendChild(document.createElement('div'));
    layer.style.cssText =
      'position:absolute;inset:0;z-index:0;display:grid;grid:100%/100%;place-items:start;pointer-events:none';
    holder.style.cssText = 'display:contents;pointer-events:auto';
    below.after(layer);
    shown.set(name, { layer });
    guard('mount', () => {
      const built = overlays._builders.get(name)?.(game as never);
      const view = built instanceof Node ? { element: built } : built;
      holder.append(checkInstance(`The overlay "${name}"`, view?.element as Node, Node, 'an element'));
      shown.set(name, { layer, dispose: () => view?.dispose?.() });
      if (!overlays.isActive(name)) hide(name);
    });
  };

  // Builders and clean-ups may add and remove overlays themselves, so each name is checked when its turn comes.
  const sync = () => {
    for (const name of shown.keys()) if (!overlays.isActive(name)) hide(name);
    let below = stage.underOverlays;
    for (const name of overlays.activeOverlays) {
      if (overlays.isActive(name) && !shown.has(name)) show(name, below);
      below = shown.get(name)?.layer ?? below;
    }
  };
  lifetime.cleanUps.push(() => [...shown.keys()].forEach(hide), overlays._onChange.listen(sync));
  sync();
}
