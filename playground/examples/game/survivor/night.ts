import { Paint, ParticleEmitterComponent, Random, SpriteParticleRenderer, World } from 'flamelet';
import type { Art } from './art.js';
import { Firelight } from './firelight.js';
import { Ground } from './ground.js';
import { Horde } from './horde.js';
import { Player } from './player.js';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS, LAYERS } from './theme.js';
import { Halo, Sling, Wisps } from './weapons.js';

/** One attempt, from the first moth to the last light. */
export class Night extends World<SurvivorGame> {
  /** Seconds survived. */
  time = 0;
  kills = 0;
  isUnderWay = false;
  readonly random = new Random();
  readonly player: Player;
  readonly horde: Horde;
  /** One emitter serves every burst. */
  readonly sparks: ParticleEmitterComponent;

  constructor(art: Art) {
    super();
    this.player = new Player(art);
    this.horde = new Horde(this.player.position);
    this.sparks = new ParticleEmitterComponent({
      emitter: {
        maxParticles: 4000,
        lifespan: [0.25, 0.7],
        speed: [30, 190],
        drag: 3,
        size: [10, 22],
        scaleOverLife: [1, 0.2],
        colorOverLife: [COLORS.pale, COLORS.gold, COLORS.fire, '#a02a69'],
      },
      renderer: new SpriteParticleRenderer({ sprite: art.glow }),
      paint: new Paint({ blendMode: 'additive', isLit: false }),
      priority: LAYERS.fire,
    });
    this.addAll([new Ground(art), this.player, new Firelight(), this.sparks]);
  }

  /** The side of a square as large as the view. The camera draws back as the horde grows. */
  get viewSpan(): number {
    return 680 + 3.4 * Math.min(this.time, 240);
  }

  begin(): void {
    this.isUnderWay = true;
    this.addAll([this.horde, new Sling(), new Wisps(), new Halo()]);
  }

  end(): void {
    this.isUnderWay = false;
    this.removeWhere((child) => child instanceof Sling || child instanceof Wisps || child instanceof Halo);
    this.game.end();
  }

  override update(dt: number): void {
    if (this.isUnderWay) this.time += dt;
  }
}
