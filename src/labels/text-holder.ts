import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import type { ComponentTree } from '../components/tree/component-tree.js';
import { treeOf } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import { checkFinite } from '../math/checks.js';
import { systemFonts } from '../text/fonts/system-fonts.js';

/** The settings of every component that shows text. */
export interface TextHolderOptions extends PositionComponentOptions {
  /** From 0 to 1. Default 1. */
  opacity?: number;
}

/** The mounted holders of each game, so that one look at the page's fonts in a tick serves them all. */
const mounted = /* @__PURE__ */ new WeakMap<ComponentTree, Set<TextHolder>>();

/** The base of the text components: it fades them, and lays them out again when a web font arrives. */
export abstract class TextHolder<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  #opacity = 1;
  #revision = systemFonts().revision;
  #peers: Set<TextHolder> | null = null;

  constructor(options: TextHolderOptions) {
    super(options);
    if (options.opacity !== undefined) this.opacity = options.opacity;
  }

  /** From 0 to 1. Children are not affected. */
  get opacity(): number {
    return this.#opacity;
  }
  set opacity(value: number) {
    this.#opacity = Math.max(0, Math.min(1, checkFinite('opacity', value)));
  }

  override render(canvas: Canvas): void {
    if (this.#opacity === 1) {
      this._drawText(canvas);
      return;
    }
    canvas.save();
    canvas.multiplyOpacity(this.#opacity);
    this._drawText(canvas);
    canvas.restore();
  }

  /** @internal */
  _drawText(_canvas: Canvas): void {}

  /** @internal */
  _layOutText(): void {}

  /** @internal Tells the children only if there are any, since most labels have none and change often. */
  _resize(size: { readonly width: number; readonly height: number }): void {
    const own = this.size;
    if (own.x === size.width && own.y === size.height) return;
    own.x = size.width;
    own.y = size.height;
    if (this.hasChildren) this.size = own;
  }

  /** @internal */
  override _mount(): void {
    const tree = treeOf(this);
    this.#peers = (mounted.get(tree) ?? TextHolder.#watch(tree)).add(this);
    this.#catchUp();
  }

  /** @internal */
  override _unmount(): void {
    this.#peers?.delete(this);
    this.#peers = null;
  }

  #catchUp(): void {
    if (this.#revision === systemFonts().revision) return;
    this.#revision = systemFonts().revision;
    this._layOutText();
  }

  static #watch(tree: ComponentTree): Set<TextHolder> {
    const holders = new Set<TextHolder>();
    let revision = systemFonts().revision;
    mounted.set(tree, holders);
    tree.afterUpdate.listen(() => {
      if (holders.size === 0 || revision === systemFonts().check()) return;
      revision = systemFonts().revision;
      for (const holder of holders) holder.#catchUp();
    });
    return holders;
  }
}
