// Debug view
// Bounds, anchors, coordinates and the camera. Unfold the stats below, then change the blend mode to see batches end.
import { Anchor, FlameGame, Rect, SpriteComponent, Vector2 } from 'flamelet';
import type { Page } from '../../shell/page.js';

class Spinner extends SpriteComponent {
  override update(dt: number): void {
    this.angle += dt / 3;
  }
}

export default async (page: Page) => {
  const game = new FlameGame();
  const sprite = await game.loadSprite('crate.png');
  const moon = new Spinner({ sprite, position: new Vector2(130, 32), size: Vector2.all(36), anchor: Anchor.center });
  const planet = new Spinner({ sprite, position: new Vector2(0, -40), anchor: Anchor.center, children: [moon] });
  const still = new SpriteComponent({ sprite, position: new Vector2(-130, 90) });
  moon.debugColor = 'lime';
  still.debugColor = 'cyan';
  game.world.addAll([still, planet]);
  game.camera.setBounds(Rect.fromLTRB(-160, -190, 160, 190));
  game.camera.debugColor = 'gold';
  game.backgroundColor = () => '#1a2033';
  game.debugMode = true;

  page.slider('Decimals', { min: 0, max: 2, value: 0 }, (value) => {
    for (const crate of [moon, planet, still]) crate.debugCoordinatesPrecision = value;
  });
  page.select('Blend mode', ['normal', 'additive', 'multiply', 'screen'] as const, (mode) => {
    planet.paint.blendMode = mode;
  });
  return game;
};
