// Particles
// One emitter serves every firework, and another is the fountain. All their particles are one draw call.
import {
  CameraComponent,
  Color,
  Curves,
  FlameGame,
  Paint,
  ParticleEmitterComponent,
  Random,
  RotateEffect,
  TimerComponent,
} from 'flamelet';
import type { Page } from '../../shell/page.js';

export default function (page: Page): FlameGame {
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 800, height: 600 }) });
  const random = new Random(1);
  const paint = new Paint({ blendMode: 'additive' });
  const fireworks = new ParticleEmitterComponent({
    emitter: {
      maxParticles: 20_000,
      lifespan: [1, 2],
      speed: [30, 280],
      drag: 2,
      gravity: { x: 0, y: 60 },
      size: [3, 6],
      scaleOverLife: [1, 0.8, 0],
    },
    paint,
  });
  const fountain = new ParticleEmitterComponent({
    emitter: {
      maxParticles: 120_000,
      lifespan: 2,
      speed: [150, 430],
      direction: -Math.PI / 2,
      spread: 0.5,
      gravity: { x: 0, y: 330 },
      size: [1.5, 3],
      colorOverLife: ['#fff2c4', '#ff9a3c', '#e0307a', '#4630c8'],
      opacityOverLife: [0.5, 0.7, 0.6, 0],
    },
    position: { x: 0, y: 290 },
    angle: -0.4,
    worldSpace: true,
    paint,
  });
  fountain.add(RotateEffect.to(0.4, { duration: 1.2, curve: Curves.easeInOutSine, alternate: true, infinite: true }));

  const launch = () => {
    const position = { x: random.between(-300, 300), y: random.between(-200, -40) };
    fireworks.emit(500, position, { color: Color.fromHsl(random.between(0, 360), 1, 0.62) });
  };
  game.world.addAll([fountain, fireworks, new TimerComponent({ period: 0.4, repeat: true, onTick: launch })]);
  page.slider('In the fountain', { min: 0, max: 100_000, step: 1000, value: 10_000 }, (count) => {
    fountain.rate = count / 2;
  });
  page.button('Launch', launch);
  return game;
}
