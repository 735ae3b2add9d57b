import type { Component } from '../components/component.js';
import type { KeyEvent } from '../components/input/input-events.js';
import { ASSIGNED, type TreeNode } from '../components/tree/tree-node.js';
import type { Game } from '../game/game.js';
import { Lifetime } from './lifetime.js';
import type { Stage } from './stage.js';

/**
 * Fetches the code for input handlers, overlays and debug drawing when a game first has one of them, or at once if
 * `isWanted`. `onArrival` runs once it is in place.
 */
export function fetchOnDemand(
  game: Game,
  stage: Stage,
  lifetime: Lifetime,
  isWanted: boolean,
  onArrival: () => void,
): void {
  const { _tree: tree, overlays } = game;
  const seenClasses = new Set<unknown>();
  const fetchCode = async () => {
    const wait = new Lifetime();
    const missed: (PointerEvent | KeyEvent)[] = [];
    const keep = (event: PointerEvent | KeyEvent) => missed.push(event);
    for (const type of ['down', 'move', 'up', 'cancel'] as const) wait.on(stage.canvas, `pointer${type}`, keep);
    game._keys.listener = { sendKey: keep };
    const { attach } = await import('./interaction.js').finally(() => wait.end());
    if (lifetime.hasEnded) return;
    attach(game, stage, lifetime, missed);
    onArrival();
  };
  const demand = () => {
    tree.fetching ??= fetchCode().catch((error) => game._report(error, 'load'));
  };
  // It runs at every mount, and components of one class differ only in what was assigned to them.
  const notice = ({ owner, flags }: TreeNode) => {
    if (seenClasses.has(owner.constructor) && !(flags & ASSIGNED)) return;
    seenClasses.add(owner.constructor);
    if ((owner as Component)._handlerNames().length > 0) demand();
  };
  tree.demand = demand;
  lifetime.cleanUps.push(
    tree.onMounted.listen(notice),
    tree.onOverride.listen(notice),
    overlays._onChange.listen(demand),
    () => (tree.demand = tree.fetching = undefined),
  );
  if (isWanted || overlays._builders.size > 0) demand();
  notice(game._node);
}
