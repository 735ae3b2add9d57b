import type { Component } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../../components/position-component.js';
import { setRole } from '../../components/tree/node-access.js';
import { TICKS } from '../../components/tree/tree-node.js';
import type { Paint } from '../../draw/paint/paint.js';
import { checkInstance, refuse } from '../../math/checks.js';
import type { TileFilter } from '../../tiles/cells/tile-filter.js';
import type { MapFactories } from '../factories.js';
import { byLayer, findLayer } from '../layers/find-layer.js';
import type { MapLayer } from '../layers/map-layer.js';
import { MapTileLayer } from '../layers/map-tile-layer.js';
import { LayerBuilder } from './layer-builder.js';
import { solidsOf } from './object-solids.js';
import { TiledMap } from './tiled-map.js';
import type { TiledObject } from './tiled-object.js';

/** The settings of a {@link TiledComponent}. Its `size` defaults to the far corner of the map's `bounds`. */
export interface TiledComponentOptions extends PositionComponentOptions {
  /** From `await TiledMap.load(url)`. */
  map: TiledMap;
  /** For its tiles and images. Kept, not copied; but a layer with a tint or a blend mode takes a copy. */
  paint?: Paint;
  /** Whether layers move against the camera as they do in the editor. Default true. */
  parallax?: boolean;
  /**
   * Makes components of the objects, by class. Each goes into its layer, in place of the object's tile. Of other
   * objects, only tile objects show.
   */
  factories?: MapFactories<TiledObject>;
  /**
   * By layer name: the cells that stop bodies and rays, as in `{ Ground: true, Props: 'shapes' }`. For an object
   * layer, `true` makes solids of its shapes, but for those that a factory takes.
   */
  solid?: Readonly<Record<string, TileFilter>>;
  /** The same, for what stops only what lands on it from above. */
  oneWay?: Readonly<Record<string, TileFilter>>;
}

/**
 * Shows a Tiled map, with the map's (0, 0) at its own. Its layers are its children, and any children that you add draw
 * over them. Each component has its own copy of the cells, so changing a tile leaves the map as it was.
 */
export class TiledComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  readonly map: TiledMap;
  /** All of them, from the bottom up, each group before its own. */
  readonly layers: readonly (MapLayer | MapTileLayer)[];
  /** The seconds that its animated tiles show. It follows game time, and can be set. */
  readonly clock = { time: 0 };
  readonly #made: ReadonlyMap<TiledObject, Component>;

  constructor(options: TiledComponentOptions) {
    super({ ...options, children: undefined });
    const { map, paint, parallax = true, factories = {}, children = [] } = options ?? {};
    this.map = checkInstance('map', map, TiledMap, 'a TiledMap, from TiledMap.load');
    if (!options.size) this.size = { x: Math.max(0, map.bounds.right), y: Math.max(0, map.bounds.bottom) };
    const builder = new LayerBuilder({ map, paint, parallax, factories, clock: this.clock });
    this.addAll([...builder.build(map.layers), ...children]);
    this.layers = [...builder.components.values()];
    this.#made = builder.made;
    for (const role of ['solid', 'oneWay'] as const) {
      for (const [name, filter] of Object.entries(byLayer(role, options[role]))) {
        const [layer, component] = [map.layer(name), this.layer(name)];
        if (layer.kind !== 'objects') this.tileLayer(name)[role] = filter;
        else if (typeof filter !== 'boolean') refuse(`${role} for the object layer "${name}"`, 'true or false', filter);
        else if (filter)
          component.addAll(
            solidsOf(
              layer.objects.filter((object) => !Object.hasOwn(factories, object.class)),
              role === 'oneWay',
            ),
          );
      }
    }
    setRole(this, TICKS);
  }

  /** A layer or a group, to hide, fade or add components to. An unknown name throws, listing those that it has. */
  layer(name: string): MapLayer | MapTileLayer {
    return findLayer('A layer’s name', this.layers, name);
  }

  /** A tile layer, whose cells can be read and changed. */
  tileLayer(name: string): MapTileLayer {
    return findLayer(
      'A tile layer’s name',
      this.layers.filter((layer) => layer instanceof MapTileLayer),
      name,
    );
  }

  /** What shows an object, given as itself, by name or by id: its factory's component, or its tile. Null if nothing does. */
  componentOf(object: TiledObject | string | number): Component | null {
    const found = typeof object === 'object' ? object : this.map.findObject(object);
    return (found && this.#made.get(found)) ?? null;
  }

  /** @internal */
  override _tick(dt: number): void {
    this.clock.time += dt;
  }
}
