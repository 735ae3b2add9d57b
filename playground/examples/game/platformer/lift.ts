import { Curves, MoveEffect, PointLight, SolidBody, SpriteComponent } from 'flamelet';
import type { TiledObject } from 'flamelet/maps';
import type { Art } from './art.js';

const SPEED = 52;

/** A platform that shuttles along a line of the map, and waits at each end. The engine carries what stands on it. */
export class Lift extends SpriteComponent {
  constructor(art: Art, { layerPoints: [from, to] }: TiledObject) {
    super({ sprite: art.lift, position: from });
    const way = to.minus(from);
    const timing = { duration: way.length / SPEED, curve: Curves.easeInOut, atMinDuration: 0.4, atMaxDuration: 0.4 };
    this.addAll([
      new SolidBody({ oneWay: true }),
      new PointLight({ position: { x: 24, y: 4 }, radius: 48, color: '#7df3ff', intensity: 0.4 }),
      MoveEffect.by(way, { ...timing, alternate: true, infinite: true }),
    ]);
  }
}
