import { Anchor, Lighting, ParallaxComponent, type PositionComponent, Rect, World } from 'flamelet';
import type { FoxfireGame } from './foxfire-game.js';
import type { Land } from './lands.js';
import { createWeather } from './particles.js';

/** How fast each layer of a backdrop passes, beside the ground. */
const DEPTHS = [0.01, 0.08, 0.2, 0.42];

/** A land's sky, light and weather: what a level and the title's scene have in common. */
export class Scenery extends World<FoxfireGame> {
  constructor(readonly land: Land) {
    super();
  }

  /** The weather falls around `focus`. */
  protected dress(focus: PositionComponent): void {
    const { camera, art } = this.game;
    const { map, backdrop } = this.land;
    const layers = backdrop.map((image, i) => ({ image, velocityMultiplier: { x: DEPTHS[i], y: 0 } }));
    camera.backdrop.add(new ParallaxComponent({ layers, camera, fill: 'none', alignment: Anchor.center }));
    camera.lighting = new Lighting({ ambient: map.properties.get('ambient', 'color'), lightsBackground: false });
    focus.add(createWeather(art, map.properties.get('weather', 'string')));
  }

  /** On an upright phone the view may go below the map, so that the thumbs cover nothing. */
  protected keepCameraInside(): void {
    const { camera } = this.game;
    const { right, bottom } = this.land.map.bounds;
    const { y: height } = camera.viewport.virtualSize;
    const below = Math.max(0, height - 270) / 2;
    camera.setBounds(Rect.fromLTRB(0, Math.min(0, bottom + below - height), right, bottom + below), {
      considerViewport: true,
    });
  }
}
