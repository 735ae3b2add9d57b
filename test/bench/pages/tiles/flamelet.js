import { Anchor, FlameGame, GameWidget, TileLayerComponent, Tileset } from 'flamelet';
import { DT, HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';
import { pan, TILE } from './map.js';

export async function start(side) {
  const game = new FlameGame();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  const widget = new GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
  await widget.ready;
  const { viewfinder } = game.camera;
  let frame = 0;
  const step = () => {
    pan(viewfinder, frame++, side);
    widget.step(DT);
  };
  return {
    canvas: widget.canvas,
    step,
    async load({ url }) {
      const map = await (await fetch(url)).json();
      const cellSize = { x: TILE, y: TILE };
      const tilesets = new Tileset({ image: await game.images.load(map.tilesets[0].image), tileSize: cellSize });
      for (const tiles of map.layers) game.world.add(new TileLayerComponent({ grid: { cellSize }, tilesets, tiles }));
      await game.ready();
    },
    /** The bytes that a frame uploads after one tile in view has changed. */
    edit() {
      const layer = game.world.descendants().find((component) => component instanceof TileLayerComponent);
      const { x, y } = layer.worldToCell(viewfinder);
      widget.step(0);
      layer.setTile(x + 5, y + 5, (layer.getTileId(x + 5, y + 5) % 100) + 1);
      widget.step(0);
      return widget.stats.uploadedBytes;
    },
  };
}
