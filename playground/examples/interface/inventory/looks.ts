import { Anchor, type Canvas, Component, Paint, RRect, TextComponent, TextPaint } from 'flamelet';
import { type Gear, type Kind, OUTLINES } from './gear.js';

/** The side of a slot. */
export const SLOT = 68;

const fill = (color: string) => new Paint({ color });
const stroke = (color: string, strokeWidth = 2) => new Paint({ color, style: 'stroke', strokeWidth });
const BOX = RRect.fromLTRBR(0, 0, SLOT, SLOT, 12);
const LOOKS = {
  plain: [fill('#181427'), stroke('#3a3358', 1.5)],
  wanted: [fill('#1d2a33'), stroke('#4fae8a')],
  good: [fill('#1f4a3c'), stroke('#6ff0b4', 3)],
  bad: [fill('#4d1f2e'), stroke('#ff6b81', 3)],
};
const RING = stroke('#f2c14e', 3);
const GHOST = fill('#2e2848');
const SHADOW = fill('#0004');
const PANELS = [
  RRect.fromLTRBR(20, 20, 276, 420, 18),
  RRect.fromLTRBR(300, 20, 716, 316, 18),
  RRect.fromLTRBR(300, 328, 716, 420, 18),
];
const PANEL = [fill('#241e3a'), stroke('#3f3763', 1.5)];
const bar = (row: number, share: number) => RRect.fromLTRBR(40, 349 + 44 * row, 40 + 216 * share, 357 + 44 * row, 4);
const TRACKS = [bar(0, 1), bar(1, 1)];
const BARS = [fill('#ff8a5c'), fill('#6aa5ff')];

export function drawSlot(canvas: Canvas, look: keyof typeof LOOKS, isSelected: boolean, hint?: Kind): void {
  canvas.drawRRect(BOX, LOOKS[look][0]);
  canvas.drawRRect(BOX, isSelected ? RING : LOOKS[look][1]);
  canvas.translate(10, 10);
  if (hint) for (const { path } of OUTLINES[hint]) canvas.drawPath(path, GHOST);
}

export function drawGear(canvas: Canvas, { icon }: Gear, isLifted: boolean): void {
  canvas.translate(SLOT / 2, SLOT / 2);
  canvas.scale(isLifted ? 1.25 : 1);
  canvas.translate(-24, -24);
  if (isLifted) {
    canvas.translate(2, 4);
    for (const { path } of icon) canvas.drawPath(path, SHADOW);
    canvas.translate(-2, -4);
  }
  for (const { path, paint } of icon) canvas.drawPath(path, paint);
}

/** The panels, their headings, and the hero's totals. */
export class Backdrop extends Component {
  private readonly bars = [...TRACKS];
  private readonly figures = [0, 1].map((i) => this.label('', 256, 326 + 44 * i, 15, Anchor.topRight));

  override onLoad(): void {
    this.label('Hero', 40, 36, 22);
    this.label('Bag', 322, 36, 22);
    this.label('Attack', 40, 326, 15);
    this.label('Armour', 40, 370, 15);
  }

  showStats(...totals: number[]): void {
    for (const [i, total] of totals.entries()) {
      this.bars[i] = bar(i, total / 15);
      this.figures[i].text = `${total}`;
    }
  }

  override render(canvas: Canvas): void {
    for (const panel of PANELS) for (const paint of PANEL) canvas.drawRRect(panel, paint);
    for (let i = 0; i < 2; i++) {
      canvas.drawRRect(TRACKS[i], LOOKS.plain[0]);
      canvas.drawRRect(this.bars[i], BARS[i]);
    }
  }

  private label(text: string, x: number, y: number, fontSize: number, anchor = Anchor.topLeft): TextComponent {
    const textRenderer = new TextPaint({ fontSize, fontWeight: 600, color: fontSize > 20 ? '#f2c14e' : '#cfc8e8' });
    return this.add(new TextComponent({ text, textRenderer, position: { x, y }, anchor }));
  }
}
