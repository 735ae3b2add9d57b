import { Anchor, Component, OpacityEffect, SpriteAnimationComponent, TextComponent, type Vector2 } from 'flamelet';
import type { FoxfireGame } from './foxfire-game.js';
import type { Level } from './level.js';
import { formatTime, outlinedText } from './theme.js';

/** The embers, the clock, and for a moment the level's name. */
export class Hud extends Component<FoxfireGame> {
  private readonly embers = new TextComponent({ position: { x: 22, y: 10 } });
  private readonly clock = new TextComponent();
  private readonly banner = new TextComponent({ anchor: Anchor.bottomCenter });
  private readonly hint = new TextComponent({ anchor: Anchor.topCenter });
  private readonly emberCount: number;

  constructor(private readonly level: Level) {
    super();
    this.emberCount = level.emberCount;
  }

  override onLoad(): void {
    const { art, hasTouch, lands } = this.game;
    const { land, actions } = this.level;
    this.embers.textRenderer = this.clock.textRenderer = this.hint.textRenderer = outlinedText(art, 8);
    this.banner.textRenderer = outlinedText(art, 16);
    this.banner.text = land.title;
    if (land === lands[0] && !hasTouch) this.hint.text = `Hold ${actions.label('jump')} to jump higher`;
    for (const text of [this.banner, this.hint]) text.add(OpacityEffect.fadeOut({ duration: 0.6, startDelay: 2.2 }));
    const icon = new SpriteAnimationComponent({ animation: art.ember, position: { x: 1, y: 2 } });
    this.addAll([icon, this.embers, this.clock, this.banner, this.hint]);
  }

  override onParentResize({ x, y }: Vector2): void {
    this.clock.position.setValues(x / 2 - 15, 10);
    this.banner.position.setValues(x / 2, y / 4);
    this.hint.position.setValues(x / 2, y / 4);
  }

  override update(): void {
    this.embers.text = `${this.level.embers}/${this.emberCount}`;
    this.clock.text = formatTime(this.level.time);
  }
}
