import { FlameGame, PositionComponent, RectangleHitbox, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

test.each(['onCollisionStart', 'onCollision', 'onCollisionEnd'])(
  'a rejected async %s goes to onError',
  async (name) => {
    class Crate extends PositionComponent {}
    const [a, b] = [0, 5].map(
      (x) => new Crate({ position: { x, y: 0 }, size: Vector2.all(9), children: [new RectangleHitbox()] }),
    );
    a[name] = () => Promise.reject(new Error('late'));
    const game = new FlameGame();
    const errors = [];
    game.onError = (error, { path }) => errors.push([error.message, path]);
    game.world.addAll([a, b]);
    const { step } = await mountGame(game);
    b.x = 50;
    step(0);
    await new Promise((resolve) => setTimeout(resolve));
    expect(errors).toEqual([['late', 'FlameGame > World > Crate']]);
  },
);
