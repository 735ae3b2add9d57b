import { Game, GameWidget, ParticleEmitterComponent, Random, Rect, Sprite, SpriteParticleRenderer } from 'flamelet';
import { art, DT, type Entrant, type Entries, HEIGHT, SPRITE, WIDTH } from './rules.js';

/** A steady cloud of `count` particles, all in view, of which a 120th die and are born in each frame. */
async function cloud(count: number, asSprites: boolean): Promise<Entrant> {
  const game = new Game();
  const sprite = new Sprite(game.images.add('gem', art(0)));
  game.add(
    new ParticleEmitterComponent({
      emitter: {
        maxParticles: count,
        rate: count / 2,
        lifespan: 2,
        shape: Rect.fromLTWH(0, 0, WIDTH, HEIGHT).inflate(-80),
        speed: [0, 30],
        gravity: { x: 0, y: 10 },
        drag: 0.2,
        size: SPRITE,
        spin: [-2, 2],
        colorOverLife: ['white', 'orange'],
        opacityOverLife: [1, 0.2],
      },
      renderer: asSprites ? new SpriteParticleRenderer({ sprite }) : undefined,
      random: new Random(1),
    }),
  );
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  const widget = new GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
  await widget.ready;
  widget.step(2);
  return { canvas: widget.canvas, step: () => widget.step(DT) };
}

/** The emitter has no rival in the race, so these are not among its scenes. */
export const entries: Entries = {
  sprites: (count) => cloud(count, true),
  circles: (count) => cloud(count, false),
};
