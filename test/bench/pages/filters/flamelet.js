import { Anchor, BlurFilter, Color, DropShadowFilter, FlameGame, GameWidget, Sprite, SpriteComponent } from 'flamelet';
import { DT, HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';
import { BLUR_SIGMA, SHADOW, TABLE } from './scenes.js';

export async function start({ isBlur, images, things: names }, settings) {
  const game = new FlameGame();
  game.backgroundColor = () => TABLE;
  game.camera.viewfinder.anchor = Anchor.topLeft;
  const sprites = {};
  for (const name in images) sprites[name] = new Sprite(await game.images.add(name, images[name]));
  const things = names.map((name) => new SpriteComponent({ sprite: sprites[name] }));
  const shadow = { offset: SHADOW, sigma: SHADOW.sigma, color: Color.black.withAlpha(SHADOW.alpha) };
  if (isBlur) game.camera.imageFilters = [new BlurFilter({ sigma: BLUR_SIGMA, ...settings })];
  else for (const card of things) card.imageFilters = [new DropShadowFilter(shadow)];
  game.world.addAll(things);
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  const widget = new GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
  await widget.ready;
  return { canvas: widget.canvas, things, draw: () => widget.step(DT) };
}
