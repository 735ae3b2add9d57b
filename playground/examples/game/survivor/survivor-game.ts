import { FlameGame, Lighting, MoveEffect, TimerComponent } from 'flamelet';
import { recordable } from 'flamelet/replay';
import { type Art, loadArt } from './art.js';
import { Controls, type Menu } from './controls.js';
import { DamageNumbers } from './damage-numbers.js';
import { Hud } from './hud.js';
import { Minimap } from './minimap.js';
import { Night } from './night.js';
import { type Choice, PageMenu } from './page-menu.js';
import { Sounds } from './sounds.js';
import { COLORS } from './theme.js';
import { TitleScene } from './title-scene.js';
import { UpgradeChoice, warmUpCards } from './upgrade-choice.js';

/** What outlasts a night: the assets, the cameras and the controls. It leads from one screen to the next. */
export class SurvivorGame extends FlameGame<Night> {
  art!: Art;
  /** The menu that has the keys and the gamepad, if one is open. */
  menu: Menu | null = null;
  bestTime = 0;
  readonly sounds: Sounds = new Sounds(this);
  readonly controls: Controls;
  readonly damageNumbers = new DamageNumbers();
  readonly minimap = new Minimap();
  /** For the page's buttons, whose events the engine does not see: a recording keeps these calls. */
  readonly pickChoice = recordable(this, 'pickChoice', (index: number, isConfirmed: boolean) => {
    const { menu } = this;
    if (!(menu instanceof PageMenu)) return;
    menu.select(index);
    if (isConfirmed) menu.confirm();
  });
  private readonly hud = new Hud();

  constructor({ hasTouch = false } = {}) {
    super();
    this.controls = new Controls(hasTouch);
  }

  override async onLoad(): Promise<void> {
    [this.art] = await Promise.all([loadArt(this.images), this.sounds.load()]);
    this.add(this.minimap);
    this.camera.lighting = new Lighting({ ambient: COLORS.moonlight });
    // The viewfinder's children are in world coordinates, but only this camera draws them, and they are not lit.
    this.camera.viewfinder.add(this.damageNumbers);
    this.camera.viewport.addAll([this.hud, this.controls]);
    warmUpCards();
    this.showTitle();
  }

  override update(): void {
    // The same area of the world is in view on a screen of any shape, and a little less on a small one.
    this.camera.viewfinder.zoom = Math.max(520, Math.sqrt(this.size.x * this.size.y)) / this.world.viewSpan;
  }

  override backgroundColor(): string {
    return COLORS.night;
  }

  showTitle(): void {
    this.enter(new Night(this.art));
    this.world.add(new TitleScene());
    this.showHud(false);
    this.open('Title', [['Play', () => this.start()], this.soundChoice()]);
  }

  start(): void {
    this.enter(new Night(this.art));
    this.world.begin();
    this.showHud(true);
    this.sounds.playMusic();
  }

  togglePause(): void {
    if (!this.paused && (this.menu || !this.world.isUnderWay)) return;
    this.paused = !this.paused;
    if (!this.paused) this.closeMenu();
    else
      this.open('Pause', [['Resume', () => this.togglePause()], ['Restart', () => this.start()], this.soundChoice()]);
  }

  /** Stops the world but not the game, so that the cards can move. */
  offerUpgrades(): void {
    this.world.timeScale = 0;
    this.showHud(false);
    this.sounds.play('level');
    const choice = new UpgradeChoice((upgrade) => {
      this.world.player.take(upgrade);
      this.world.timeScale = 1;
      this.showHud(true);
    });
    this.camera.viewport.add(choice);
  }

  end(): void {
    this.bestTime = Math.max(this.bestTime, this.world.time);
    this.sounds.stopMusic();
    this.sounds.play('out');
    const showResult = () => {
      this.showHud(false);
      this.open('GameOver', [
        ['Play again', () => this.start()],
        ['Title', () => this.showTitle()],
      ]);
    };
    this.world.add(new TimerComponent({ period: 1.5, onTick: showResult }));
  }

  shake(distance: number): void {
    const controller = { duration: 0.035, alternate: true, repeatCount: 3 };
    this.camera.viewfinder.add(MoveEffect.by({ x: distance, y: distance / 2 }, controller));
  }

  /** A restart is a new world. The old one leaves, with all that is in it. */
  private enter(night: Night): void {
    this.world = this.minimap.world = night;
    // On the minimap a moth would be smaller than a pixel, so that draws the crowd in their place.
    this.minimap.hiddenComponents = [night.horde];
    this.camera.follow(night.player, { smoothing: 0.08, snap: true });
    this.closeMenu();
    this.paused = false;
  }

  private open(name: string, choices: Choice[]): void {
    this.menu = new PageMenu(choices);
    this.overlays.add(name);
  }

  private closeMenu(): void {
    if (this.menu instanceof PageMenu) this.menu = null;
    this.overlays.clear();
  }

  private soundChoice(): Choice {
    const { audio } = this.sounds;
    return [() => (audio.muted ? 'Sound: off' : 'Sound: on'), () => (audio.muted = !audio.muted)];
  }

  private showHud(isVisible: boolean): void {
    this.hud.isVisible = this.controls.isVisible = this.minimap.isVisible = isVisible;
  }
}
