import { Paint, ParticleEmitterComponent, type ParticleEmitterOptions, Rect, SpriteParticleRenderer } from 'flamelet';
import type { Art } from './art.js';

const DOWN = Math.PI / 2;

/** By a map's `weather` property. */
const WEATHER: Record<string, ParticleEmitterOptions & { rate: number }> = {
  leaves: {
    rate: 30,
    speed: [16, 34],
    direction: DOWN + 0.7,
    spread: 0.8,
    size: [2, 3],
    spin: [-4, 4],
    color: ['#d04a3c', '#f07f42', '#ffb65c'],
  },
  spores: {
    rate: 50,
    speed: [3, 9],
    direction: -DOWN,
    spread: 2,
    size: [1, 1.6],
    color: ['#7df3ff', '#a5f7cf', '#f59bff'],
  },
  snow: {
    rate: 170,
    speed: [22, 48],
    direction: DOWN + 0.45,
    spread: 0.4,
    size: [1, 2],
    color: ['#ffffff', '#b0c6ee'],
  },
};

/** Every particle is a plain square, like the pixels around it. */
function squares(art: Art, emitter: ParticleEmitterOptions, isLit: boolean): ParticleEmitterComponent {
  const renderer = new SpriteParticleRenderer({ sprite: art.square });
  return new ParticleEmitterComponent({
    emitter,
    renderer,
    paint: new Paint({ isLit }),
    worldSpace: true,
    priority: 1,
  });
}

/** Fills a wide area around whatever it is added to. */
export function createWeather(art: Art, kind: string): ParticleEmitterComponent {
  const weather = WEATHER[kind];
  const shape = Rect.fromLTRB(-400, -320, 700, 200);
  const bursts = [{ count: 2 * weather.rate, time: 0 }];
  return squares(art, { ...weather, shape, bursts, lifespan: [3, 6], opacityOverLife: [0, 1, 1, 1, 0] }, false);
}

export function createDust(art: Art): ParticleEmitterComponent {
  const puff: ParticleEmitterOptions = {
    lifespan: [0.2, 0.45],
    speed: [12, 48],
    direction: -DOWN,
    spread: 3,
    drag: 5,
    size: [2, 4],
  };
  return squares(art, { ...puff, color: '#fff3e0', scaleOverLife: [1, 0.2], opacityOverLife: [0.9, 0.4] }, true);
}

export function createSparks(art: Art): ParticleEmitterComponent {
  const burst: ParticleEmitterOptions = {
    lifespan: [0.3, 0.8],
    speed: [30, 130],
    drag: 4,
    gravity: { x: 0, y: -60 },
    size: [2, 3],
  };
  return squares(
    art,
    { ...burst, colorOverLife: ['#fff8dc', '#ffd35c', '#ff8c37', '#d8432f'], scaleOverLife: [1, 0.3] },
    false,
  );
}
