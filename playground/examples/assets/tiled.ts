// A Tiled map
// An isometric island as Tiled saves it. Its sheep are objects that become components, and walk among the trees. Tap to plant or fell one.
import { FlameGame, SpriteComponent, type TapDownEvent, type TileLayerComponent, Vector2 } from 'flamelet';
import { TiledComponent, TiledMap, type TiledObject } from 'flamelet/maps';
import type { Page } from '../../shell/page.js';

const [GRASS, TREE] = [5, 6];

class Sheep extends SpriteComponent<Island> {
  private readonly velocity: Vector2;

  constructor({ placement, tile, properties, id }: TiledObject) {
    super({ ...placement, sprite: tile?.sprite });
    this.velocity = new Vector2(properties.get('speed', 'number', 10), 0).rotate(2 * id);
  }

  override update(dt: number): void {
    const { ground, woods } = this.game;
    const { x, y } = ground.grid.cellAt(this.position.clone().addScaled(this.velocity, 0.5));
    if (ground.getTileId(x, y) !== GRASS || woods.getTile(x, y)) this.velocity.rotate(3 * dt);
    else this.position.addScaled(this.velocity, dt);
    this.scale.x = this.velocity.x < 0 ? -1 : 1;
  }
}

class Island extends FlameGame {
  readonly ground: TileLayerComponent;
  readonly woods: TileLayerComponent;

  constructor(private readonly map: TiledMap) {
    super();
    const level = this.world.add(new TiledComponent({ map, factories: { Sheep: (object) => new Sheep(object) } }));
    this.ground = level.tileLayer('Ground');
    this.woods = level.tileLayer('Woods');
    this.woods.sortChildrenByY = true;
    this.woods.addAll(level.layer('Flock').children);
    this.camera.viewfinder.position = map.bounds.center;
    this.camera.viewfinder.visibleGameSize = { x: 860, y: 480 };
  }

  override backgroundColor() {
    return this.map.backgroundColor ?? 'black';
  }

  override onTapDown({ worldPosition }: TapDownEvent): void {
    const { x, y } = this.woods.worldToCell(worldPosition);
    if (this.ground.getTileId(x, y) === GRASS) this.woods.setTile(x, y, this.woods.getTile(x, y) ? 0 : TREE);
  }
}

export default async (page: Page) => {
  const map = await TiledMap.load('assets/maps/island.tmx');
  const game = new Island(map);
  page.onLeave(() => map.dispose());
  page.toggle('Woods', true, (on) => {
    game.woods.isVisible = on;
  });
  return game;
};
