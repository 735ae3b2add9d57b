import { checkSprite, type Sprite } from '../../sprites/sprite.js';
import type { GameRoot } from '../game-root.js';
import { SpriteHolder, type SpriteHolderOptions } from './sprite-holder.js';
import { type ByState, type StateKey, stateMap, valueOfState } from './states.js';

/** The settings of a {@link SpriteGroupComponent}. */
export interface SpriteGroupComponentOptions<K extends StateKey> extends SpriteHolderOptions {
  sprites?: ByState<K, Sprite>;
  current?: NoInfer<K> | null;
}

/** Shows one of several sprites, by state. */
export class SpriteGroupComponent<K extends StateKey = string, G extends GameRoot = GameRoot> extends SpriteHolder<G> {
  #sprites: ByState<K, Sprite> = {};
  #byName = new Map<string, Sprite>();
  #current: K | null;

  constructor(options: SpriteGroupComponentOptions<K> = {}) {
    super(options);
    this.#current = options.current ?? null;
    if (options.sprites) this.sprites = options.sprites;
  }

  /** Assign a new set to change it. */
  get sprites(): ByState<K, Sprite> {
    return this.#sprites;
  }
  set sprites(value: ByState<K, Sprite>) {
    const byName = stateMap(value);
    byName.forEach(checkSprite);
    this._show(valueOfState(byName, this.#current));
    this.#sprites = value;
    this.#byName = byName;
  }

  /** The state to show; null draws nothing. */
  get current(): K | null {
    return this.#current;
  }
  set current(value: K | null) {
    this._show(valueOfState(this.#byName, value));
    this.#current = value;
  }

  /** The sprite of the current state. */
  get sprite(): Sprite | null {
    return this._shown;
  }
}
