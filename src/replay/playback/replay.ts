import { pageFolder } from '../../assets/read-file.js';
import { sharedImages } from '../../assets/shared-images.js';
import { Canvas } from '../../draw/canvas.js';
import type { Game } from '../../game/game.js';
import { GameRunner } from '../../game/game-runner.js';
import { checkCallback } from '../../input/check-callback.js';
import { checkOptions } from '../../math/check-options.js';
import { checkPositive, refuse } from '../../math/checks.js';
import { drawToNowhere, goHeadless } from '../../testing/headless.js';
import { readRecording } from '../format/read-recording.js';
import type { Recording } from '../format/recording.js';
import { Patches } from '../patches.js';
import { useRecordedSizes } from './gate-loads.js';
import { checkFresh, Playback, type ReplayResult } from './playback.js';

/** The settings of {@link replay}. */
export interface ReplayOptions<G extends Game = Game> {
  /** The function that `record` was given. Without it, only the tree's checksum is compared. */
  checksum?: (game: G) => unknown;
  /** Called after each tick, from 1: to check something in all of them, or to look at one. */
  onTick?: (tick: number) => void;
  /** With false no `render` is called, which is faster. Default true: the game is drawn, to nowhere. */
  draw?: boolean;
  /** In Node, the folder that the page was served from, for maps, atlases and fonts. Default: the current one. */
  assetRoot?: string;
  /** The most seconds to wait for one load. Default 30. */
  timeout?: number;
}

/** Replays take turns, since the code after an `await` cannot tell whose seeds it draws on. */
let lastReplay: Promise<unknown> | undefined;

/**
 * Plays a recording, or its JSON text, through a new game, with no page and as fast as it can. The game then stays as
 * it was at the end. It rejects with any exception that would have paused the game, and with an `AssetError` if the
 * recording is damaged. A game that only behaves differently plays to the end: see the result's `divergence`.
 */
export async function replay<G extends Game>(
  game: G,
  recording: Recording | string,
  options: ReplayOptions<G> = {},
): Promise<ReplayResult> {
  checkFresh(game);
  checkOptions('replay', options, ['checksum', 'onTick', 'draw', 'assetRoot', 'timeout']);
  const { checksum, onTick, assetRoot = '', timeout = 1 } = options;
  if (checksum) checkCallback('checksum', checksum);
  if (onTick) checkCallback('onTick', onTick);
  if (typeof assetRoot !== 'string') refuse('assetRoot', 'the path of a folder', assetRoot);
  checkPositive('timeout', timeout, true);
  const checked = readRecording(recording);
  const play = () => playThrough(game, checked, options);
  const result = lastReplay?.then(play, play) ?? play();
  // Without the result, which would keep the game in memory.
  lastReplay = result.then(
    () => {},
    () => {},
  );
  return result;
}

async function playThrough<G extends Game>(
  game: G,
  recording: Recording,
  options: ReplayOptions<G>,
): Promise<ReplayResult> {
  const { draw = true, assetRoot, onTick } = options;
  checkFresh(game);
  const runner = new GameRunner(game);
  const canvas = new Canvas();
  const shared = new Patches();
  goHeadless(game, recording.overlays);
  const playback = new Playback(game, runner, recording, options);
  if (game.images !== sharedImages()) useRecordedSizes(sharedImages(), recording, shared);
  pageFolder.path = assetRoot ? `${assetRoot}/` : undefined;
  try {
    await playback.run({
      start: (size) => runner.start(size),
      draw: () => draw && drawToNowhere(game, runner, canvas),
      afterTick: onTick,
    });
  } finally {
    pageFolder.path = undefined;
    shared.undo();
  }
  const dispose = () => {
    playback.dispose();
    runner.stop();
  };
  return { tickCount: playback.tick, duration: playback.time, divergence: playback.divergence, dispose };
}
