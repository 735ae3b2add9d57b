// Shaders and post-processing
// One crate dissolves through a shader on its paint, three ripple and fade as one picture, and the camera adds an old screen.
import {
  Anchor,
  FlameGame,
  FragmentShader,
  Paint,
  ParallaxComponent,
  PostProcess,
  SpriteComponent,
  TextureLayer,
  Vector2,
} from 'flamelet';
import type { Page } from '../../shell/page.js';

const DISSOLVE = `
uniform float time;
vec4 effect(vec4 color, vec2 uv) {
  float grain = 0.5 + 0.25 * (sin(uv.x * 17.0 + 2.0 * sin(uv.y * 11.0)) + sin(uv.y * 19.0 + 2.0 * sin(uv.x * 7.0)));
  float left = grain - 0.35 - 0.45 * sin(time);
  vec4 ember = vec4(1.0, 0.85, 0.3, 1.0) * color.a;
  return mix(ember, color, smoothstep(0.02, 0.1, left)) * smoothstep(0.0, 0.02, left);
}`;

const RIPPLE = `
uniform float time;
vec4 effect(vec4 color, vec2 uv) {
  return sampleImage(uv + vec2(0.025 * sin(uv.y * 16.0 + time * 3.0), 0.0));
}`;

const OLD_SCREEN = `
vec4 effect(vec4 color, vec2 uv) {
  vec2 away = uv - 0.5;
  vec4 split = vec4(sampleImage(uv + away * 0.008).r, color.g, sampleImage(uv - away * 0.008).b, color.a);
  float lines = 0.92 + 0.08 * sin(uv.y * imageSize().y * 1.5708);
  return vec4(split.rgb * lines * (1.0 - 1.4 * dot(away, away)), split.a);
}`;

class Looks extends FlameGame {
  private readonly dissolve = new FragmentShader({ source: DISSOLVE });
  private readonly ripple = new FragmentShader({ source: RIPPLE });
  private time = 0;
  readonly group = new TextureLayer({
    position: new Vector2(-150, 0),
    size: new Vector2(300, 170),
    paint: new Paint({ shader: this.ripple }),
  });

  override async onLoad(): Promise<void> {
    const layers = await this.images.loadAll(['dusk-sky.png', 'dusk-peaks.png', 'dusk-hills.png', 'dusk-woods.png']);
    this.camera.backdrop.add(new ParallaxComponent({ layers }));
    const crate = { sprite: await this.loadSprite('crate.png'), size: Vector2.all(110), anchor: Anchor.center };
    this.world.add(
      new SpriteComponent({ ...crate, position: new Vector2(0, -100), paint: new Paint({ shader: this.dissolve }) }),
    );
    for (const i of [-1, 1, 0])
      this.group.add(new SpriteComponent({ ...crate, position: new Vector2(150 + 70 * i, 85), angle: i / 4 }));
    this.world.add(this.group);
  }

  override update(dt: number): void {
    this.time += dt;
    this.dissolve.setUniform('time', this.time);
    this.ripple.setUniform('time', this.time);
  }
}

export default (page: Page) => {
  const game = new Looks();
  const oldScreen = new PostProcess({ shader: new FragmentShader({ source: OLD_SCREEN }) });
  page.slider('Group opacity', { min: 0, max: 1, step: 0.05, value: 0.8 }, (opacity) => {
    game.group.opacity = opacity;
  });
  page.toggle('Post-process', true, (on) => {
    game.camera.postProcess = on ? oldScreen : null;
  });
  return game;
};
