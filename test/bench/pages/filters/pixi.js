import { AlphaFilter, Application, BlurFilter, Container, Sprite, Texture } from 'pixi.js';
import { DropShadowFilter } from 'pixi-filters';
import { HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';
import { BLUR_SIGMA, SHADOW, TABLE } from './scenes.js';

/** The standard deviation of each of Pixi's kernels, at a strength of 1. */
const KERNEL_SIGMA = { 5: 1.292, 7: 1.617, 9: 1.863, 15: 2.02 };

export async function start({ isBlur, images, things: names }, settings) {
  const app = new Application();
  await app.init({
    width: WIDTH,
    height: HEIGHT,
    preference: 'webgl',
    antialias: false,
    autoStart: false,
    background: TABLE,
  });
  document.body.append(app.canvas);
  app.stage.eventMode = 'none';
  const world = app.stage.addChild(new Container());
  const things = names.map((name) => world.addChild(new Sprite(Texture.from(images[name]))));
  if (isBlur) {
    const { resolution = 1, kernelSize } = settings;
    const blur = new BlurFilter({ strength: BLUR_SIGMA / KERNEL_SIGMA[kernelSize], ...settings });
    // The last filter draws at the screen's size, so a plain one after a small blur saves most of its taps.
    world.filters = resolution < 1 ? [blur, new AlphaFilter({ resolution })] : [blur];
    world.filterArea = app.screen;
  } else {
    const shadow = new DropShadowFilter({ offset: { x: SHADOW.x, y: SHADOW.y }, alpha: SHADOW.alpha, ...settings });
    // Its own padding cuts the shadow off.
    shadow.padding = SHADOW.y + 2 * SHADOW.sigma;
    for (const card of things) card.filters = [shadow];
  }
  return { canvas: app.canvas, things, draw: () => app.render() };
}
