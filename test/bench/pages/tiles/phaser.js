import Phaser from 'phaser';
import { DT, HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';
import { pan } from './map.js';

export async function start(side, isOnGpu) {
  const scene = await new Promise((resolve) => {
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      banner: false,
      audio: { noAudio: true },
      render: { antialiasGL: false },
      scene: {
        create() {
          resolve(this);
        },
      },
    });
  });
  const { game } = scene;
  game.loop.stop();
  const corner = { x: 0, y: 0 };
  let frame = 0;
  return {
    canvas: game.canvas,
    step() {
      pan(corner, frame++, side);
      scene.cameras.main.setScroll(corner.x, corner.y);
      game.step(frame * DT * 1000, DT * 1000);
    },
    async load({ url, image }) {
      scene.load.tilemapTiledJSON('map', url).image('sheet', image);
      await new Promise((resolve) => scene.load.once('complete', resolve).start());
      // `insertNull` is Phaser's own saving for empty cells.
      const map = scene.make.tilemap({ key: 'map', insertNull: true });
      const tileset = map.addTilesetImage('sheet');
      for (const { name } of map.layers) map.createLayer(name, tileset, 0, 0, isOnGpu);
    },
  };
}
