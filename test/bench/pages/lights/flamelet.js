import {
  Anchor,
  FlameGame,
  GameWidget,
  Lighting,
  PointLight,
  ShadowCaster,
  Sprite,
  SpriteComponent,
  setNormalMap,
} from 'flamelet';
import { advance, art, DT, HEIGHT, SPRITE, spawner, WIDTH } from '../../../../playground/race/rules.ts';
import { AMBIENT, COLORS, dome, ELEVATION, FALLOFF, RADIUS, SPRITES } from './scenes.js';

export async function start({ lights, intensity, hasNormals, shadowed = 0, casters = 0 }, way) {
  const game = new FlameGame();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  if (way === 'flamelet') game.camera.lighting = new Lighting({ ambient: AMBIENT });
  const image = await game.images.add('gem', art(0));
  if (hasNormals) setNormalMap(image, await game.images.add('dome', dome(SPRITE)));
  const sprite = new Sprite(image);
  const movers = Array.from({ length: SPRITES + lights }, spawner());
  const components = movers.map((_, i) => {
    if (i < SPRITES)
      return new SpriteComponent({ sprite, anchor: Anchor.center, children: i < casters ? [new ShadowCaster()] : [] });
    const castsShadows = i - SPRITES < shadowed;
    const color = COLORS[i % COLORS.length];
    return new PointLight({
      radius: RADIUS,
      color,
      intensity,
      falloff: FALLOFF,
      elevation: ELEVATION,
      castsShadows,
      softness: 4,
    });
  });
  game.world.addAll(components);
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  const widget = new GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
  await widget.ready;
  return {
    canvas: widget.canvas,
    step() {
      for (let i = 0; i < movers.length; i++) {
        advance(movers[i]);
        components[i].position.setFrom(movers[i]);
        components[i].angle = movers[i].angle;
      }
      widget.step(DT);
    },
  };
}
