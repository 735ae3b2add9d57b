import type { GameRoot } from '../../../components/game-root.js';
import { Anchor } from '../../../math/anchor.js';
import { checkInstance, checkNonNegative } from '../../../math/checks.js';
import type { BoxItem } from '../solving/box-item.js';
import type { Longhands } from '../style/longhands.js';
import { SingleLayoutComponent, type SingleLayoutOptions } from './single-layout-component.js';

/** The settings of an {@link AlignComponent}. */
export interface AlignComponentOptions extends SingleLayoutOptions {
  /** The point of it where the same point of its child goes. Default top left. */
  alignment?: Anchor;
  /** Makes it this many times as wide as its child. By default it is as wide as its parent. */
  widthFactor?: number;
  /** Makes it this many times as tall as its child. By default it is as tall as its parent. */
  heightFactor?: number;
  /** Puts the child's own anchor at that point. Default false. */
  keepChildAnchor?: boolean;
}

/** Flame's align: it fills its parent, such as a viewport, and keeps its child at one point of it. */
export class AlignComponent<G extends GameRoot = GameRoot> extends SingleLayoutComponent<G> {
  readonly widthFactor: number | undefined;
  readonly heightFactor: number | undefined;
  readonly keepChildAnchor: boolean;
  #alignment = Anchor.topLeft;
  #width: number | '100%' | undefined;
  #height: number | '100%' | undefined;

  constructor(options: AlignComponentOptions = {}) {
    super(options, false);
    const { widthFactor, heightFactor } = options;
    this.widthFactor = widthFactor === undefined ? undefined : checkNonNegative('widthFactor', widthFactor);
    this.heightFactor = heightFactor === undefined ? undefined : checkNonNegative('heightFactor', heightFactor);
    this.keepChildAnchor = options.keepChildAnchor ?? false;
    this.alignment = options.alignment ?? Anchor.topLeft;
    this.#fit(0, 0);
  }

  get alignment(): Anchor {
    return this.#alignment;
  }
  set alignment(value: Anchor) {
    this.#alignment = checkInstance('alignment', value, Anchor, 'an Anchor, such as Anchor.center');
    if (this._item) this._arrange(this._item);
  }

  /** @internal Its size may follow the child's, so the child's must not follow its own. */
  override _adaptChild(style: Longhands): void {
    if (this.widthFactor !== undefined || this.heightFactor !== undefined) style.position = 'absolute';
  }

  /** @internal */
  override _arrange({ children, extent }: BoxItem): void {
    const { x, y } = this.#alignment;
    let [width, height] = [0, 0];
    for (const { component, corner } of children) {
      const pivot = this.keepChildAnchor ? component.anchor : this.#alignment;
      corner.setValues(x * extent.x - pivot.x * component.width, y * extent.y - pivot.y * component.height);
      width = Math.max(width, component.width);
      height = Math.max(height, component.height);
    }
    this.#fit(width, height);
  }

  #fit(childWidth: number, childHeight: number): void {
    const width = this.widthFactor === undefined ? '100%' : this.widthFactor * childWidth;
    const height = this.heightFactor === undefined ? '100%' : this.heightFactor * childHeight;
    if (width === this.#width && height === this.#height) return;
    [this.#width, this.#height] = [width, height];
    this._setDefaultStyle({ width, height, alignItems: 'flex-start' });
  }
}
