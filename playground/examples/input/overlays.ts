// Overlays
// Page elements above the game. Click beside them to drop a crate; the button or Escape pauses.
import { Anchor, FlameGame, type KeyEvent, SpriteComponent, type TapDownEvent, Vector2 } from 'flamelet';

class Crate extends SpriteComponent {
  override async onLoad(): Promise<void> {
    this.sprite = await this.game.loadSprite('crate.png');
  }

  override update(dt: number): void {
    this.angle += dt;
  }
}

class Crates extends FlameGame {
  override onLoad(): void {
    for (const x of [-110, 0, 110]) this.drop(new Vector2(x, 0));
    this.overlays.add('Hud');
  }

  override onTapDown(event: TapDownEvent): void {
    if (!this.paused) this.drop(event.worldPosition);
  }

  override onKeyDown(event: KeyEvent): void {
    if (event.code === 'Escape') this.togglePause();
  }

  drop(position: Vector2): void {
    this.world.add(new Crate({ position, anchor: Anchor.center }));
  }

  togglePause(): void {
    this.paused = !this.paused;
    this.overlays.toggle('PauseMenu');
  }

  override backgroundColor(): string {
    return '#22304a';
  }
}

function button(textContent: string, onclick: () => void): HTMLElement {
  const element = Object.assign(document.createElement('button'), { textContent, onclick });
  element.style.cssText =
    'margin:12px;padding:10px 20px;border:0;border-radius:8px;background:#ff9a3c;color:#111;font:inherit';
  return element;
}

function PauseMenu(game: Crates) {
  const element = document.createElement('div');
  element.style.cssText = 'margin:auto;display:grid;padding:20px 28px;border-radius:12px;background:#112e';
  const clock = element.appendChild(document.createElement('span'));
  element.append(button('Resume', () => game.togglePause()));
  let seconds = 0;
  const tick = () => (clock.textContent = `Paused for ${seconds++} s`);
  tick();
  const timer = setInterval(tick, 1000);
  // A React or Vue app would unmount here.
  return { element, dispose: () => clearInterval(timer) };
}

export default () => {
  const game = new Crates();
  return {
    game,
    overlayBuilderMap: { Hud: () => button('Pause', () => game.togglePause()), PauseMenu: () => PauseMenu(game) },
  };
};
