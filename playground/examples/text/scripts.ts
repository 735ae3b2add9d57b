// Scripts and emoji
// Font files where they have the character, and the browser's fonts for the rest. The same lines are below as page text.
import interUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import arabicUrl from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import devanagariUrl from '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2?url';
import hebrewUrl from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2?url';
import { FlameGame, Font, TextBoxComponent, TextPaint, type Vector2 } from 'flamelet';
import type { Page } from '../../shell/page.js';

const LINES = [
  'AVATAR, Voilà, Straße -> 3x4',
  'Καλημέρα · Доброе утро',
  'السَّلَامُ عَلَيْكُمْ (١٢٣)',
  'Level 3: שלום עולם 42 times',
  'नमस्ते, क्षत्रिय की किताब',
  '勇者は「剣」を得た。안녕하세요',
  'สวัสดีชาวโลก',
  '👨‍👩‍👧 🇧🇷 👍🏽 ❤️ 🐉 🔥',
];

class Scripts extends FlameGame {
  readonly box = new TextBoxComponent({ text: LINES.join('\n') });

  override backgroundColor(): string {
    return '#1d2338';
  }

  override onGameResize(size: Vector2): void {
    this.box.boxConfig = { maxWidth: Math.max(100, size.x), margins: 16 };
  }
}

export default async (page: Page) => {
  const font = await Promise.all([interUrl, arabicUrl, devanagariUrl, hebrewUrl].map((url) => Font.load(url)));
  const game = new Scripts();
  game.add(game.box);
  const sample = page.panel.appendChild(document.createElement('p'));
  sample.textContent = LINES.join('\n');
  sample.style.whiteSpace = 'pre-line';

  let paint = new TextPaint({ color: '#ffe2a8', lineHeight: 1.55 });
  page.toggle('Font files', true, (on) => {
    paint = game.box.textRenderer = paint.copyWith({ font: on ? font : [] });
  });
  page.slider('Size', { min: 10, max: 64, value: 30 }, (fontSize) => {
    paint = game.box.textRenderer = paint.copyWith({ fontSize });
    sample.style.font = `${fontSize}px / 1.55 sans-serif`;
  });
  return game;
};
