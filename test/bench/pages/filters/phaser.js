import Phaser from 'phaser';
import { DT, HEIGHT, WIDTH } from '../../../../playground/race/rules.ts';
import { BLUR_SIGMA, SHADOW, TABLE } from './scenes.js';

/** The standard deviation of one step of each quality of Phaser's blur, at an offset of 1. */
const STEP_SIGMA = [1.12, 1.637, 1.947];

/** A blur for each of `shares`, which say how far apart its taps are. Unequal ones fill each other's gaps. */
function addBlurs(filters, sigma, { quality, shares }) {
  const unit = sigma / STEP_SIGMA[quality] / Math.hypot(...shares);
  return shares.map((share) => filters.addBlur(quality, unit * share, unit * share, 1, 0xffffff, 1));
}

export async function start({ isBlur, images, things: names }, settings) {
  const scene = await new Promise((resolve) => {
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      backgroundColor: TABLE,
      banner: false,
      audio: { noAudio: true },
      render: { antialiasGL: false },
      scene: {
        create() {
          resolve(this);
        },
      },
    });
  });
  const { game } = scene;
  game.loop.stop();
  for (const name in images) scene.textures.addCanvas(name, images[name]);
  const { things, prepare } = (isBlur ? blurred : shadowed)(scene, names, settings);
  const draw = (frame) => {
    prepare?.();
    game.step(frame * DT * 1000, DT * 1000);
  };
  return { canvas: game.canvas, things, draw };
}

function blurred(scene, names, settings) {
  const { resolution = 1 } = settings;
  const things = names.map((key) => scene.make.image({ key, origin: 0 }, resolution === 1));
  if (resolution === 1) {
    addBlurs(scene.cameras.main.filters.internal, BLUR_SIGMA, settings);
    return { things };
  }
  // Its filters have no resolution, so the scene goes into a small texture, which is blurred and then enlarged.
  const small = scene.add.renderTexture(0, 0, WIDTH * resolution, HEIGHT * resolution).setOrigin(0);
  small.camera.setOrigin(0).setZoom(resolution);
  small.setScale(1 / resolution).enableFilters();
  addBlurs(small.filters.internal, BLUR_SIGMA * resolution, settings);
  return { things, prepare: () => small.clear().draw(things).render() };
}

/** Its Shadow filter is a streak towards a point of light, so a soft shadow is a blurred black copy. */
function shadowed(scene, names, settings) {
  const pairs = names.map((key) => {
    const shadow = scene.add.image(0, 0, key).setOrigin(0).setTint(0).setAlpha(SHADOW.alpha).enableFilters();
    const margin = 2 * SHADOW.sigma;
    addBlurs(shadow.filters.internal, SHADOW.sigma, settings)[0].setPaddingOverride(-margin, -margin, margin, margin);
    return { shadow, card: scene.add.image(0, 0, key).setOrigin(0) };
  });
  const prepare = () => {
    for (const { shadow, card } of pairs) shadow.setPosition(card.x + SHADOW.x, card.y + SHADOW.y);
  };
  return { things: pairs.map(({ card }) => card), prepare };
}
