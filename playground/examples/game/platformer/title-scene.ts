import { Anchor, PointLight, SpriteAnimationComponent } from 'flamelet';
import { TiledComponent } from 'flamelet/maps';
import { Scenery } from './scenery.js';

/** The fox waits at the start of the first level, behind the menus. */
export class TitleScene extends Scenery {
  private readonly fox = new SpriteAnimationComponent({ anchor: Anchor.bottomCenter, priority: 1 });

  override onLoad(): void {
    const { fox, land } = this;
    fox.animation = this.game.art.fox.idle;
    fox.position = land.start;
    fox.add(new PointLight({ position: { x: 8, y: 12 }, radius: 60, color: '#ffb060', intensity: 0.3 }));
    this.addAll([new TiledComponent({ map: land.map }), fox]);
    this.dress(fox);
  }

  override onGameResize(): void {
    this.game.camera.viewfinder.position = { x: this.fox.x + 84, y: this.fox.y - 62 };
    this.keepCameraInside();
  }
}
