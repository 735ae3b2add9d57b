import { Anchor, Component, PositionComponent, RotateEffect, SpriteAnimationComponent, Vector2 } from 'flamelet';
import type { SurvivorGame } from './survivor-game.js';
import { LAYERS } from './theme.js';

/** Rings of harmless moths that circle the flame behind the title. */
export class TitleScene extends Component<SurvivorGame> {
  constructor() {
    super({ priority: LAYERS.moths });
  }

  override onLoad(): void {
    const { random } = this.world;
    for (let radius = 230; radius < 620; radius += 25) {
      const ring = this.add(new PositionComponent());
      ring.add(RotateEffect.by(2 * Math.PI, { duration: radius / random.between(5, 12), infinite: true }));
      for (let i = 0; i < (radius - 200) / 3; i++) {
        const bearing = random.between(0, 2 * Math.PI);
        const moth = new SpriteAnimationComponent({
          animation: this.game.art.moths[random.pick([0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2])],
          position: Vector2.fromAngle(bearing, radius + random.between(-15, 15)),
          size: Vector2.all(random.between(20, 36)),
          angle: bearing + Math.PI / 2,
          anchor: Anchor.center,
        });
        ring.add(moth).animationTicker?.update(random.nextDouble());
      }
    }
  }
}
