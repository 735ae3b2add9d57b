import { Anchor, GameWidget, Sprite } from 'flamelet';
import {
  AngleComponent,
  Component,
  Has,
  OxygenGame,
  PositionComponent,
  type Query,
  SpriteComponent,
  SpriteSystem,
  UpdateSystem,
} from 'flamelet/ecs';
import { art, DT, type Entries, HEIGHT, hitsWall, type Mover, spawner, WIDTH } from './rules.js';

class Motion extends Component<Mover> {
  vx = 0;
  vy = 0;
  spin = 0;

  override init({ vx, vy, spin }: Mover): void {
    this.vx = vx;
    this.vy = vy;
    this.spin = spin;
  }
}

class MoveSystem extends UpdateSystem {
  private movers!: Query<[PositionComponent, AngleComponent, Motion]>;

  override init(): void {
    this.movers = this.createQuery([Has(PositionComponent), Has(AngleComponent), Has(Motion)]);
  }

  override update(dt: number): void {
    this.movers.forEach((_, position, turn, motion) => {
      position.x += motion.vx * dt;
      position.y += motion.vy * dt;
      turn.angle += motion.spin * dt;
      if (hitsWall(position.x, motion.vx, WIDTH)) motion.vx = -motion.vx;
      if (hitsWall(position.y, motion.vy, HEIGHT)) motion.vy = -motion.vy;
    });
  }
}

export const entries: Entries = {
  async movers(count) {
    const game = new OxygenGame();
    const sprite = new Sprite(game.images.add('gem', art(0)));
    game.world.registerComponent(Motion);
    game.world.registerSystem(new MoveSystem());
    game.world.registerSystem(new SpriteSystem());
    const spawn = spawner();
    for (let i = 0; i < count; i++) {
      const mover = spawn();
      game
        .createEntity({ position: mover, size: sprite.size, angle: mover.angle, anchor: Anchor.center })
        .add(SpriteComponent, sprite)
        .add(Motion, mover);
    }
    const parent = document.body.appendChild(document.createElement('div'));
    Object.assign(parent.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
    const widget = new GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
    await widget.ready;
    return { canvas: widget.canvas, step: () => widget.step(DT) };
  },
};
