import { Anchor, PointLight, Random, type Sprite, SpriteComponent, StaticLayer, Vector2 } from 'flamelet';
import type { Art } from './art.js';
import { LAYERS } from './theme.js';

export const CLEARING_RADIUS = 1200;
const TILE = 128;

/** A round clearing of tiles, hedged with ferns and dotted with toadstools that glow. As a static layer, it is recorded once and then replayed. */
export class Ground extends StaticLayer {
  constructor({ tiles, fern, toadstools }: Art) {
    super({ priority: LAYERS.ground });
    const random = new Random(3);
    const reach = Math.ceil(CLEARING_RADIUS / TILE);
    for (let row = -reach; row <= reach; row++) {
      for (let column = -reach; column <= reach; column++) {
        const position = new Vector2(column, row).scale(TILE);
        if (position.length > CLEARING_RADIUS + TILE) continue;
        // Later tiles have more paving, which lies in rings about the middle.
        const paving = Math.round(2.5 + 2.5 * Math.cos(position.length / 130)) + random.nextInt(3);
        this.add(new SpriteComponent({ sprite: tiles.getSpriteById(paving), position, anchor: Anchor.center }));
      }
    }

    const plant = (sprite: Sprite, size: number, position: Vector2) => {
      const angle = random.between(0, 7);
      this.add(new SpriteComponent({ sprite, position, angle, size: Vector2.all(size), anchor: Anchor.center }));
    };
    for (let i = 0; i < 70; i++) {
      const distance = CLEARING_RADIUS * Math.sqrt(random.between(0.03, 1));
      const size = random.between(36, 60);
      const position = Vector2.fromAngle(random.between(0, 7), distance);
      plant(toadstools, size, position);
      this.add(new PointLight({ position, radius: 2.2 * size, color: '#30e0d0', intensity: 0.5 }));
    }
    for (const beyond of [80, 150, 210]) {
      for (let i = 0; i < 110; i++) {
        const distance = CLEARING_RADIUS + beyond + random.between(-15, 15);
        plant(fern, random.between(150, 210), Vector2.fromAngle((i / 110) * 2 * Math.PI + beyond, distance));
      }
    }
  }
}
