// Typewriter dialogue
// Tap to finish a line, and again for the next. Emoji and letters with marks appear whole.
import interUrl from '@fontsource/inter/files/inter-latin-500-normal.woff2?url';
import {
  Anchor,
  type Canvas,
  FlameGame,
  Font,
  Paint,
  RRect,
  TextBoxComponent,
  TextComponent,
  TextPaint,
  type Vector2,
} from 'flamelet';

const SCRIPT = [
  ['Innkeeper', 'You’re soaked through! Sit by the fire 🔥 and tell me what brings you over the pass at this hour.'],
  ['Traveller', 'A letter. All it says is 「月が昇る前に、橋を渡れ。」 and I can’t read a word of it.'],
  ['Innkeeper', '“Cross the bridge before the moon is up.” 🌉 Then you had better take the soup with you.'],
];
const FILL = new Paint({ color: '#11162b' });
const EDGE = new Paint({ color: '#8fa2e8', style: 'stroke', strokeWidth: 3 });

class Speech extends TextBoxComponent {
  private frame = RRect.fromLTRBR(0, 0, 0, 0, 14);

  override drawBackground(canvas: Canvas): void {
    if (this.frame.width !== this.width) this.frame = RRect.fromLTRBR(0, 0, this.width, this.height, 14);
    canvas.drawRRect(this.frame, FILL);
    canvas.drawRRect(this.frame, EDGE);
  }
}

class Dialogue extends FlameGame {
  private readonly speaker = new TextComponent({ position: { x: 18, y: 0 }, anchor: Anchor.centerLeft });
  private readonly speech = new Speech({
    size: { x: 300, y: 170 },
    anchor: Anchor.center,
    boxConfig: { margins: 24, timePerChar: 0.03 },
    children: [this.speaker],
  });
  private line = 0;

  override backgroundColor(): string {
    return '#33406b';
  }

  override async onLoad(): Promise<void> {
    const paint = new TextPaint({ font: await Font.load(interUrl), fontSize: 19, lineHeight: 1.4 });
    this.speech.textRenderer = paint;
    this.speaker.textRenderer = paint.copyWith({
      color: '#ffd75e',
      fontSize: 22,
      outline: { color: '#11162b', width: 5 },
    });
    this.world.add(this.speech);
    this.sayNext();
  }

  override onGameResize(size: Vector2): void {
    this.speech.width = Math.max(200, Math.min(560, size.x - 24));
  }

  override onTapDown(): void {
    if (this.speech.finished) this.sayNext();
    else this.speech.skip();
  }

  private sayNext(): void {
    [this.speaker.text, this.speech.text] = SCRIPT[this.line++ % SCRIPT.length];
  }
}

export default () => new Dialogue();
