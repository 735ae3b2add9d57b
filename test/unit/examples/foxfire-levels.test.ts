import { focusedControl } from 'flamelet/ui';
import { describe, expect, test } from 'vitest';
import { Gloom } from '../../../playground/examples/game/platformer/gloom.js';
import { plugPad } from '../../support/fake-pad.js';
import { openFoxfire, storageWith } from '../../support/foxfire.js';

describe('the levels can be finished', () => {
  test('all three by keys, from the title through each result, and their times are there the next day', async () => {
    const storage = storageWith();
    const { game, press, finish, wait } = await openFoxfire({ storage });
    await wait(0.1);
    await press('Enter');
    const times = {};
    for (const name of ['hollow', 'deep', 'peak']) {
      await press('Enter');
      const { level } = game;
      finish();
      await wait(1.6);
      expect([level.land.name, level.isWon, level.isRecord, level.falls]).toEqual([name, true, true, 0]);
      expect(level.embers).toBeGreaterThan(4);
      expect(game.router.currentRoute.name).toBe('results');
      times[name] = level.time;
    }
    await press('ArrowDown', 'Enter');
    expect(game.router.stack.map(({ name }) => name)).toEqual(['levels']);
    expect(Object.fromEntries((await openFoxfire({ storage })).game.saves.bestTimes)).toEqual(times);
  });

  test('the first by a pad alone, with its menus and a pause', async () => {
    const pad = plugPad();
    const { game, finish, wait } = await openFoxfire();
    const tap = async (button) => {
      for (const value of [1, 0]) {
        pad.press(button, value);
        await wait(0.3);
      }
    };
    await wait(0.1);
    for (const button of [0, 0, 9]) await tap(button);
    const { time } = game.level;
    await wait(1);
    expect([game.router.currentRoute.name, game.level.time]).toEqual(['pause', time]);
    await tap(1);
    finish(({ left, right, jump }) => {
      pad.push(0, Number(!!right) - Number(!!left));
      pad.press(0, Number(!!jump));
    });
    expect(game.level.isWon).toBe(true);
  });

  test('the first by two thumbs, on an upright phone', async () => {
    const phone = await openFoxfire({ hasTouch: true, size: { x: 390, y: 700 } });
    const { game, pointerDown, pointerMove, pointerUp } = phone;
    const [thumb, finger] = [1, 2].map((pointerId) => ({ pointerId, pointerType: 'touch' }));
    for (const _menu of ['title', 'levels']) {
      await phone.wait(0.5);
      phone.tap(focusedControl(game).absoluteCenter, finger);
    }
    await phone.wait(0.6);
    const [stick, button] = [
      { x: 62, y: 645 },
      { x: 328, y: 645 },
    ];
    let wasJumping = false;
    pointerDown(stick, thumb);
    phone.finish(({ left, right, jump = false }) => {
      pointerMove({ x: stick.x + (right ? 30 : left ? -30 : 0), y: stick.y }, thumb);
      if (jump !== wasJumping) (jump ? pointerDown : pointerUp)(button, finger);
      wasJumping = jump;
    });
    expect(game.level.isWon).toBe(true);
  });
});

test('a jump is as high as it is held, and counts just after a ledge and just before a landing', async () => {
  const { start, keyDown, keyUp, step } = await openFoxfire();
  const { fox } = await start(0);
  /** Ticks until `isOver`, and gives the fox's highest point. */
  const until = (isOver: (ticks: number) => boolean) => {
    let top = fox.y;
    for (let ticks = 0; !isOver(ticks); ticks++, top = Math.min(top, fox.y)) {
      expect(ticks).toBeLessThan(300);
      step(1 / 60);
    }
    return top;
  };
  const jump = (heldFor: number) => {
    const { y } = fox;
    keyDown('Space');
    const top = until((ticks) => {
      if (ticks === heldFor) keyUp('Space');
      return ticks > heldFor && (fox.body.isOnFloor || fox.y > 260);
    });
    return y - top;
  };
  expect(jump(30)).toBeCloseTo(315 ** 2 / 1800, 0);
  expect(jump(2)).toBeLessThan(30);

  const jumpsLate = (ticksLate: number) => {
    fox.appearAt({ x: 32 * 16, y: 240 });
    until((ticks) => ticks > 2);
    keyDown('ArrowRight');
    until(() => !fox.body.isOnFloor);
    keyUp('ArrowRight');
    until((ticks) => ticks === ticksLate);
    return jump(20) > 40;
  };
  expect([4, 8].map(jumpsLate)).toEqual([true, false]);
  until((ticks) => ticks > 60);

  const jumpsEarly = (height: number) => {
    fox.appearAt({ x: 100, y: 140 });
    until(() => fox.y > 240 - height);
    keyDown('Space');
    until(() => fox.body.isOnFloor);
    step(1 / 60);
    keyUp('Space');
    return fox.velocity.y < 0;
  };
  expect([25, 70].map(jumpsEarly)).toEqual([true, false]);
});

test('a pit, thorns and a beetle each send the fox back to its last lantern, in half a second', async () => {
  const { start, wait, step } = await openFoxfire();
  const level = await start(0);
  const { fox } = level;
  const beetle = level.tiles.componentOf(
    level.land.map.objects.find((one) => one.class === 'Beetle' && one.position.x < 800),
  );
  fox.appearAt({ x: 57.5 * 16, y: 13 * 16 });
  await wait(0.1);
  for (const place of [{ x: 34.5 * 16, y: 250 }, { x: 102 * 16, y: 225 }, beetle.position]) {
    fox.appearAt(place);
    for (let i = 0; i < 40 && fox.isAlive; i++) step(1 / 60);
    expect(fox.isAlive).toBe(false);
    await wait(0.5);
    expect([fox.isAlive, fox.x, fox.y]).toEqual([true, 57.5 * 16, 13 * 16]);
  }
  expect(level.falls).toBe(3);
});

test('Down drops through a shelf, but not through a lift', async () => {
  const { start, wait, keyDown } = await openFoxfire();
  const { fox, tiles, land } = await start(0);
  fox.appearAt({ x: 44.5 * 16, y: 12 * 16 });
  await wait(0.1);
  expect(fox.y).toBe(12 * 16);
  keyDown('ArrowDown');
  await wait(0.4);
  expect(fox.y).toBe(15 * 16);
  const lift = tiles.componentOf(land.map.objects.find((one) => one.class === 'Lift'));
  fox.appearAt({ x: lift.x + 24, y: lift.y });
  await wait(0.5);
  expect(fox.body.floor).toBe(lift);
});

test('a gloom flies round a rock to the fox, and home again when the fox has gone', async () => {
  const { start, wait, step } = await openFoxfire();
  const { fox, tiles } = await start(1);
  const [gloom] = [...tiles.layer('Things').children].filter((one) => one instanceof Gloom).sort((a, b) => a.x - b.x);
  const home = gloom.position.clone();
  // The rock is from 40 to 43 across, and the fox is straight below the gloom.
  fox.appearAt({ x: 41.5 * 16, y: 16 * 16 });
  let furthest = 0;
  for (let i = 0; i < 600 && gloom.y < 14 * 16; i++, furthest = Math.max(furthest, Math.abs(gloom.x - fox.x)))
    step(1 / 60);
  expect([gloom.y >= 14 * 16, furthest > 24]).toEqual([true, true]);
  fox.appearAt({ x: 100, y: 13 * 16 });
  await wait(5);
  expect(gloom.position.distanceTo(home)).toBeLessThan(8);
});
