import type { Game } from '../../game/game.js';
import { tapes } from '../../input/tape.js';
import { checkOptions } from '../../math/check-options.js';
import { checkMember, refuse } from '../../math/checks.js';
import type { MountedGame } from '../../testing/mount-game.js';
import type { GameWidget } from '../../widgets/game-widget.js';
import type { Recording } from '../format/recording.js';
import { copyJson } from './input-notes.js';
import { RecordingTape } from './recording-tape.js';

/** The settings of {@link record}. */
export interface RecordOptions<G extends Game = Game> {
  /** Any JSON, to come back as the recording's `data`: the game's version, its level, the player's saved settings. */
  data?: unknown;
  /**
   * By default a checksum of the tree is kept after each tick. A function adds a second one, of the JSON that it
   * returns; give `replay` the same function. With false there is none, which spares a walk of the tree.
   */
  checksum?: ((game: G) => unknown) | boolean;
}

/** A recording that is being made. */
export interface Recorder {
  /** False once it has been stopped, or the widget disposed. */
  readonly isRecording: boolean;
  /** How many ticks it holds. */
  readonly tickCount: number;
  /** The recording so far, while it goes on: for a bug report, or from `onError`. */
  snapshot(): Recording;
  /** Ends the recording and returns it. Later calls return the same. */
  stop(): Recording;
}

/**
 * Records a game in a widget, or one from `mountGame`. Call it before the first tick: right after `new GameWidget`,
 * or after `await widget.ready`. Later than that it warns, since a replay starts from a new game.
 */
export function record<G extends Game>(
  widget: GameWidget<G> | MountedGame<G>,
  options: RecordOptions<G> = {},
): Recorder {
  const { game, _runner: runner } = checkMember('widget', widget, '_runner', 'a GameWidget');
  checkOptions('record', options, ['data', 'checksum']);
  const { checksum = true } = options;
  if (typeof checksum !== 'function' && typeof checksum !== 'boolean')
    refuse('checksum', 'a function or false', checksum);
  const data = copyJson('data', options.data ?? null);
  const lifetime = '_lifetime' in widget ? widget._lifetime : undefined;
  if (lifetime?.hasEnded) throw new Error('This widget has been disposed, so there is nothing to record.');
  if (tapes.has(game)) throw new Error('This game is already being recorded or replayed. Stop that first.');
  const tape = new RecordingTape(game, runner, checksum);
  let recording: Recording | undefined;
  const stop = () => {
    if (recording) return recording;
    recording = tape.toRecording(data);
    tape.detach();
    return recording;
  };
  lifetime?.cleanUps.push(stop);
  if (tape.missedTicks > 0) {
    const advice = 'A replay starts from a new game, and may differ. Call record() right after new GameWidget().';
    console.warn(`The recording lacks the game's first ${tape.missedTicks} ticks. ${advice}`);
  }
  return {
    get isRecording() {
      return !recording;
    },
    get tickCount() {
      return tape.tickCount;
    },
    snapshot: () => recording ?? tape.toRecording(data),
    stop,
  };
}
