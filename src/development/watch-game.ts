import { nodeOf } from '../components/tree/node-access.js';
import { forgetOptions } from '../math/warnings/stray-options.js';
import { CoveredChildren } from './covered-children.js';
import { watchImageLoads } from './image-loads.js';
import { MemberCheck } from './members/member-check.js';
import { MissingParts } from './missing-parts.js';
import { StuckAdds } from './stuck-adds.js';
import { TreeTour } from './tree-tour.js';
import { Warnings } from './warnings.js';
import type { WatchedGame } from './watched-game.js';

/** How many components a tick looks at again, for what has changed since they mounted. */
const VISITS_PER_TICK = 64;

/** Warns of likely mistakes in a game that is about to load. Returns the function that stops it. */
export function watchGame(game: WatchedGame): (() => void) | undefined {
  const root = nodeOf(game);
  const tree = game._tree;
  const warnings = new Warnings();
  const isLoadingImages = watchImageLoads(game.images);
  const members = new MemberCheck(warnings);
  const parts = new MissingParts(warnings);
  const covered = new CoveredChildren(root, warnings);
  const stuck = new StuckAdds(game, warnings, isLoadingImages);
  const tour = new TreeTour(root);
  // Now, since a field that hides something of the game's may keep it from ever mounting.
  members.inspect(root);

  const stops = [
    tree.onMounted.listen((node) => {
      members.inspect(node);
      parts.suspect(node);
    }),
    tree.onOverride.listen((node) => parts.suspect(node)),
    tree.onUnmounted.listen((node) => {
      tour.leave(node);
      stuck.forget(node);
    }),
    game._beforeUpdate.listen(() => stuck.beginTick()),
    tree.afterUpdate.listen((dt) => {
      stuck.endTick();
      // What is missing may be on its way.
      if (!isLoadingImages()) parts.advance(dt);
      covered.advance(dt);
      for (let visits = 0; visits < VISITS_PER_TICK; visits++) {
        const node = tour.next();
        members.inspect(node);
        parts.review(node);
        if (node === root) break;
      }
      members.judge();
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    stuck.dispose();
    forgetOptions();
  };
}
