import {
  Anchor,
  type Canvas,
  Curves,
  type DocumentStyleOptions,
  Paint,
  PositionComponent,
  Rect,
  RRect,
  ScaleEffect,
  SpriteComponent,
  TextComponent,
  TextElementComponent,
  TextPaint,
  Vector2,
} from 'flamelet';
import { FlameMarkdown } from 'flamelet/markdown';
import type { Menu } from './controls.js';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS, FONT_FAMILY } from './theme.js';
import { UPGRADES, type Upgrade } from './upgrades.js';

const CARD = RRect.fromLTRBR(0, 0, 340, 96, 14);
const SIZE = new Vector2(370, 410);
const EVERYWHERE = Rect.fromLTRB(-9999, -9999, 9999, 9999);
/** Seconds before a card can be taken, so that a press meant for a flare takes none. */
const GUARD = 0.4;

const STYLE: DocumentStyleOptions = {
  width: 236,
  text: { fontFamily: FONT_FAMILY, fontSize: 15, color: '#d9d3f5' },
  boldText: { color: COLORS.gold },
  header3: { margin: 0, text: { color: COLORS.pale } },
  paragraph: { margin: { top: 3 } },
  customStyles: { life: { color: COLORS.life, fontWeight: 'bold' }, rank: { color: COLORS.moth, fontScale: 0.8 } },
};
const HEADING = new TextPaint({
  fontFamily: FONT_FAMILY,
  fontSize: 30,
  fontWeight: 'bold',
  color: COLORS.pale,
  glow: { color: COLORS.fire },
});

/** The first Markdown that is parsed, and the first text in each font, are slow. This moves both into the loading. */
export function warmUpCards(): void {
  HEADING.format('Level 0123456789');
  UPGRADES.forEach(describe);
}

function describe({ name, text }: Upgrade, rank: number): TextElementComponent {
  const note = rank === 0 ? 'NEW' : `RANK ${rank + 1}`;
  const document = FlameMarkdown.toDocument(`### ${name} [${note}](#rank)\n${text}`);
  return TextElementComponent.fromDocument({
    document,
    style: STYLE,
    position: new Vector2(88, 48),
    anchor: Anchor.centerLeft,
  });
}

/** Three cards to choose from, drawn in the game from Markdown. */
export class UpgradeChoice extends PositionComponent<SurvivorGame> implements Menu {
  readonly cards: Card[] = [];
  selected = 0;
  private age = 0;
  private readonly veil = new Paint({ color: COLORS.night, opacity: 0.65 });

  constructor(private readonly onChosen: (upgrade: Upgrade) => void) {
    super({ size: SIZE, anchor: Anchor.center });
  }

  override onLoad(): void {
    const { player, random } = this.world;
    const rankOf = (upgrade: Upgrade) => player.taken.filter((taken) => taken === upgrade).length;
    const left = UPGRADES.filter((upgrade) => rankOf(upgrade) < upgrade.ranks);
    while (this.cards.length < 3 && left.length > 0) {
      const [upgrade] = left.splice(random.nextInt(left.length), 1);
      this.cards.push(new Card(this, this.cards.length, upgrade, rankOf(upgrade)));
    }
    const text = `Level ${player.level + 1}`;
    const position = new Vector2(SIZE.x / 2, 36);
    this.addAll([new TextComponent({ text, textRenderer: HEADING, position, anchor: Anchor.center }), ...this.cards]);
    this.game.menu = this;
  }

  override onParentResize(size: Vector2): void {
    this.position = size.scaled(0.5);
    this.scale = Vector2.all(Math.min(1.15, size.x / SIZE.x, size.y / SIZE.y));
  }

  override update(dt: number): void {
    this.age += dt;
  }

  override render(canvas: Canvas): void {
    canvas.drawRect(EVERYWHERE, this.veil);
  }

  move(step: number): void {
    if (this.age > GUARD) this.selected = (this.selected + step + this.cards.length) % this.cards.length;
  }

  confirm(): void {
    if (this.age < GUARD || this.isRemoving) return;
    this.game.menu = null;
    this.removeFromParent();
    this.onChosen(this.cards[this.selected].upgrade);
  }
}

class Card extends PositionComponent<SurvivorGame> {
  private readonly fill = new Paint({ color: COLORS.panel });
  private readonly border = new Paint({ style: 'stroke', strokeWidth: 2.5, color: COLORS.gold });

  constructor(
    private readonly choice: UpgradeChoice,
    private readonly index: number,
    readonly upgrade: Upgrade,
    private readonly rank: number,
  ) {
    const position = new Vector2(SIZE.x / 2, 122 + 110 * index);
    super({ position, size: CARD.size, scale: Vector2.zero(), anchor: Anchor.center });
  }

  override onLoad(): void {
    const { upgrade, rank, index } = this;
    const sprite = this.game.art.icons[UPGRADES.indexOf(upgrade)];
    const anchor = Anchor.centerLeft;
    this.addAll([
      new SpriteComponent({ sprite, position: new Vector2(10, 48), size: Vector2.all(70), anchor }),
      describe(upgrade, rank),
      ScaleEffect.to(1, { startDelay: 0.06 * index, duration: 0.25, curve: Curves.easeOutBack }),
    ]);
  }

  override render(canvas: Canvas): void {
    this.border.opacity = this.choice.selected === this.index ? 1 : 0.12;
    canvas.drawRRect(CARD, this.fill);
    canvas.drawRRect(CARD, this.border);
  }

  override onMouseMove(): void {
    this.choice.selected = this.index;
  }

  override onTapUp(): void {
    this.choice.selected = this.index;
    this.choice.confirm();
  }
}
