import {
  Anchor,
  CameraComponent,
  type Canvas,
  CircleComponent,
  CircularViewport,
  Component,
  Paint,
  Vector2,
} from 'flamelet';
import { CELL } from './crowd.js';
import { CLEARING_RADIUS } from './ground.js';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS } from './theme.js';

const REACH = CLEARING_RADIUS + 250;
const MIDDLE = Vector2.zero();

/** A second camera on the same world, which takes in the whole clearing. */
export class Minimap extends CameraComponent {
  constructor() {
    super({ viewport: new CircularViewport({ radius: 60, anchor: Anchor.topRight }) });
    this.viewfinder.visibleGameSize = Vector2.all(2 * REACH);
    this.viewfinder.add(new Markings());
    this.backdrop.add(new CircleComponent({ radius: 60, paint: new Paint({ color: COLORS.night }) }));
  }

  override onGameResize(size: Vector2): void {
    this.viewport.size = Vector2.all(Math.min(120, size.x / 4));
    this.viewport.position.setValues(size.x - 12, 12);
  }
}

/** The crowd, the player and the rim. */
class Markings extends Component<SurvivorGame> {
  private readonly crowd = new Paint({ color: COLORS.moth, opacity: 0.6 });
  private readonly flame = new Paint({ color: COLORS.gold });
  private readonly rim = new Paint({ color: '#6553b8', style: 'stroke', strokeWidth: 100 });
  private readonly spot = new Vector2();

  override render(canvas: Canvas): void {
    const { horde, player } = this.game.world;
    const { spot } = this;
    for (spot.y = -REACH; spot.y < REACH; spot.y += 2 * CELL) {
      for (spot.x = -REACH; spot.x < REACH; spot.x += 2 * CELL) {
        const count = horde.crowd.countNear(spot);
        if (count > 0) canvas.drawCircle(spot, Math.min(48, 20 + 2 * count), this.crowd);
      }
    }
    canvas.drawCircle(player.position, 80, this.flame);
    canvas.drawCircle(MIDDLE, REACH, this.rim);
  }
}
