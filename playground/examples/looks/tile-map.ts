// Tile maps
// An island of 512 × 512 cells from plain arrays, on any grid. The hero walks to the pointer, behind and in front of
// the trees. Click to plant or fell one.
import {
  Anchor,
  FlameGame,
  Paint,
  RectangleComponent,
  TileFlags,
  TileGrid,
  type TileGridOptions,
  TileLayerComponent,
  Vector2,
} from 'flamelet';
import type { Page } from '../../shell/page.js';
import { GRASS, paintTiles, SAND, TREE, WATER } from './tile-map/paint-tiles.js';

const SIDE = 512;
const GRIDS = {
  isometric: { orientation: 'isometric', cellSize: { x: 64, y: 32 } },
  orthogonal: { cellSize: { x: 32, y: 32 } },
  staggered: { orientation: 'staggered', cellSize: { x: 64, y: 32 } },
  hexagonal: { orientation: 'hexagonal', cellSize: { x: 48, y: 40 }, hexSideLength: 20 },
} satisfies Record<string, TileGridOptions>;

function heightAt(x: number, y: number): number {
  const hills = Math.sin(x / 5 + 2 * Math.sin(y / 11)) * Math.cos(y / 4 + Math.sin(x / 7)) + Math.sin((x + y) / 23) / 3;
  return hills + 0.5 - (Math.hypot(x - SIDE / 2, y - SIDE / 2) / (SIDE * 0.42)) ** 6;
}

function cells(idAt: (height: number) => number) {
  return {
    width: SIDE,
    data: new Uint32Array(SIDE * SIDE).map((_, i) => idAt(heightAt(i % SIDE, Math.floor(i / SIDE)))),
  };
}

class Island extends FlameGame {
  private readonly hero = new RectangleComponent({
    size: new Vector2(14, 30),
    cornerRadius: 7,
    anchor: Anchor.bottomCenter,
    paint: new Paint({ color: '#ff6b4a' }),
  });

  build(options: TileGridOptions): void {
    const grid = new TileGrid(options);
    const tilesets = paintTiles(this.images, grid);
    const plant = () => TREE | (Math.random() < 0.5 ? TileFlags.flipX : 0);
    const land = cells((height) => (height < 0 ? WATER : height < 0.25 ? SAND : GRASS + Math.round(Math.random())));
    const woods = cells((height) => (height > 0.6 && Math.random() < 0.3 ? plant() : 0));
    const ground = new TileLayerComponent({ grid, tilesets, tiles: land });
    const trees = new TileLayerComponent({
      grid,
      tilesets,
      tiles: woods,
      sortChildrenByY: true,
      sortOrigin: grid.cellSize.y / 2,
    });
    // A layer has no edge, so neither has its tap area.
    trees.containsLocalPoint = () => true;
    trees.onTapDown = ({ localPosition }) => {
      const { x, y } = grid.cellAt(localPosition);
      if (ground.getTile(x, y)?.class === 'grass') trees.setTile(x, y, trees.getTile(x, y) ? 0 : plant());
    };
    let start = SIDE / 2;
    while (heightAt(start, SIDE / 2) < 0.4) start++;
    this.hero.position = grid.centerOf(start, SIDE / 2);
    this.world.removeAll();
    this.world.addAll([ground, trees]);
    trees.add(this.hero);
    this.camera.follow(this.hero);
  }

  override update(dt: number): void {
    if (this.mousePosition) this.hero.position.moveToTarget(this.camera.globalToLocal(this.mousePosition), 140 * dt);
  }
}

export default (page: Page) => {
  const game = new Island();
  page.select('Grid', Object.keys(GRIDS) as (keyof typeof GRIDS)[], (name) => game.build(GRIDS[name]));
  page.slider('Zoom', { min: 0.1, max: 3, step: 0.01, value: 1 }, (zoom) => {
    game.camera.viewfinder.zoom = zoom;
  });
  return game;
};
