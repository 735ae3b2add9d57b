import type { GameRoot } from '../../components/game-root.js';
import type { Canvas } from '../../draw/canvas.js';
import { TileLayerComponent } from '../../tiles/tile-layer-component.js';
import type { TileLayerOptions } from '../../tiles/tile-layer-options.js';
import { LayerLook, type MapLayerOptions } from './layer-look.js';

/** A layer of tiles or values that came from a map's file. */
export class MapTileLayer<G extends GameRoot = GameRoot> extends TileLayerComponent<G> {
  /** Its name in the editor. */
  readonly name: string;
  readonly #look: LayerLook;

  /** @internal */
  constructor(options: TileLayerOptions, layer: MapLayerOptions) {
    super(options);
    this.name = layer.name;
    this.#look = new LayerLook(layer);
  }

  /** From 0 to 1. It fades its tiles and its children, and leaves the paint alone, which all layers share. */
  override get opacity(): number {
    return this.#look.opacity;
  }
  override set opacity(value: number) {
    this.#look.opacity = value;
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    if (this.#look.apply(canvas)) super._renderChildren(canvas);
  }
}
