import { Anchor, CameraComponent, CircleComponent, CircularViewport, Paint, Vector2 } from 'flamelet';
import { CLEARING_RADIUS } from './ground.js';
import type { Night } from './night.js';
import { COLORS } from './theme.js';

const disc = (radius: number, paint: Paint) => new CircleComponent({ radius, paint, anchor: Anchor.center });

/** A second camera on the same world, which takes in the whole clearing. */
export class Minimap extends CameraComponent {
  private readonly marker = disc(80, new Paint({ color: COLORS.gold }));

  constructor() {
    super({ viewport: new CircularViewport({ radius: 60, anchor: Anchor.topRight }) });
    const reach = CLEARING_RADIUS + 250;
    this.viewfinder.visibleGameSize = Vector2.all(2 * reach);
    const rim = disc(reach, new Paint({ color: '#6553b8', style: 'stroke', strokeWidth: 100 }));
    this.viewfinder.addAll([rim, this.marker]);
    this.backdrop.add(new CircleComponent({ radius: 60, paint: new Paint({ color: COLORS.night }) }));
  }

  override onGameResize(size: Vector2): void {
    this.viewport.size = Vector2.all(Math.min(120, size.x / 4));
    this.viewport.position.setValues(size.x - 12, 12);
  }

  override update(): void {
    this.marker.position = (this.world as Night).player.position;
  }
}
