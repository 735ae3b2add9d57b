// Vector art
// The browser rasterises an SVG at the size it has on screen, so it stays sharp as you zoom in.
import { Anchor, FlameGame, Svg, SvgComponent, Vector2 } from 'flamelet';
import type { Page } from '../../shell/page.js';

class Compass extends SvgComponent {
  override update(dt: number): void {
    this.angle += (20 / this.width) * dt;
  }
}

class Chart extends FlameGame {
  private svg: Svg | undefined;

  override backgroundColor(): string {
    return '#0b1c2e';
  }

  override async onLoad(): Promise<void> {
    const svg = await Svg.load('assets/images/compass.svg');
    this.svg = svg;
    this.world.add(new Compass({ svg, anchor: Anchor.center }));
    for (let i = 0; i < 12; i++) {
      const position = new Vector2(Math.cos((i * Math.PI) / 6), Math.sin((i * Math.PI) / 6)).scale(145);
      this.world.add(new Compass({ svg, position, size: Vector2.all(i % 2 ? 36 : 60), anchor: Anchor.center }));
    }
  }

  override onRemove(): void {
    this.svg?.dispose();
  }
}

export default (page: Page) => {
  const game = new Chart();
  page.slider('Zoom', { min: 0.25, max: 16, step: 0.05, value: 1 }, (zoom) => {
    game.camera.viewfinder.zoom = zoom;
  });
  return game;
};
