import { nodeOf } from '../../components/tree/node-access.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import type { Game } from '../../game/game.js';
import { Vector2 } from '../../math/vector2.js';
import { DomLayer } from '../../widgets/dom/dom-layer.js';
import type { Lifetime } from '../../widgets/lifetime.js';
import { styledElement } from '../../widgets/styled-element.js';
import { iconButton } from '../panel/element.js';
import { nodesUnder } from './nodes-under.js';

/** A click within this many pixels of the last goes one component deeper. */
const SAME_PLACE = 4;

/** What the user does on the canvas. */
export interface PickListener {
  pick(node: TreeNode): void;
  /** A click would pick this. */
  preview(node: TreeNode | null): void;
  selected(): TreeNode | null;
}

/** The Pick button. While it is on, a clear sheet over the canvas takes the pointer, so the game hears nothing. */
export class Picker {
  readonly button = iconButton('Pick', 'M13 6V3H3v10h3M7.5 7.5l2.5 6.5 1.2-2.8L14 10z', () =>
    this.#layer ? this.stop() : this.#start(),
  );
  readonly #sheet = styledElement(
    'div',
    'position:absolute;inset:0;z-index:2147483647;pointer-events:auto;cursor:crosshair;touch-action:none',
  );
  readonly #game: Game;
  readonly #listener: PickListener;
  #layer: DomLayer | null = null;
  #lastClick: Vector2 | undefined;

  constructor(game: Game, lifetime: Lifetime, listener: PickListener) {
    const sheet = this.#sheet;
    this.#game = game;
    this.#listener = listener;
    this.button.title = 'Pick a component on the canvas. Click again for the one behind it. Escape ends it.';
    this.button.setAttribute('aria-pressed', 'false');
    sheet.onpointermove = (event) => listener.preview(this.#nodeAt(this.#pointOf(event)));
    sheet.onpointerleave = () => listener.preview(null);
    sheet.onpointerdown = (event) => {
      if (event.button !== 0) return;
      const point = this.#pointOf(event);
      const node = this.#nodeAt(point);
      this.#lastClick = point;
      listener.preview(null);
      if (node) listener.pick(node);
    };
    // The focus stays in the panel, where Escape is heard.
    sheet.onmousedown = (event) => event.preventDefault();
    lifetime.cleanUps.push(() => this.stop());
  }

  stop(): void {
    if (!this.#layer) return;
    this.#layer.remove(this.#sheet);
    this.#layer = null;
    this.#lastClick = undefined;
    this.#listener.preview(null);
    this.button.setAttribute('aria-pressed', 'false');
  }

  #start(): void {
    this.#layer = DomLayer.of(this.#game);
    this.#layer?.add(this.#sheet);
    this.button.setAttribute('aria-pressed', `${!!this.#layer}`);
    // Safari does not focus a button that is clicked.
    this.button.focus({ preventScroll: true });
  }

  /** The offsets have had every CSS transform undone, but not CSS `zoom`. */
  #pointOf({ offsetX, offsetY }: PointerEvent): Vector2 {
    return new Vector2(offsetX, offsetY).scale(1 / (this.#sheet.currentCSSZoom ?? 1));
  }

  #nodeAt(point: Vector2): TreeNode | null {
    const nodes = nodesUnder(nodeOf(this.#game), point);
    const selected = this.#listener.selected();
    const isAgain = selected && this.#lastClick && point.distanceTo(this.#lastClick) <= SAME_PLACE;
    return nodes[isAgain ? nodes.indexOf(selected) + 1 : 0] ?? nodes[0] ?? null;
  }
}
