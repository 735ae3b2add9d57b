import type { CameraComponent } from '../../camera/camera-component.js';
import type { World } from '../../camera/world.js';
import type { Component } from '../../components/component.js';
import { BorrowedPart } from './borrowed-part.js';
import { CameraView } from './camera-view.js';
import type { WorldScene } from './world-scene.js';

/** What a router needs of a `FlameGame`, which is in a layer above. */
interface WorldGame {
  readonly world: World;
  readonly camera: CameraComponent;
  _adopt(world: World, camera: CameraComponent): void;
}

/** What the game had before a route took over. */
interface Home {
  readonly game: WorldGame;
  readonly world: World;
  readonly timeScale: number;
  readonly isVisible: boolean;
  readonly worldPart: BorrowedPart;
  camera: CameraComponent;
  cameraPart: BorrowedPart;
  view: CameraView;
}

type Scenes = readonly { readonly _scene: WorldScene | undefined }[];

/** Points `game.world` and `game.camera` at the topmost `WorldRoute`, and puts them back when there is none. */
export class GameView {
  #home: Home | undefined;
  #owner: WorldScene | undefined;

  constructor(private readonly router: Component) {}

  /** The game's own camera, if the router is a child of a game that has one. */
  get sharedCamera(): CameraComponent | undefined {
    return this.#home?.camera ?? this.#game?.camera;
  }

  /** `stack` decides who has the game; `staged` also holds the routes that are leaving. Allocates nothing. */
  update(stack: Scenes, staged: Scenes): void {
    let top: WorldScene | undefined;
    for (let i = 0; i < stack.length; i++) top = stack[i]._scene ?? top;
    this.giveTo(top);
    const shared = this.sharedCamera;
    if (!shared) return;
    for (let i = 0; i < staged.length; i++) {
      const scene = staged[i]._scene;
      if (scene && scene !== top && !scene.camera) scene.doWithout(shared);
    }
    if (!top || !this.#home) return;
    shared.isVisible = !top.camera && top.useShared(shared) && this.router.isVisible;
    const { cameraPart } = this.#home;
    cameraPart.isPaused = !!top.camera || top.route.isPaused;
    cameraPart.gate.isClosed = !!top.camera || top.route.ignoreEvents;
  }

  giveTo(scene: WorldScene | undefined): void {
    this.#noticeAssignments();
    const before = this.#owner;
    const game = this.#home?.game ?? this.#game;
    if (scene === before || !game) return;
    const home = this.#home ?? this.#leaveHome(game);
    const { camera } = home;
    const isShared = scene && !scene.camera;
    this.#owner = scene;
    if (before && !before.camera) before.view = new CameraView(camera);
    if (before || scene?.view) ((isShared && scene.view) || home.view).resumeOn(camera);
    camera.world = isShared ? scene.world : home.world;
    game._adopt(scene?.world ?? home.world, scene?.camera ?? camera);
    if (!scene) this.#comeHome(home);
  }

  get #game(): WorldGame | undefined {
    const { parent } = this.router;
    return parent && '_adopt' in parent ? (parent as unknown as WorldGame) : undefined;
  }

  #leaveHome(game: WorldGame): Home {
    const { world, camera } = game;
    const { timeScale } = world;
    const parts = { worldPart: new BorrowedPart(world), cameraPart: new BorrowedPart(camera) };
    this.#home = {
      game,
      world,
      timeScale,
      camera,
      isVisible: camera.isVisible,
      view: new CameraView(camera),
      ...parts,
    };
    world.timeScale = 0;
    parts.worldPart.gate.isClosed = true;
    return this.#home;
  }

  #comeHome({ world, timeScale, camera, isVisible, worldPart, cameraPart }: Home): void {
    this.#home = undefined;
    world.timeScale = timeScale;
    camera.isVisible = isVisible;
    worldPart.giveBack();
    cameraPart.giveBack();
  }

  /** The game's code may assign `game.world` or `game.camera`, which then stands for the route's. */
  #noticeAssignments(): void {
    const home = this.#home;
    const scene = this.#owner;
    if (!home || !scene) return;
    const { world, camera } = home.game;
    if (world !== scene.world) scene.replaceWorld(world);
    if (camera === (scene.camera ?? home.camera)) return;
    if (scene.camera) scene.camera = scene.route.add(camera);
    else {
      home.camera.isVisible = home.isVisible;
      home.cameraPart.giveBack();
      home.camera = camera;
      home.cameraPart = new BorrowedPart(camera);
      home.view = new CameraView(camera);
    }
  }
}
