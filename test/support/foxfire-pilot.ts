// Plays Foxfire as a player who knows the levels would. It only looks at the game, and says which controls to hold.
import type { FoxfireGame } from '../../playground/examples/game/platformer/foxfire-game.js';
import type { Level } from '../../playground/examples/game/platformer/level.js';

export interface Held {
  left?: boolean;
  right?: boolean;
  jump?: boolean;
}
type Moves = Generator<Held, void>;

/** Yields what to hold for each tick, until the gate. Places are in cells. It throws if the fox is lost. */
export function* pilot(level: Level): Moves {
  const { fox } = level;
  const things = (name: string) =>
    level.land.map.objects
      .filter((object) => object.class === name)
      .sort((a, b) => a.position.x - b.position.x)
      .map((object) => level.tiles.componentOf(object));
  const [lifts, beetles, glooms] = ['Lift', 'Beetle', 'Gloom'].map(things);

  /** Allows for the distance that it takes to stop. */
  const towards = (x: number): Held => {
    const gap = 16 * x - fox.x - (fox.velocity.x * Math.abs(fox.velocity.x)) / 1800;
    return { left: gap < -2, right: gap > 2 };
  };
  function* wait(isOver: () => boolean): Moves {
    while (!isOver()) yield {};
  }
  function* fly(x: number): Moves {
    do yield { ...towards(x), jump: true };
    while (!fox.body.isOnFloor);
    yield towards(x);
  }
  function* run(x: number): Moves {
    const isInTheWay = (beetle) =>
      beetle.isMounted && beetle.x > fox.x && beetle.position.distanceTo(fox.position) < 38;
    while (fox.x < 16 * x && !level.isWon) {
      if (fox.body.isOnFloor && beetles.some(isInTheWay)) yield* fly(x);
      else if (fox.body.isOnFloor && fox.body.isOnWall) yield* fly(fox.x / 16 + 2);
      else yield { right: true };
    }
  }
  function* leap(from: number, to: number): Moves {
    yield* run(from);
    yield* fly(to);
  }
  function* stand(x: number): Moves {
    yield* run(x - 1);
    while (Math.abs(16 * x - fox.x) > 3 || fox.velocity.x !== 0) yield towards(x);
  }
  /** Waits until the lift has just come to rest at a place. */
  function* meet(lift, x: number, y: number, early = 1): Moves {
    const isThere = () => Math.hypot(lift.x - 16 * x, lift.y - 16 * y) < early;
    yield* wait(() => !isThere());
    yield* wait(isThere);
  }
  /** Lets a gloom come down to it, and jumps on it. */
  function* stomp(gloom, x: number): Moves {
    yield* stand(x);
    yield* wait(() => gloom.position.distanceTo(fox.position) < 40);
    do yield { ...(fox.y < gloom.y ? towards(gloom.x / 16) : {}), jump: true };
    while (gloom.isMounted);
    yield* fly(x);
  }
  function* spring(to: number): Moves {
    while (fox.velocity.y > -400) yield { right: true };
    yield* fly(to);
  }

  const routes = {
    hollow: () => [
      leap(24, 27),
      leap(32.8, 37.5),
      stand(65),
      meet(lifts[0], 67, 12),
      fly(68.5),
      meet(lifts[0], 75, 12),
      leap(77, 80),
      leap(88.3, 91.5),
      stomp(glooms[0], 97),
      leap(99.5, 104),
      run(116),
      spring(121.5),
      leap(125.8, 129.5),
      leap(130.8, 134.5),
      leap(135.8, 139.5),
      leap(150.5, 155),
      run(170),
    ],
    deep: () => [
      leap(23.5, 28),
      stand(37),
      wait(() => glooms[0].y > 190),
      stomp(glooms[0], 35),
      stand(44.3),
      meet(lifts[0], 46, 14),
      fly(47.5),
      meet(lifts[0], 53, 14),
      leap(55.5, 59),
      stand(66.5),
      meet(lifts[1], 65, 15),
      fly(66.5),
      meet(lifts[1], 65, 6),
      leap(67.5, 71),
      leap(103.5, 106.5),
      stomp(glooms[2], 106.5),
      leap(107.8, 112.5),
      leap(113.8, 118),
      leap(118.5, 121.5),
      run(126),
      spring(134),
      run(150),
    ],
    peak: () => [
      leap(19.8, 24),
      stand(32.4),
      meet(lifts[0], 35, 23),
      fly(36.5),
      meet(lifts[0], 42, 23),
      leap(44.7, 48.5),
      meet(lifts[1], 47, 17),
      leap(49.8, 54.8),
      leap(58, 61),
      leap(63, 66.5),
      stomp(glooms[0], 66.5),
      leap(67.5, 71.5),
      leap(72.7, 76),
      leap(97.7, 102),
      stand(102.5),
      meet(lifts[2], 109, 11, 12),
      spring(110.5),
      meet(lifts[2], 116, 11),
      leap(118.5, 122),
      stand(129),
      wait(() => glooms[1].x < 16 * 131),
      stomp(glooms[1], 124.5),
      leap(129.8, 134),
      leap(135.8, 139.5),
      leap(140.5, 145),
      run(154),
    ],
  };
  for (const moves of routes[level.land.name]()) {
    for (const held of moves) {
      if (!fox.isAlive) throw new Error(`The fox was lost at ${fox.position.scaled(1 / 16)}, after ${level.time} s.`);
      if (level.time > 120) throw new Error(`The fox is stuck at ${fox.position.scaled(1 / 16)}.`);
      yield held;
    }
  }
}

/** What two plays of a level must agree on. */
export function stateOf({ router, world }: FoxfireGame) {
  const { fox, time, embers, falls, isWon } = world as Partial<Level>;
  return { route: router.currentRoute.name, x: fox?.x, y: fox?.y, time, embers, falls, isWon };
}
