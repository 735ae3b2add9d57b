import { SpriteComponent } from '../../components/sprites/sprite-component.js';
import { setRole } from '../../components/tree/node-access.js';
import { TICKS } from '../../components/tree/tree-node.js';
import type { Paint } from '../../draw/paint/paint.js';
import type { TileClock } from '../../tiles/tile-layer-options.js';
import type { Tile } from '../../tiles/tilesets/tileset.js';
import type { TiledObject } from './tiled-object.js';

/** A tile object that no factory took. It animates in step with the map's tiles. */
export class TileObjectComponent extends SpriteComponent {
  constructor(
    { placement, isVisible, opacity }: TiledObject,
    private readonly tile: Tile,
    private readonly clock: TileClock,
    paint: Paint | undefined,
  ) {
    super({
      ...placement,
      isVisible,
      sprite: tile.frameAt(clock.time).sprite,
      paint: opacity < 1 ? paint?.clone() : paint,
    });
    this.position.setValues(offHalves(this.x), offHalves(this.y));
    if (opacity < 1) this.opacity *= opacity;
    setRole(this, TICKS, tile.animation.length > 0);
  }

  override _tick(): void {
    this.sprite = this.tile.frameAt(this.clock.time).sprite;
  }
}

/** Tiled draws an object that lies on a half pixel at the next one, where crisp images here go to the one before. */
function offHalves(coordinate: number): number {
  return coordinate - Math.floor(coordinate) === 0.5 ? coordinate + 1 / 128 : coordinate;
}
