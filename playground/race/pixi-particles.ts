// Pixi's ParticleContainer: a flat list of sprites from one texture, which are not scene objects.
import { Particle, ParticleContainer, type Texture } from 'pixi.js';
import { enter } from './pixi.js';
import {
  DT,
  type Entrant,
  type Entries,
  HEIGHT,
  hitsWall,
  isInView,
  type Mover,
  pan,
  STATIC_SCREENS,
  spawner,
  VAST_SCREENS,
  WIDTH,
  WORLD_SCREENS,
} from './rules.js';

class Spark extends Particle {
  vx: number;
  vy: number;
  spin: number;

  constructor(texture: Texture, { x, y, angle, vx, vy, spin }: Mover) {
    super({ texture, x, y, rotation: angle, anchorX: 0.5, anchorY: 0.5 });
    this.vx = vx;
    this.vy = vy;
    this.spin = spin;
  }
}

function standing(texture: Texture, count: number, screens: number): Particle[] {
  return Array.from({ length: count }, spawner(screens)).map(
    ({ x, y, angle }) => new Particle({ texture, x, y, rotation: angle, anchorX: 0.5, anchorY: 0.5 }),
  );
}

/** The container does not cull, so in each frame it is given the particles that are in view. */
function culled(count: number, screens: number): Promise<Entrant> {
  return enter(1, ({ stage }, [texture]) => {
    const all = standing(texture, count, screens);
    const container = stage.addChild(new ParticleContainer({ texture }));
    const shown = container.particleChildren;
    return (frame) => {
      const { x, y } = pan(frame, screens);
      let length = 0;
      for (let i = 0; i < count; i++) if (isInView(all[i], x, y)) shown[length++] = all[i];
      shown.length = length;
      container.position.set(-x, -y);
      container.update();
    };
  });
}

export const entries: Entries = {
  static: (count) =>
    enter(1, ({ stage }, [texture]) => {
      const particles = standing(texture, count, STATIC_SCREENS);
      const container = stage.addChild(
        new ParticleContainer({ texture, particles, dynamicProperties: { position: false } }),
      );
      container.update();
      return (frame) => {
        const { x, y } = pan(frame, STATIC_SCREENS);
        container.position.set(-x, -y);
      };
    }),
  world: (count) => culled(count, WORLD_SCREENS),
  vast: (count) => culled(count, VAST_SCREENS),
  batch: (count) =>
    enter(1, ({ stage }, [texture]) => {
      const spawn = spawner();
      const particles = Array.from({ length: count }, () => new Spark(texture, spawn()));
      const container = stage.addChild(
        new ParticleContainer({ dynamicProperties: { position: true, rotation: true } }),
      );
      for (const particle of particles) container.addParticle(particle);
      return () => {
        for (let i = 0; i < count; i++) {
          const gem = particles[i];
          gem.x += gem.vx * DT;
          gem.y += gem.vy * DT;
          gem.rotation += gem.spin * DT;
          if (hitsWall(gem.x, gem.vx, WIDTH)) gem.vx = -gem.vx;
          if (hitsWall(gem.y, gem.vy, HEIGHT)) gem.vy = -gem.vy;
        }
      };
    }),
};
