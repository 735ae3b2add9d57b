import Phaser from 'phaser';
import {
  art,
  CHURN,
  DT,
  type Entrant,
  type Entries,
  HEIGHT,
  hitsWall,
  isInView,
  type Mover,
  packedArt,
  pan,
  SPRITE,
  STATIC_SCREENS,
  spawner,
  WIDTH,
  WORLD_SCREENS,
} from './rules.js';

class Gem extends Phaser.GameObjects.Image {
  vx: number;
  vy: number;
  spin: number;

  constructor(scene: Phaser.Scene, texture: string, { x, y, angle, vx, vy, spin }: Mover, frame?: number) {
    super(scene, x, y, texture, frame);
    this.rotation = angle;
    this.vx = vx;
    this.vy = vy;
    this.spin = spin;
  }

  override update(dt: number): void {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
    this.rotation += this.spin * dt;
    if (hitsWall(this.x, this.vx, WIDTH)) this.vx = -this.vx;
    if (hitsWall(this.y, this.vy, HEIGHT)) this.vy = -this.vy;
  }
}

/** `build` fills the scene, and returns the logic of a frame. */
export async function enter(
  images: number,
  build: (scene: Phaser.Scene, textures: string[]) => (frame: number) => void,
  config: Phaser.Types.Core.GameConfig = {},
): Promise<Entrant> {
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    const create = function (this: Phaser.Scene) {
      resolve(this);
    };
    const render = { antialiasGL: false };
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      banner: false,
      audio: { noAudio: true },
      render,
      ...config,
      scene: { create },
    });
  });
  const { game } = scene;
  game.loop.stop();
  const textures = Array.from({ length: images }, (_, i) => `gem ${i}`);
  for (const [i, key] of textures.entries()) scene.textures.addCanvas(key, art(i));
  const update = build(scene, textures);
  let frame = 0;
  return {
    canvas: game.canvas,
    step() {
      update(frame++);
      game.step(frame * DT * 1000, DT * 1000);
    },
  };
}

/** Fills an empty scene. `add` searches the whole list each time, so the list is kept short until the end. */
export function addAll(scene: Phaser.Scene, objects: Phaser.GameObjects.GameObject[]): void {
  const { list } = scene.children;
  for (const object of objects) {
    scene.add.existing(object);
    list.pop();
  }
  for (const object of objects) list.push(object);
}

function movers(count: number, images: number): Promise<Entrant> {
  return enter(images, (scene, textures) => {
    const spawn = spawner();
    const gems = Array.from({ length: count }, (_, i) => new Gem(scene, textures[i % images], spawn()));
    addAll(scene, gems);
    return () => {
      for (let i = 0; i < count; i++) gems[i].update(DT);
    };
  });
}

/** Phaser does not cull images itself, so the scene hides those outside the view. */
export function scenery(count: number, screens: number, cull: boolean): Promise<Entrant> {
  return enter(1, (scene, [texture]) => {
    const spawn = spawner(screens);
    const images = Array.from({ length: count }, () => {
      const { x, y, angle } = spawn();
      return new Phaser.GameObjects.Image(scene, x, y, texture).setRotation(angle);
    });
    addAll(scene, images);
    return (frame) => {
      const { x, y } = pan(frame, screens);
      scene.cameras.main.setScroll(x, y);
      for (let i = 0; cull && i < count; i++) images[i].visible = isInView(images[i], x, y);
    };
  });
}

/** The scene's own list is sorted again after each change, and a container's is not. */
function churn(count: number, inContainer: boolean): Promise<Entrant> {
  return enter(1, (scene, [texture]) => {
    const spawn = spawner();
    const container = inContainer ? scene.add.container() : undefined;
    const addGem = () => {
      const gem = new Gem(scene, texture, spawn());
      if (container) container.add(gem);
      else scene.add.existing(gem);
      return gem;
    };
    const gems = Array.from({ length: count }, addGem);
    return (frame) => {
      for (let i = 0; i < CHURN; i++) {
        const at = ((frame * CHURN + i) * 7919) % count;
        gems[at].destroy();
        gems[at] = addGem();
      }
      for (let i = 0; i < count; i++) gems[i].update(DT);
    };
  });
}

export const entries: Entries = {
  movers: (count) => movers(count, 1),
  images: (count) => movers(count, 64),
  atlas: (count) =>
    enter(0, (scene) => {
      const { sheet, corners } = packedArt(64);
      const texture = scene.textures.addCanvas('gems', sheet);
      for (const [i, { x, y }] of corners.entries()) texture?.add(i, 0, x, y, SPRITE, SPRITE);
      const spawn = spawner();
      const gems = Array.from({ length: count }, (_, i) => new Gem(scene, 'gems', spawn(), i % 64));
      addAll(scene, gems);
      return () => {
        for (let i = 0; i < count; i++) gems[i].update(DT);
      };
    }),
  churn: (count) => churn(count, false),
  churnContainer: (count) => churn(count, true),
  world: (count) => scenery(count, WORLD_SCREENS, true),
  static: (count) => scenery(count, STATIC_SCREENS, false),
};
