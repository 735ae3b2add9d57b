import {
  CameraComponent,
  FadeTransition,
  FlameGame,
  MinResolutionViewport,
  Route,
  RouterComponent,
  SlideTransition,
  WipeTransition,
  WorldRoute,
} from 'flamelet';
import { setTheme } from 'flamelet/ui';
import { type Art, loadArt } from './art.js';
import { type Land, loadLands } from './lands.js';
import { Level } from './level.js';
import { LevelsMenu, PauseMenu, ResultsMenu, TitleMenu } from './menus.js';
import { type SaveStorage, Saves } from './saves.js';
import { SettingsMenu } from './settings-menu.js';
import { Sounds } from './sounds.js';
import { createTheme } from './theme.js';
import { TitleScene } from './title-scene.js';

/** The least that any screen shows, in pixels of the art. A wider or taller one shows more. */
const VIEW = { x: 240, y: 216 };
const createCamera = () =>
  new CameraComponent({ viewport: new MinResolutionViewport({ width: VIEW.x, height: VIEW.y }) });

export interface FoxfireOptions {
  /** Without one, times and settings last until the page closes. */
  storage?: SaveStorage;
  hasTouch?: boolean;
  /** The folder of the game's files. */
  assets?: string;
}

/** What outlasts a level: the assets, the saves and the router that leads from one screen to the next. */
export class FoxfireGame extends FlameGame {
  art!: Art;
  lands!: Land[];
  router!: RouterComponent;
  readonly hasTouch: boolean;
  readonly saves: Saves;
  readonly sounds: Sounds;
  private readonly assets: string;

  constructor({ storage, hasTouch = false, assets = 'assets/' }: FoxfireOptions = {}) {
    super({ pixelArt: true, camera: createCamera() });
    this.hasTouch = hasTouch;
    this.assets = assets;
    this.images.prefix = `${assets}images/foxfire/`;
    this.saves = new Saves(storage);
    this.sounds = new Sounds(this, `${assets}audio/foxfire/`, this.saves.settings);
  }

  override async onLoad(): Promise<void> {
    const { images, assets } = this;
    [this.art, this.lands] = await Promise.all([
      loadArt(images, assets),
      loadLands(images, assets),
      this.sounds.load(),
    ]);
    setTheme(this, createTheme(this.art));
    this.world = new TitleScene(this.lands[0]);

    // Every menu is transparent, so the title's scene or the level shows behind it.
    const menu = { transparent: true, maintainState: false };
    const pause = { ...menu, pausesBelow: true, transition: new FadeTransition({ duration: 0.12 }) };
    this.router = new RouterComponent({
      initialRoute: 'title',
      minResolution: VIEW,
      transition: new SlideTransition({ duration: 0.25 }),
      routes: {
        title: new Route(() => new TitleMenu(), { ...menu, transition: new FadeTransition() }),
        levels: new Route(() => new LevelsMenu(), menu),
        settings: new Route(() => new SettingsMenu('title'), menu),
        pause: new Route(() => new PauseMenu(), pause),
        'pause-settings': new Route(() => new SettingsMenu('pause'), pause),
        results: new Route(() => new ResultsMenu(), { ...menu, transition: new SlideTransition({ from: 'top' }) }),
      },
    });
    this.add(this.router);
  }

  /** The level that is being played. Only a level, and the menus over one, may ask. */
  get level(): Level {
    return this.world as Level;
  }

  /** Starts a level afresh, from any screen. */
  play(land: Land): void {
    const transition = new WipeTransition({ duration: 0.45 });
    if (this.router.canPop()) this.router.pop();
    this.router.pushReplacement(
      new WorldRoute(() => new Level(land), { camera: createCamera, transition, maintainState: false }),
    );
    this.sounds.playMusic(land.name);
  }

  /** Leaves a level, from a menu over it. */
  quit(): void {
    this.router.pop();
    this.router.pushReplacementNamed('levels');
    this.sounds.stopMusic();
  }
}
