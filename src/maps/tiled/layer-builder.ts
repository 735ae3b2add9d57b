import type { Component } from '../../components/component.js';
import { type BlendMode, Paint } from '../../draw/paint/paint.js';
import { Color } from '../../math/color.js';
import { Rect } from '../../math/rect.js';
import { Vector2 } from '../../math/vector2.js';
import type { TileClock } from '../../tiles/tile-layer-options.js';
import { type MapFactories, makeComponent } from '../factories.js';
import { MapLayer } from '../layers/map-layer.js';
import { MapTileLayer } from '../layers/map-tile-layer.js';
import { LayerImage } from './layer-image.js';
import { TileObjectComponent } from './tile-object-component.js';
import type { TiledLayer } from './tiled-layer.js';
import type { TiledMap } from './tiled-map.js';
import type { TiledObject } from './tiled-object.js';

/** What all layers of one map component share. */
export interface BuildSettings {
  map: TiledMap;
  paint: Paint | undefined;
  parallax: boolean;
  factories: MapFactories<TiledObject>;
  clock: TileClock;
}

/** What a layer and the groups around it add up to. */
interface Inherited {
  offset: Vector2;
  parallax: Vector2;
  tint: Color;
  blendMode: BlendMode;
}

/** Makes the components of a map's layers. */
export class LayerBuilder {
  /** Each layer's component, groups before their own. */
  readonly components = new Map<TiledLayer, MapLayer | MapTileLayer>();
  readonly made = new Map<TiledObject, Component>();

  constructor(private readonly settings: BuildSettings) {}

  build(layers: readonly TiledLayer[], above?: Inherited): (MapLayer | MapTileLayer)[] {
    return layers.map((layer) => {
      const total = {
        offset: layer.offset.plus(above?.offset ?? Vector2.zero()),
        parallax: layer.parallax.clone().multiply(above?.parallax ?? Vector2.all(1)),
        tint: multiplied(layer.tint, above?.tint ?? Color.white),
        blendMode: layer.blendMode === 'normal' ? (above?.blendMode ?? 'normal') : layer.blendMode,
      };
      return this.buildLayer(layer, total);
    });
  }

  private buildLayer(layer: TiledLayer, total: Inherited): MapLayer | MapTileLayer {
    const { map, clock, parallax } = this.settings;
    const { name, opacity, isVisible, offset: position } = layer;
    // A group's factor is part of each of its layers' own.
    const drifts = parallax && layer.kind !== 'group' && !total.parallax.equals({ x: 1, y: 1 });
    const look = {
      name,
      opacity,
      parallax: drifts ? { factor: total.parallax, origin: map.parallaxOrigin.minus(total.offset) } : undefined,
    };
    const paint = this.paintFor(total);
    const component =
      layer.kind === 'tiles'
        ? new MapTileLayer(
            { position, isVisible, paint, clock, grid: map.grid, tilesets: map.tilesets, tiles: layer.blocks },
            look,
          )
        : new MapLayer({ position, isVisible }, look);
    this.components.set(layer, component);
    if (layer.kind === 'group') component.addAll(this.build(layer.layers, total));
    if (layer.kind === 'objects') for (const object of layer.objects) this.addObject(component, object, paint);
    if (layer.kind === 'image' && layer.image) {
      const bounds = Rect.enclosing(map.bounds.corners.map((corner) => corner.minus(total.offset)));
      component.add(new LayerImage(layer, layer.image, bounds, paint));
    }
    return component;
  }

  private addObject(layer: Component, object: TiledObject, paint: Paint | undefined): void {
    const { factories, clock } = this.settings;
    const isTaken = Object.hasOwn(factories, object.class);
    const component = isTaken
      ? makeComponent(factories, object)
      : object.tile && new TileObjectComponent(object, object.tile, clock, paint);
    if (!component) return;
    this.made.set(object, component);
    if (!component.parent) layer.add(component);
  }

  /** The map's own paint, unless the layer has a tint or a blend mode. */
  private paintFor({ tint, blendMode }: Inherited): Paint | undefined {
    const { paint } = this.settings;
    if (tint.equals(Color.white) && blendMode === 'normal') return paint;
    const own = paint?.clone() ?? new Paint();
    own.tint = multiplied(own.tint, tint);
    if (blendMode !== 'normal') own.blendMode = blendMode;
    return own;
  }
}

function multiplied(first: Color, second: Color): Color {
  return new Color(
    (first.r * second.r) / 255,
    (first.g * second.g) / 255,
    (first.b * second.b) / 255,
    first.a * second.a,
  );
}
