import Phaser from 'phaser';
import { art, DT, HEIGHT, WIDTH } from '../../../playground/race/rules.js';
import { BLOCKS, CELL, CELLS, GRAVITY, JUMP, starts } from './bodies-rules.js';

export async function enter({ level, count, isDrawn }, tally) {
  const scene = await new Promise((resolve) => {
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      banner: false,
      audio: { noAudio: true },
      render: { antialiasGL: false },
      // The walkers do not meet each other, so their tree, which Arcade would rebuild in every step, is off.
      physics: { default: 'arcade', arcade: { gravity: { y: GRAVITY }, useTree: false, fixedStep: false } },
      scene: {
        create() {
          resolve(this);
        },
      },
    });
  });
  const { game, physics } = scene;
  game.loop.stop();
  scene.textures.addCanvas('gem', art(0));
  const group = physics.add.group();
  const minds = starts(count).map(({ x, y, speed, rest }) => {
    const image = physics.add.image(x, y, 'gem');
    group.add(image);
    return { body: image.body, speed, rest, stood: 0 };
  });
  physics.add.collider(group, level === 'tiles' ? tileLayer(scene) : staticBlocks(scene));
  scene.sys.setVisible(isDrawn);
  let frame = 0;
  return {
    canvas: game.canvas,
    walkers: group.getChildren(),
    step() {
      for (let i = 0; i < count; i++) {
        const mind = minds[i];
        const { blocked, velocity } = mind.body;
        if (blocked.left || blocked.right) {
          tally.walls++;
          mind.speed = -mind.speed;
        }
        if (blocked.down) {
          tally.floors++;
          if (++mind.stood % mind.rest === 0) velocity.y = -JUMP;
        }
        velocity.x = mind.speed;
      }
      game.step(++frame * DT * 1000, DT * 1000);
    },
  };
}

function tileLayer(scene) {
  const data = CELLS.map((row) => row.map((cell) => cell - 1));
  const map = scene.make.tilemap({ data, tileWidth: CELL, tileHeight: CELL, insertNull: true });
  scene.textures.createCanvas('tiles', CELL, CELL);
  return map.createLayer(0, map.addTilesetImage('tiles')).setCollision(0).setVisible(false);
}

function staticBlocks(scene) {
  const group = scene.physics.add.staticGroup();
  for (const [x, y, width, height] of BLOCKS) {
    group.add(scene.add.zone((x + width / 2) * CELL, (y + height / 2) * CELL, width * CELL, height * CELL));
  }
  return group;
}
