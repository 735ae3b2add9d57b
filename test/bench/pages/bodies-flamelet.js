import {
  Anchor,
  KinematicBody,
  PositionComponent,
  SolidBody,
  SpriteComponent,
  TileLayerComponent,
  Vector2,
} from 'flamelet';
import { enter as enterGame } from '../../../playground/race/flamelet.js';
import { BLOCKS, CELL, CELLS, GRAVITY, JUMP, starts } from './bodies-rules.js';

export async function enter({ level, count, isDrawn }, tally) {
  class Walker extends SpriteComponent {
    body = this.add(new KinematicBody({ gravity: GRAVITY }));
    velocity = new Vector2();
    stood = 0;

    constructor(sprite, { x, y, speed, rest }) {
      super({ sprite, position: { x, y }, anchor: Anchor.center });
      this.speed = speed;
      this.rest = rest;
    }

    update(dt) {
      const { body, velocity } = this;
      if (body.isOnWall) {
        tally.walls++;
        this.speed = -this.speed;
      }
      if (body.isOnFloor) {
        tally.floors++;
        if (++this.stood % this.rest === 0) velocity.y = -JUMP;
      }
      velocity.x = this.speed;
      body.moveAndSlide(velocity, dt);
    }
  }

  let walkers;
  const entrant = await enterGame(1, ({ world }, [sprite]) => {
    if (level === 'tiles') {
      world.add(
        new TileLayerComponent({ grid: { cellSize: Vector2.all(CELL) }, values: CELLS, solid: true, isVisible: false }),
      );
    } else {
      for (const [x, y, width, height] of BLOCKS) {
        const [position, size] = [new Vector2(x, y).scale(CELL), new Vector2(width, height).scale(CELL)];
        world.add(new PositionComponent({ position, size, children: [new SolidBody()] }));
      }
    }
    walkers = starts(count).map((start) => world.add(new Walker(sprite, start)));
    world.isVisible = isDrawn;
  });
  return { ...entrant, walkers };
}
