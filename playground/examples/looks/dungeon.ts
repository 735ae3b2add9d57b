// Lights and shadows
// Torches, a lantern and glowing crystals over normal-mapped stone. The knight walks to the pointer.
import { FlameGame, Lighting, PointLight, type PositionEvent, setGlowMap, setNormalMap, Vector2 } from 'flamelet';
import type { Page } from '../../shell/page.js';
import { Knight } from './dungeon/knight.js';
import { buildLevel, LEVEL_SIZE } from './dungeon/level.js';
import { Props } from './dungeon/props.js';

const lighting = new Lighting({ ambient: '#24284c' });

class Dungeon extends FlameGame {
  knight?: Knight;

  override async onLoad(): Promise<void> {
    const [image, glow] = await this.images.loadAll(['dungeon/colors.png', 'dungeon/glow.png']);
    setGlowMap(image, glow);
    await this.setRelief(true);
    const props = new Props(image);
    this.knight = new Knight(props);
    this.world.addAll([...buildLevel(image, props), this.knight]);
    this.camera.lighting = lighting;
    this.camera.viewfinder.visibleGameSize = LEVEL_SIZE;
    this.camera.viewfinder.position = Vector2.from(LEVEL_SIZE).scale(0.5);
  }

  async setRelief(hasRelief: boolean): Promise<void> {
    const [image, normals] = await this.images.loadAll(['dungeon/colors.png', 'dungeon/normals.png']);
    setNormalMap(image, hasRelief ? normals : null);
  }

  get lights(): PointLight[] {
    return this.world.descendants().filter((component) => component instanceof PointLight);
  }

  override onMouseMove({ worldPosition }: PositionEvent): void {
    this.knight?.goal.setFrom(worldPosition);
  }

  override onTapDown({ worldPosition }: PositionEvent): void {
    this.knight?.goal.setFrom(worldPosition);
  }
}

export default (page: Page) => {
  const game = new Dungeon();
  page.toggle('Lighting', true, (on) => {
    game.camera.lighting = on ? lighting : null;
  });
  page.toggle('Normal maps', true, (on) => void game.setRelief(on));
  page.toggle('Shadows', true, (on) => {
    for (const light of game.lights) light.castsShadows = on;
  });
  page.toggle('Soft shadows', true, (on) => {
    for (const light of game.lights) light.softness = on ? 9 : 0;
  });
  return game;
};
