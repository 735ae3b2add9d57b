import { Application, Container, Culler, Rectangle, Sprite, Texture } from 'pixi.js';
import {
  art,
  CHURN,
  DT,
  type Entrant,
  type Entries,
  HEIGHT,
  hitsWall,
  type Mover,
  packedArt,
  pan,
  SPRITE,
  STATIC_SCREENS,
  spawner,
  WIDTH,
  WORLD_SCREENS,
} from './rules.js';

export class Gem extends Sprite {
  vx: number;
  vy: number;
  spin: number;

  constructor(texture: Texture, { x, y, angle, vx, vy, spin }: Mover) {
    super({ texture, x, y, rotation: angle, anchor: 0.5 });
    this.vx = vx;
    this.vy = vy;
    this.spin = spin;
  }

  update(dt: number): void {
    // One `set`, since each write to a Pixi position notifies the scene graph.
    this.position.set(this.x + this.vx * dt, this.y + this.vy * dt);
    this.rotation += this.spin * dt;
    if (hitsWall(this.x, this.vx, WIDTH)) this.vx = -this.vx;
    if (hitsWall(this.y, this.vy, HEIGHT)) this.vy = -this.vy;
  }
}

/** `build` fills the stage, and returns the logic of a frame. */
export async function enter(
  images: number,
  build: (app: Application, textures: Texture[]) => (frame: number) => void,
): Promise<Entrant> {
  const app = new Application();
  await app.init({
    width: WIDTH,
    height: HEIGHT,
    preference: 'webgl',
    antialias: false,
    autoStart: false,
    resolution: 1,
  });
  document.body.append(app.canvas);
  app.stage.eventMode = 'none';
  const update = build(
    app,
    Array.from({ length: images }, (_, i) => Texture.from(art(i))),
  );
  let frame = 0;
  return {
    canvas: app.canvas,
    step() {
      update(frame++);
      app.render();
    },
  };
}

function movers(count: number, images: number): Promise<Entrant> {
  return enter(images, ({ stage }, textures) => {
    const spawn = spawner();
    const gems = Array.from({ length: count }, (_, i) => stage.addChild(new Gem(textures[i % images], spawn())));
    return () => {
      for (let i = 0; i < count; i++) gems[i].update(DT);
    };
  });
}

/** The world is a render group, so that panning it leaves its sprites alone. */
export function scenery(count: number, screens: number, cullable: boolean): Promise<Entrant> {
  return enter(1, ({ stage, screen }, [texture]) => {
    const world = stage.addChild(new Container({ isRenderGroup: true }));
    const spawn = spawner(screens);
    for (let i = 0; i < count; i++) {
      const { x, y, angle } = spawn();
      world.addChild(new Sprite({ texture, x, y, rotation: angle, anchor: 0.5, cullable }));
    }
    // The culler reads the last frame's transforms, so it looks a camera step beyond the screen.
    const view = screen.clone().pad(8 * (screens - 1));
    return (frame) => {
      const { x, y } = pan(frame, screens);
      world.position.set(-x, -y);
      if (cullable && frame > 0) Culler.shared.cull(stage, view);
    };
  });
}

export const entries: Entries = {
  movers: (count) => movers(count, 1),
  images: (count) => movers(count, 64),
  atlas: (count) =>
    enter(0, ({ stage }) => {
      const { sheet, corners } = packedArt(64);
      const { source } = Texture.from(sheet);
      const textures = corners.map(({ x, y }) => new Texture({ source, frame: new Rectangle(x, y, SPRITE, SPRITE) }));
      const spawn = spawner();
      const gems = Array.from({ length: count }, (_, i) => stage.addChild(new Gem(textures[i % 64], spawn())));
      return () => {
        for (let i = 0; i < count; i++) gems[i].update(DT);
      };
    }),
  churn: (count) =>
    enter(1, ({ stage }, [texture]) => {
      const spawn = spawner();
      const gems = Array.from({ length: count }, () => stage.addChild(new Gem(texture, spawn())));
      return (frame) => {
        for (let i = 0; i < CHURN; i++) {
          const at = ((frame * CHURN + i) * 7919) % count;
          gems[at].destroy();
          gems[at] = stage.addChild(new Gem(texture, spawn()));
        }
        for (let i = 0; i < count; i++) gems[i].update(DT);
      };
    }),
  world: (count) => scenery(count, WORLD_SCREENS, true),
  worldUnculled: (count) => scenery(count, WORLD_SCREENS, false),
  static: (count) => scenery(count, STATIC_SCREENS, false),
};
