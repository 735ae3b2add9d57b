// Y-sorting and visibility
// Whatever stands lower on the screen is drawn in front. Hidden walkers keep walking.
import { Anchor, FlameGame, Paint, ParallaxComponent, RectangleComponent, SpriteComponent, Vector2 } from 'flamelet';
import type { Page } from '../../shell/page.js';

class Walker extends RectangleComponent {
  time = 0;

  override update(dt: number): void {
    this.time += dt / 2;
    this.position.setValues(140 * Math.sin(this.time), 150 * Math.cos(this.time * 0.7));
  }
}

class Yard extends FlameGame {
  readonly walkers = Array.from({ length: 7 }, (_, i) => {
    const paint = new Paint({ color: `hsl(${i * 51} 85% 68%)` });
    // With the anchor at its feet, its y is where it stands.
    const walker = new Walker({ size: new Vector2(30, 64), cornerRadius: 15, anchor: Anchor.bottomCenter, paint });
    walker.time = i * 2.3;
    return this.world.add(walker);
  });

  override async onLoad(): Promise<void> {
    const { images } = this;
    this.camera.backdrop.add(await ParallaxComponent.load(['meadow.png'], { images, fill: 'none', repeat: 'repeat' }));
    const sprite = await this.loadSprite('crate.png');
    for (let i = 0; i < 9; i++) {
      const position = new Vector2((i % 3) - 1, Math.floor(i / 3) - 1).scale(115);
      this.world.add(new SpriteComponent({ sprite, position, anchor: Anchor.bottomCenter }));
    }
  }
}

export default (page: Page) => {
  const game = new Yard();
  page.toggle('Sort by y', true, (on) => {
    game.world.sortChildrenByY = on;
  });
  page.toggle('Walkers visible', true, (on) => {
    for (const walker of game.walkers) walker.isVisible = on;
  });
  return game;
};
