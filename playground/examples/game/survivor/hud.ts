import {
  Anchor,
  type Canvas,
  Component,
  Paint,
  PositionComponent,
  RectangleComponent,
  RRect,
  TextComponent,
  TextPaint,
  Vector2,
} from 'flamelet';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS, FONT_FAMILY, formatCount, formatTime } from './theme.js';

const TEXT = new TextPaint({
  fontFamily: FONT_FAMILY,
  fontSize: 14,
  fontWeight: 'bold',
  color: COLORS.pale,
  outline: { color: COLORS.night, width: 2 },
});

/** Life, progress to the next level, the clock and the counts. */
export class Hud extends Component<SurvivorGame> {
  private readonly life = this.add(new Bar(16, 12, COLORS.life));
  private readonly embers = this.add(new Bar(36, 6, COLORS.gold));
  private readonly level = this.add(new TextComponent({ textRenderer: TEXT, position: new Vector2(14, 50) }));
  private readonly moths = this.add(
    new TextComponent({ textRenderer: TEXT.copyWith({ color: COLORS.moth }), position: new Vector2(14, 70) }),
  );
  private readonly clock = this.add(
    new TextComponent({ textRenderer: TEXT.copyWith({ fontSize: 28 }), anchor: Anchor.topCenter }),
  );

  override onGameResize(size: Vector2): void {
    this.clock.position.setValues(size.x / 2, 8);
    this.life.width = this.embers.width = Math.min(190, size.x * 0.3);
  }

  override update(): void {
    const { player, horde, time } = this.game.world;
    this.life.fraction = player.health / player.stats.maxHealth;
    this.embers.fraction = player.embers / player.embersNeeded;
    this.level.text = `Level ${player.level}`;
    this.moths.text = `${formatCount(horde.childCount)} moths`;
    this.clock.text = formatTime(time);
  }
}

class Bar extends PositionComponent {
  fraction = 0;
  private readonly fill: RectangleComponent;
  private readonly track = new Paint({ color: '#2b2650' });

  constructor(y: number, height: number, color: string) {
    super({ position: { x: 16, y }, size: { x: 0, y: height } });
    this.fill = this.add(new RectangleComponent({ size: this.size, paint: new Paint({ color }) }));
  }

  override update(dt: number): void {
    this.fill.width += (Math.min(1, this.fraction) * this.width - this.fill.width) * Math.min(1, 12 * dt);
  }

  override render(canvas: Canvas): void {
    canvas.drawRRect(RRect.fromLTRBR(-2, -2, this.width + 2, this.height + 2, 3), this.track);
  }
}
