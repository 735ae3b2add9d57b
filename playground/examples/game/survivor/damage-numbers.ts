import {
  Anchor,
  Component,
  Curves,
  MoveEffect,
  OpacityEffect,
  type Point,
  TextComponent,
  TextPaint,
  Vector2,
} from 'flamelet';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS, FONT_FAMILY } from './theme.js';

/** More than this many a second would hide the fight. */
const RATE = 30;
const DIGITS = new TextPaint({
  fontFamily: FONT_FAMILY,
  fontSize: 14,
  fontWeight: 'bold',
  color: COLORS.pale,
  outline: { color: '#51200f', width: 1.5 },
});

/** Numbers that rise from a hit and fade. */
export class DamageNumbers extends Component<SurvivorGame> {
  private allowance = 0;

  override update(dt: number): void {
    this.allowance = Math.min(8, this.allowance + RATE * dt);
  }

  show(damage: number, position: Point): void {
    if (this.allowance < 1) return;
    this.allowance--;
    // The same size on the screen at any zoom.
    const scale = Vector2.all(1 / this.game.camera.viewfinder.zoom);
    const text = `${Math.round(damage)}`;
    const label = this.add(new TextComponent({ text, textRenderer: DIGITS, position, scale, anchor: Anchor.center }));
    label.addAll([
      MoveEffect.by({ x: 0, y: -26 * scale.y }, { duration: 0.55, curve: Curves.easeOut }),
      OpacityEffect.fadeOut({ startDelay: 0.3, duration: 0.25 }, { removeTarget: true }),
    ]);
  }
}
