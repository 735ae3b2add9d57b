import type { GameRoot } from '../../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../../components/position-component.js';
import { nodeOf, setRole } from '../../components/tree/node-access.js';
import { DRAWS_CHILDREN } from '../../components/tree/tree-node.js';
import { renderChildren } from '../../components/walks/render-walk.js';
import type { Canvas } from '../../draw/canvas.js';
import { LayerLook, type MapLayerOptions } from './layer-look.js';

/** A layer of a map that holds components, such as those made from its objects or entities. */
export class MapLayer<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  /** Its name in the editor. */
  readonly name: string;
  readonly #look: LayerLook;

  /** @internal */
  constructor(options: PositionComponentOptions, layer: MapLayerOptions) {
    super(options);
    this.name = layer.name;
    this.#look = new LayerLook(layer);
    setRole(this, DRAWS_CHILDREN);
  }

  /** From 0 to 1. It fades each of its descendants. */
  get opacity(): number {
    return this.#look.opacity;
  }
  set opacity(value: number) {
    this.#look.opacity = value;
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    if (this.#look.apply(canvas)) renderChildren(nodeOf(this), canvas);
  }
}
