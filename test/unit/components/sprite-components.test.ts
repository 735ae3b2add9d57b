import {
  FlameGame,
  Images,
  Sprite,
  SpriteAnimation,
  SpriteAnimationComponent,
  SpriteAnimationGroupComponent,
  SpriteComponent,
  SpriteGroupComponent,
  Vector2,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

const image = new Images().add('sheet', { width: 8, height: 8, data: new Uint8Array(256) });
const [small, large] = [2, 8].map((side) => new Sprite(image, { srcSize: Vector2.all(side) }));
const once = SpriteAnimation.spriteList([small, large], { stepTime: 1, loop: false });

test('the size follows the sprite until it is changed by hand, which leaves the sprite alone', () => {
  const component = new SpriteComponent({ sprite: small });
  component.sprite = large;
  expect(component.size).toEqual(Vector2.all(8));
  component.size.x = 5;
  component.sprite = small;
  expect([component.size, component.autoResize, large.size]).toEqual([new Vector2(5, 8), false, Vector2.all(8)]);
  expect(new SpriteComponent({ sprite: small, size: Vector2.all(9) }).width).toBe(9);
  expect(() => new SpriteComponent({ sprite: Promise.resolve() })).toThrow(/is an await missing/);
});

test('an animation plays under an update with no super call, and removes itself at its end', async () => {
  const { game, step } = await mountGame(new FlameGame());
  const component = game.world.add(
    Object.assign(new SpriteAnimationComponent({ animation: once, removeOnFinish: true, resetOnRemove: true }), {
      update() {},
    }),
  );
  step(1);
  expect([component.width, component.animationTicker.currentIndex]).toEqual([8, 1]);
  step(1);
  step(0);
  expect([component.isRemoved, component.animationTicker.currentIndex]).toEqual([true, 0]);
});

test('a group shows its current state, restarts it on a change, and names an unknown one', async () => {
  const { game, step } = await mountGame(new FlameGame());
  const group = game.world.add(
    new SpriteAnimationGroupComponent({ animations: { run: once, jump: once }, current: 'run' }),
  );
  step(1);
  group.current = 'run';
  expect(group.animationTicker.currentIndex).toBe(1);
  group.current = 'jump';
  group.current = 'run';
  expect(group.animationTicker.currentIndex).toBe(0);
  expect(() => Object.assign(group, { current: 'fly' })).toThrow('one of "run", "jump", but is "fly"');
  expect(new SpriteGroupComponent({ sprites: { 0: small, 1: large }, current: 1 }).sprite).toBe(large);
});
