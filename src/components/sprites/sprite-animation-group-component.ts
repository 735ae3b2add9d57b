import type { SpriteAnimation } from '../../sprites/sprite-animation.js';
import type { SpriteAnimationTicker } from '../../sprites/sprite-animation-ticker.js';
import type { GameRoot } from '../game-root.js';
import { reportRejection } from '../tree/node-access.js';
import { TICKS } from '../tree/tree-node.js';
import { checkAnimation } from './sprite-animation-component.js';
import { SpriteHolder, type SpriteHolderOptions } from './sprite-holder.js';
import { type ByState, type StateKey, stateMap, valueOfState } from './states.js';

/** The settings of a {@link SpriteAnimationGroupComponent}. */
export interface SpriteAnimationGroupComponentOptions<K extends StateKey> extends SpriteHolderOptions {
  animations?: ByState<K, SpriteAnimation>;
  current?: NoInfer<K> | null;
  /** Default true. */
  playing?: boolean;
  /** The states whose end removes the component. */
  removeOnFinish?: ByState<NoInfer<K>, boolean>;
  /** Whether a state starts from its first frame each time it is entered. Default true. */
  autoResetTicker?: boolean;
}

/** Plays one of several animations, by state: idle, run, jump. */
export class SpriteAnimationGroupComponent<
  K extends StateKey = string,
  G extends GameRoot = GameRoot,
> extends SpriteHolder<G> {
  playing: boolean;
  autoResetTicker: boolean;
  readonly #removeOnFinish: Map<string, boolean> | undefined;
  #animations: ByState<K, SpriteAnimation> = {};
  #tickers = new Map<string, SpriteAnimationTicker>();
  #ticker: SpriteAnimationTicker | null = null;
  #current: K | null;

  constructor(options: SpriteAnimationGroupComponentOptions<K> = {}) {
    super(options);
    this._node.flags |= TICKS;
    this.playing = options.playing ?? true;
    this.autoResetTicker = options.autoResetTicker ?? true;
    this.#removeOnFinish = options.removeOnFinish && stateMap(options.removeOnFinish);
    this.#current = options.current ?? null;
    if (options.animations) this.animations = options.animations;
  }

  /** Assign a new set to change it. */
  get animations(): ByState<K, SpriteAnimation> {
    return this.#animations;
  }
  set animations(value: ByState<K, SpriteAnimation>) {
    const tickers = new Map(
      [...stateMap(value)].map(([name, animation]) => [name, checkAnimation(animation).createTicker()]),
    );
    this.#ticker = valueOfState(tickers, this.#current);
    this.#tickers = tickers;
    this.#animations = value;
    this._show(this.#ticker?.getSprite() ?? null);
  }

  /** The state to play; null draws nothing. Assigning the same state again does not restart it. */
  get current(): K | null {
    return this.#current;
  }
  set current(value: K | null) {
    if (value === this.#current) return;
    this.#ticker = valueOfState(this.#tickers, value);
    this.#current = value;
    if (this.autoResetTicker) this.#ticker?.reset();
    this._show(this.#ticker?.getSprite() ?? null);
  }

  /** The ticker of the current state. */
  get animationTicker(): SpriteAnimationTicker | null {
    return this.#ticker;
  }

  /** The ticker of any state, to set its callbacks. */
  tickerFor(state: K): SpriteAnimationTicker | null {
    return valueOfState(this.#tickers, state);
  }

  /** @internal */
  _watch(result: unknown): void {
    reportRejection(this, result, 'update');
  }

  /** @internal */
  override _tick(dt: number): void {
    if (this.playing) this.#ticker?._play(dt, this);
    const ticker = this.#ticker;
    if (!ticker) return;
    this._show(ticker.getSprite());
    if (ticker.done() && this.#removeOnFinish?.get(String(this.#current))) this.removeFromParent();
  }
}
