import type { Component } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../../components/position-component.js';
import type { Paint } from '../../draw/paint/paint.js';
import { checkOptions } from '../../math/check-options.js';
import { refuse } from '../../math/checks.js';
import { type MapFactories, makeComponent } from '../factories.js';
import { byLayer, findLayer } from '../layers/find-layer.js';
import type { MapLayer } from '../layers/map-layer.js';
import { MapTileLayer } from '../layers/map-tile-layer.js';
import { entityLayerOf, filterOf, type LayerSettings, type LdtkCells, tileLayerOf } from './layer-components.js';
import type { LdtkReference } from './ldtk-fields.js';
import type { LdtkEntity, LdtkLayer, LdtkLevel } from './ldtk-level.js';
import { LevelBackground } from './level-background.js';

/** The settings of an {@link LdtkLevelComponent}. Its `size` defaults to the level's. */
export interface LdtkLevelComponentOptions extends PositionComponentOptions {
  /** From `await project.level(name)`. */
  level: LdtkLevel;
  /** For its tiles and its background. Kept, not copied. */
  paint?: Paint;
  /** Whether to draw the level's colour and background image. Default true. */
  background?: boolean;
  /** Whether layers move against the camera as they do in the editor. Default true. */
  parallax?: boolean;
  /** Makes components of the entities, by class. Each goes into its layer. Entities of other classes do not show. */
  factories?: MapFactories<LdtkEntity>;
  /** By layer name: the cells that stop bodies and rays, as in `{ Collisions: ['stone', 'dirt'] }`. */
  solid?: Readonly<Record<string, LdtkCells>>;
  /** By layer name: the cells that stop only what lands on them from above. */
  oneWay?: Readonly<Record<string, LdtkCells>>;
}

/**
 * Shows one LDtk level, with the level's corner at its own (0, 0). To lay levels out as their world does, give each
 * `position: level.position`. Its layers are its children, and any children that you add draw over them.
 */
export class LdtkLevelComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  readonly level: LdtkLevel;
  /** From the bottom up. */
  readonly layers: readonly (MapLayer | MapTileLayer)[];
  readonly #made = new Map<string, Component>();

  constructor(options: LdtkLevelComponentOptions) {
    super({ ...options, children: undefined });
    const { level, paint, background = true, parallax = true, factories = {}, children = [] } = options ?? {};
    this.level = level?.layers ? level : refuse('level', 'a level from project.level(name)', level);
    checkOptions('LdtkLevelComponent’s factories', factories, level.entityClasses);
    if (!options.size) this.size = level.size;
    const settings = { levelSize: level.size, paint, parallax };
    this.layers = level.layers.map((layer) =>
      layer.kind === 'Entities' ? this.#populate(layer, settings, factories) : tileLayerOf(layer, settings),
    );
    for (const role of ['solid', 'oneWay'] as const) {
      for (const [name, cells] of Object.entries(byLayer(role, options[role]))) {
        const component = this.tileLayer(name);
        component[role] = filterOf(level.layers[this.layers.indexOf(component)], cells);
      }
    }
    if (background) this.add(new LevelBackground(level, paint));
    this.addAll([...this.layers, ...children]);
  }

  /** A layer, to hide, fade or add components to. An unknown name throws, listing those that it has. */
  layer(name: string): MapLayer | MapTileLayer {
    return findLayer('A layer’s name', this.layers, name);
  }

  /** An IntGrid, tile or auto layer, whose cells can be read and changed. */
  tileLayer(name: string): MapTileLayer {
    const tileLayers = this.layers.filter((layer) => layer instanceof MapTileLayer);
    return findLayer('A tile layer’s name', tileLayers, name);
  }

  /** What its factory made of an entity, or of the one that a field refers to. Null if none, or if it is not here. */
  componentOf(entity: LdtkEntity | LdtkReference): Component | null {
    return this.#made.get('iid' in entity ? entity.iid : entity.entityIid) ?? null;
  }

  #populate(layer: LdtkLayer, settings: LayerSettings, factories: MapFactories<LdtkEntity>): MapLayer {
    const holder = entityLayerOf(layer, settings);
    for (const entity of layer.entities) {
      const component = makeComponent(factories, entity);
      if (!component) continue;
      this.#made.set(entity.iid, component);
      if (!component.parent) holder.add(component);
    }
    return holder;
  }
}
