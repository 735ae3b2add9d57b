// Rive state machine
// Tap the switch: its listeners are in the .riv file. Drop a file of your own on it to try that one's inputs.
import { Anchor, CameraComponent, FlameGame } from 'flamelet';
import { RiveComponent, RiveFile } from 'flamelet/rive';
import type { Page } from '../../shell/page.js';

export default (page: Page) => {
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 600, height: 600 }) });
  let shown: RiveComponent | undefined;
  let menu: HTMLSelectElement | undefined;

  function show(file: RiveFile): void {
    shown?.removeFromParent();
    shown?.file.dispose();
    const rive = game.world.add(new RiveComponent({ file, size: { x: 600, y: 600 }, anchor: Anchor.center }));
    rive.onStateChange = (name) => page.note(`State: ${name}`);
    shown = rive;
    menu?.parentElement?.remove();
    menu = page.select(
      'Input',
      rive.inputs.map(({ name }) => name),
      () => {},
    );
  }

  page.button('Change the input', () => {
    const input = shown?.inputs.find(({ name }) => name === menu?.value);
    if (!shown || !input) return;
    const { name, type } = input;
    if (type === 'trigger') shown.fire(name);
    if (type === 'boolean') shown.setInput(name, !shown.getInput(name));
    if (type === 'number') shown.setInput(name, (Number(shown.getInput(name)) + 1) % 4);
  });
  page.onFiles('Your .riv', async ([file]) =>
    show(await RiveFile.fromBytes(await file.arrayBuffer(), { url: file.name })),
  );
  page.onLeave(() => shown?.file.dispose());
  game.backgroundColor = () => '#1b2033';
  game.onLoad = async () => show(await RiveFile.load('assets/animations/day-switch.riv'));
  return game;
};
