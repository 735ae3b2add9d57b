// Zoom from 8 to 400 px
// Each glyph is one small distance field, so zooming uploads nothing and corners stay sharp.
import interUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { Anchor, FlameGame, Font, TextComponent, TextPaint, type TextPaintOptions } from 'flamelet';
import type { Page } from '../../shell/page.js';

const LOOKS: Record<string, TextPaintOptions> = {
  Plain: {},
  Outline: { color: '#ffd75e', fontWeight: 800, outline: { color: '#a3320b', width: 0.5 } },
  Hollow: { color: 'transparent', fontWeight: 800, outline: { color: '#fff', width: 0.2 }, glow: { color: '#f3c' } },
  Shadow: { fontWeight: 700, shadows: [{ color: '#000', offset: { x: 0.4, y: 0.5 }, blurRadius: 0.4 }] },
  Glow: { color: '#e8fdff', fontWeight: 300, glow: { color: '#19d3ff', radius: 2 } },
  'System serif': { fontFamily: 'Georgia, serif' },
};

class Zoom extends FlameGame {
  readonly title = new TextComponent({ text: 'Wk&g', anchor: Anchor.center });
  readonly readout = new TextComponent({ position: { x: 12, y: 10 }, textRenderer: new TextPaint({ fontSize: 16 }) });
  fontSize = 8;
  isPlaying = true;
  private time = 2;

  override backgroundColor(): string {
    return '#27304a';
  }

  override update(dt: number): void {
    this.time += dt;
    const size = this.isPlaying ? 8 * 50 ** (0.5 - Math.cos(this.time / 2) / 2) : this.fontSize;
    this.camera.viewfinder.zoom = size / 8;
    this.readout.text = `${Math.round(size)} px`;
  }
}

export default async (page: Page) => {
  const game = new Zoom();
  const paint = new TextPaint({ font: await Font.load(interUrl), fontSize: 8 });
  const caption = (text: string, y: number) =>
    new TextComponent({
      text,
      textRenderer: paint.copyWith({ color: '#9fb0dd' }),
      position: { x: 0, y },
      anchor: Anchor.center,
    });
  game.world.addAll([caption('Sphinx of black quartz,', -10), game.title, caption('judge my vow: 0123456789', 10)]);
  game.camera.viewport.add(game.readout);

  page.select('Look', Object.keys(LOOKS), (name) => {
    game.title.textRenderer = paint.copyWith(LOOKS[name]);
  });
  page.slider('Opacity, %', { min: 0, max: 100, value: 100 }, (percent) => {
    game.title.opacity = percent / 100;
  });
  page.toggle('Play', true, (on) => {
    game.isPlaying = on;
  });
  page.slider('Size when stopped', { min: 8, max: 400, value: 300 }, (size) => {
    game.fontSize = size;
  });
  return game;
};
