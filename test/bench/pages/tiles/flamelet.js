import { Anchor, FlameGame, GameWidget, PositionComponent, TileLayerComponent } from 'flamelet';
import { TiledComponent, TiledMap } from 'flamelet/maps';
import { DT, HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';
import { pan } from './map.js';

export async function start(side) {
  const game = new FlameGame();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  const widget = new GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
  await widget.ready;
  const { viewfinder } = game.camera;
  const layers = () => game.world.descendants().filter((component) => component instanceof TileLayerComponent);
  let frame = 0;
  const step = () => {
    pan(viewfinder, frame++, side);
    widget.step(DT);
  };
  return {
    canvas: widget.canvas,
    step,
    async load({ url }) {
      game.world.add(new TiledComponent({ map: await TiledMap.load(url) }));
      await game.ready();
    },
    /** Makes every layer draw its tiles one by one, around a child. */
    sortByY() {
      for (const layer of layers()) Object.assign(layer, { sortChildrenByY: true }).add(new PositionComponent());
    },
    /** The bytes that a frame uploads after one tile in view has changed. */
    edit() {
      const [layer] = layers();
      const { x, y } = layer.worldToCell(viewfinder);
      widget.step(0);
      layer.setTile(x + 5, y + 5, (layer.getTileId(x + 5, y + 5) % 100) + 1);
      widget.step(0);
      return widget.stats.uploadedBytes;
    },
  };
}
