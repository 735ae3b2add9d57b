// Settings
// Works by mouse, touch, keys, gamepad and screen reader. Tab and the arrows move the focus. Done gives the keys to
// the firefly, and Escape brings the menu back.
import { FlameGame, InputActions, type KeyEvent } from 'flamelet';
import { Firefly } from './settings/firefly.js';
import { SettingsScreen } from './settings/settings-screen.js';

export class SettingsGame extends FlameGame {
  readonly actions = new InputActions({
    bindings: {
      up: ['KeyW', 'pad:up'],
      down: ['KeyS', 'pad:down'],
      left: ['KeyA', 'pad:left'],
      right: ['KeyD', 'pad:right'],
      dash: ['Space', 'pad:a'],
    },
  });
  readonly firefly = new Firefly(this.actions);
  readonly screen = new SettingsScreen(this.actions, this.firefly);

  override onLoad(): void {
    this.add(this.actions);
    this.world.add(this.firefly).x = Math.min(268, this.size.x / 2 - 40);
    this.camera.viewport.add(this.screen);
  }

  override onKeyDown({ code }: KeyEvent): void {
    if (code === 'Escape') this.screen.isOpen = !this.screen.isOpen;
  }

  override backgroundColor(): string {
    return '#0f1424';
  }
}

export default () => new SettingsGame();
