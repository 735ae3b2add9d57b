import {
  Anchor,
  Component,
  FlameGame,
  GameWidget,
  Sprite,
  SpriteBatch,
  SpriteBatchComponent,
  SpriteComponent,
  StaticLayer,
} from 'flamelet';
import {
  advance,
  art,
  CHURN,
  DT,
  type Entrant,
  type Entries,
  HEIGHT,
  hitsWall,
  type Mover,
  pan,
  STATIC_SCREENS,
  spawner,
  WIDTH,
  WORLD_SCREENS,
} from './rules.js';

export class Gem extends SpriteComponent {
  vx: number;
  vy: number;
  spin: number;

  constructor(sprite: Sprite, { x, y, angle, vx, vy, spin }: Mover) {
    super({ sprite, position: { x, y }, angle, anchor: Anchor.center });
    this.vx = vx;
    this.vy = vy;
    this.spin = spin;
  }

  override update(dt: number): void {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
    this.angle += this.spin * dt;
    if (hitsWall(this.x, this.vx, WIDTH)) this.vx = -this.vx;
    if (hitsWall(this.y, this.vy, HEIGHT)) this.vy = -this.vy;
  }
}

/** `build` fills the game, and may return what to do before each frame. */
export async function enter(
  images: number,
  build: (game: FlameGame, sprites: Sprite[]) => ((frame: number) => void) | undefined,
): Promise<Entrant> {
  const game = new FlameGame();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  const sprites = Array.from({ length: images }, (_, i) => new Sprite(game.images.add(`gem ${i}`, art(i))));
  const beforeFrame = build(game, sprites);
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  const widget = new GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
  await widget.ready;
  let frame = 0;
  return {
    canvas: widget.canvas,
    step() {
      beforeFrame?.(frame++);
      widget.step(DT);
    },
  };
}

function movers(count: number, images: number): Promise<Entrant> {
  return enter(images, (game, sprites) => {
    const spawn = spawner();
    for (let i = 0; i < count; i++) game.world.add(new Gem(sprites[i % images], spawn()));
    return undefined;
  });
}

export function scenery(count: number, screens: number, layer: Component): Promise<Entrant> {
  return enter(1, (game, [sprite]) => {
    const spawn = spawner(screens);
    for (let i = 0; i < count; i++) {
      const { x, y, angle } = spawn();
      layer.add(new SpriteComponent({ sprite, position: { x, y }, angle, anchor: Anchor.center }));
    }
    game.world.add(layer);
    return (frame) => {
      game.camera.viewfinder.position = pan(frame, screens);
    };
  });
}

export const entries: Entries = {
  movers: (count) => movers(count, 1),
  images: (count) => movers(count, 64),
  churn: (count) =>
    enter(1, (game, [sprite]) => {
      const spawn = spawner();
      const gems = Array.from({ length: count }, () => game.world.add(new Gem(sprite, spawn())));
      return (frame) => {
        for (let i = 0; i < CHURN; i++) {
          const at = ((frame * CHURN + i) * 7919) % count;
          gems[at].removeFromParent();
          gems[at] = game.world.add(new Gem(sprite, spawn()));
        }
      };
    }),
  world: (count) => scenery(count, WORLD_SCREENS, new Component()),
  worldLayer: (count) => scenery(count, WORLD_SCREENS, new StaticLayer()),
  static: (count) => scenery(count, STATIC_SCREENS, new StaticLayer()),
  batch: (count) =>
    enter(1, (game, [sprite]) => {
      const batch = new SpriteBatch();
      const gems = Array.from({ length: count }, spawner());
      for (const { x, y, angle } of gems) batch.add({ sprite, x, y, angle, anchor: Anchor.center });
      game.world.add(new SpriteBatchComponent({ batch }));
      return () => {
        for (let i = 0; i < count; i++) {
          const gem = gems[i];
          advance(gem);
          batch.setTransform(i, gem.x, gem.y, gem.angle);
        }
      };
    }),
};
