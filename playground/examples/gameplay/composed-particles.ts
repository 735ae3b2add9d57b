// Composed particles
// A spawner plants blossoms. Each is a few particles, wrapped in others that move, turn and shrink them.
import {
  CircleParticle,
  Color,
  ComposedParticle,
  ComputedParticle,
  Curves,
  FlameGame,
  Paint,
  Particle,
  ParticleSystemComponent,
  SpawnComponent,
  Vector2,
} from 'flamelet';

function blossom(index: number): ParticleSystemComponent {
  const color = Color.fromHsl(index * 47, 0.85, 0.68);
  const paint = new Paint({ color });
  const outline = new Paint({ color, style: 'stroke', strokeWidth: 2 });
  const petals = Particle.generate({
    count: 12,
    generator: (i) =>
      new CircleParticle({ radius: i % 2 ? 7 : 12, paint })
        .scaling({ curve: Curves.easeIn })
        .moving({ to: Vector2.fromAngle((i * Math.PI) / 6, i % 2 ? 80 : 54), curve: Curves.easeOutCubic }),
  });
  const ring = new ComputedParticle({
    renderer(canvas, { progress }) {
      outline.opacity = 1 - progress;
      canvas.drawCircle({ x: 0, y: 0 }, 100 * Curves.easeOut(progress), outline);
    },
  });
  const children = [ring, petals.rotating().accelerated({ acceleration: { x: 0, y: 30 } })];
  return new ParticleSystemComponent({ particle: new ComposedParticle({ children, lifespan: 1.8 }) });
}

export default function (): FlameGame {
  const game = new FlameGame();
  game.backgroundColor = () => '#14172b';
  game.world.add(new SpawnComponent({ factory: blossom, minPeriod: 0.05, maxPeriod: 0.25 }));
  return game;
}
