import { FlameGame, KinematicBody, PolygonComponent, PositionComponent, SolidBody, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';

export const v = (x, y = x) => new Vector2(x, y);

export function block(x, y, width, height, solid = {}, options = {}) {
  return new PositionComponent({
    position: v(x, y),
    size: v(width, height),
    children: [new SolidBody(solid)],
    ...options,
  });
}

/** A solid polygon, from x, y, x, y… */
export function polygon(...numbers) {
  const vertices = numbers.flatMap((x, i) => (i % 2 ? [] : [v(x, numbers[i + 1])]));
  return new PolygonComponent({ vertices, children: [new SolidBody()] });
}

/** A box of 16 × 16. Before each move, `run` and `dive` set its velocity, and `pull` adds gravity by hand. */
export class Hero extends PositionComponent {
  velocity = v(0);
  run = null;
  dive = null;
  pull = 0;

  constructor(x, y, { body = {}, run = null, dive = null, pull = 0, ...options } = {}) {
    super({ position: v(x, y), size: v(16), ...options });
    Object.assign(this, { run, dive, pull });
    this.body = this.add(new KinematicBody(body));
  }

  /** Which of floor, wall and ceiling it is on. */
  get touches() {
    const { isOnFloor, isOnWall, isOnCeiling } = this.body;
    return [isOnFloor && 'floor', isOnWall && 'wall', isOnCeiling && 'ceiling'].filter(Boolean).join(' ');
  }

  update(dt) {
    this.velocity.setValues(this.run ?? this.velocity.x, (this.dive ?? this.velocity.y) + this.pull * dt);
    this.body.moveAndSlide(this.velocity, dt);
  }
}

export async function play(...components) {
  const game = new FlameGame();
  game.world.addAll(components);
  const mounted = await mountGame(game);
  /** `check` runs after each tick. */
  const run = (seconds, rate = 60, check = (_time) => {}) => {
    for (let i = 1; i <= Math.round(seconds * rate); i++) {
      mounted.step(1 / rate);
      check(i / rate);
    }
  };
  return { ...mounted, run };
}
