// Flare animation
// Bones, IK and morphing from a .flr file, mixed from one animation to the next. Drop a file of your own on it.
import { Anchor, CameraComponent, FlameGame } from 'flamelet';
import { FlareAnimation, FlareComponent, FlareFile } from 'flamelet/flare';
import type { Page } from '../../shell/page.js';

export default (page: Page) => {
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 600, height: 600 }) });
  const actor = game.world.add(new FlareComponent({ size: { x: 520, y: 520 }, anchor: Anchor.center }));
  let mixSeconds = 0;
  let menu: HTMLSelectElement | undefined;

  function show(file: FlareFile): void {
    const animation = new FlareAnimation({ file });
    animation.onEvent = (name) => page.note(`Event: ${name}`);
    actor.animation = animation;
    menu?.parentElement?.remove();
    menu = page.select('Animation', animation.animationNames, (name) => {
      if (name) animation.updateAnimation(name, { mixSeconds, loop: true });
    });
  }

  page.slider('Mix, seconds', { min: 0, max: 1, step: 0.1, value: 0.3 }, (value) => {
    mixSeconds = value;
  });
  page.onFiles('Your .flr', async ([file]) =>
    show(await FlareFile.fromBytes(await file.arrayBuffer(), { url: file.name })),
  );
  game.backgroundColor = () => '#27304a';
  game.onLoad = async () => show(await FlareFile.load('assets/animations/ember.flr'));
  return game;
};
