import {
  Anchor,
  AnchorEffect,
  Color,
  ColorEffect,
  ColorFilter,
  CombinedEffect,
  FlameGame,
  MoveAlongPathEffect,
  MoveEffect,
  OpacityEffect,
  Paint,
  Path,
  RectangleComponent,
  RotateEffect,
  ScaleEffect,
  SequenceEffect,
  SizeEffect,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { describe, expect, test, vi } from 'vitest';

const both = (n) => ({ x: n, y: n });
const second = { duration: 1 };
const thereAndBack = { duration: 1, alternate: true };

async function start() {
  const { game, step } = await mountGame(new FlameGame());
  const box = game.world.add(
    new RectangleComponent({ position: both(1), size: both(1), angle: 1, anchor: Anchor.bottomRight }),
  );
  const run = (seconds) => {
    for (let i = 0; i < Math.round(seconds * 20); i++) step(0.05);
  };
  return { game, step, box, run };
}

// Every property starts at 1. `by` adds its amount to that.
describe.each([
  ['position', MoveEffect, both, (box) => box.y],
  ['angle', RotateEffect, (n) => n, (box) => box.angle],
  ['scale', ScaleEffect, (n) => n, (box) => box.scale.y],
  ['size', SizeEffect, both, (box) => box.height],
  ['anchor', AnchorEffect, both, (box) => box.anchor.y],
  ['opacity', OpacityEffect, (n) => n, (box) => box.opacity],
  ['zoom', ScaleEffect, (n) => n, (viewfinder) => viewfinder.zoom],
])('two effects on the %s', (name, kind, amount, read) => {
  const to = (n, ...rest) => kind.to(amount(n), ...rest);
  const by = (n, ...rest) => kind.by(amount(kind === ScaleEffect ? 1 + n : n), ...rest);
  async function setUp() {
    const { game, box, ...rest } = await start();
    const target = name === 'zoom' ? game.camera.viewfinder : box;
    const wait = (seconds) => {
      rest.run(seconds);
      return Math.round(read(target) * 1e9) / 1e9;
    };
    return { ...rest, target, wait };
  }

  test('the later "to" takes over, and the earlier still completes in its own time', async () => {
    const { target, wait } = await setUp();
    const onComplete = vi.fn();
    target.add(to(0.2, { duration: 4 }, { onComplete }));
    expect(wait(1)).toBe(0.8);
    target.add(to(1, second));
    expect([wait(0.5), wait(0.5), wait(1.95)]).toEqual([0.9, 1, 1]);
    expect(onComplete).not.toHaveBeenCalled();
    wait(0.05);
    expect([read(target), onComplete.mock.calls.length]).toEqual([1, 1]);
  });

  test('it takes over from an endless one, and from one in a group', async () => {
    const { target, wait } = await setUp();
    target.add(to(0.5, { ...thereAndBack, infinite: true }));
    target.add(new CombinedEffect({ effects: [to(0.4, { duration: 3 })], alternate: true }));
    wait(0.5);
    target.add(new SequenceEffect({ effects: [to(0.7, second)] }));
    expect([wait(1), wait(0.35), wait(7)]).toEqual([0.7, 0.7, 0.7]);
  });

  test('two that come back peak at their goal, and end at the start', async () => {
    const { target, wait } = await setUp();
    target.add(to(0.4, thereAndBack));
    wait(0.5);
    target.add(to(0.4, thereAndBack));
    expect([wait(0.5), wait(0.5), wait(1)]).toEqual([0.4, 0.4, 1]);
  });

  test('one that comes back peaks at its goal, and ends where the earlier one led', async () => {
    const { target, wait } = await setUp();
    target.add(to(0.5, { duration: 2 }));
    wait(0.5);
    target.add(to(0.1, thereAndBack));
    expect([wait(1), wait(1)]).toEqual([0.1, 0.5]);
  });

  test('"by" effects add up, also with one that takes over', async () => {
    const { target, wait } = await setUp();
    target.addAll([by(-0.1, { duration: 2 }), by(-0.2, { duration: 2 }), to(0.2, { duration: 8 })]);
    expect(wait(1)).toBe(0.75);
    target.add(to(0.9, second));
    expect(wait(9)).toBe(0.75);
  });

  test('a "to" that starts in the middle of a pulse ends at its goal', async () => {
    const { target, wait } = await setUp();
    target.add(by(-0.2, thereAndBack));
    wait(1);
    target.add(to(0.5, { duration: 0.5 }));
    expect([wait(0.5), wait(0.5)]).toEqual([0.4, 0.5]);
  });

  test('of two that start within one tick, the later wins, whichever was added first', async () => {
    const { target, step } = await setUp();
    target.addAll([to(0.25, { duration: 0.1, startDelay: 0.3 }), to(0.75, { duration: 2, startDelay: 0.2 })]);
    step(1);
    step(5);
    expect(read(target)).toBe(0.25);
  });
});

test('a hover in and out leaves a button at its size', async () => {
  const { box, run } = await start();
  box.add(ScaleEffect.to(1.5, { duration: 0.2 }));
  run(0.05);
  box.add(ScaleEffect.to(1, { duration: 0.2 }));
  run(0.3);
  expect([box.scale.x, box.scale.y]).toEqual([1, 1]);
});

test('an absolute path, and an effect on the position vector, count as "to" effects of the component', async () => {
  const { game, box, run } = await start();
  const path = new Path().moveTo(10, 10).lineTo(50, 10);
  box.add(MoveEffect.to(both(900), { duration: 9 }));
  run(1);
  box.add(new MoveAlongPathEffect({ path, absolute: true, controller: { duration: 4 } }));
  run(1);
  expect([box.x, box.y]).toEqual([20, 10]);
  game.add(MoveEffect.to(both(-3), second, { target: box.position }));
  run(9);
  expect([box.x, box.y]).toEqual([-3, -3]);
});

test('an effect that was taken over plays again after a reset, and one that left and came back is still taken over', async () => {
  const { game, box, run } = await start();
  const first = box.add(RotateEffect.to(9, { duration: 4 }));
  run(1);
  box.removeFromParent();
  run(1);
  game.world.add(box).add(RotateEffect.to(2, second));
  run(2);
  expect(box.angle).toBe(2);
  first.reset();
  run(4);
  expect(box.angle).toBe(9);
});

describe('a colour effect', () => {
  const blue = ColorFilter.overlay(new Color(0, 0, 255, 0.5));
  const flash = (color = 'red', controller = thereAndBack) => new ColorEffect({ color, controller });
  const fade = (color, opacityFrom, opacityTo, controller = second) =>
    new ColorEffect({ color, opacityFrom, opacityTo, controller });
  async function tinted() {
    const started = await start();
    started.box.paint = new Paint({ colorFilter: blue });
    return { ...started, filter: () => started.box.paint.colorFilter };
  }

  test('blends from the filter that was there to its own, and back', async () => {
    const { box, step, filter } = await tinted();
    box.add(flash());
    step(0.5);
    expect(filter().color).toEqual(new Color(170, 0, 85, 0.75));
    step(0.5);
    expect(filter().color).toEqual(new Color(255, 0, 0));
    step(1);
    expect(filter()).toBe(blue);
  });

  test.each([
    ['a hit flash', () => [fade('white', 1, 0)]],
    ['two that overlap', () => [flash(), flash('white', { ...thereAndBack, startDelay: 0.5 })]],
    [
      'a fade in and a quicker fade out',
      () => [fade('red', 0, 1, { duration: 3 }), fade('red', 1, 0, { ...second, startDelay: 1 })],
    ],
    ['a sequence', () => [new SequenceEffect({ effects: [fade('red', 0, 1), fade('lime', 1, 0)] })]],
    [
      'an alternating group',
      () => [new SequenceEffect({ effects: [fade('red', 0, 1), fade('lime', 0, 1)], alternate: true })],
    ],
  ])('leaves the filter that was there after %s', async (_, effects) => {
    const { box, run, filter } = await tinted();
    box.addAll(effects());
    run(5);
    expect(filter()).toBe(blue);
  });

  test.each([
    ['half-way', 0.5, () => flash()],
    ['after it has ended and left', 2, () => fade('red', 0, 1)],
    ['of its group', 0.5, () => new SequenceEffect({ effects: [flash()] })],
  ])('puts the filter back on a reset %s', async (_, seconds, make) => {
    const { box, run, filter } = await tinted();
    const effect = box.add(make());
    run(seconds);
    expect(filter()).not.toBe(blue);
    effect.reset();
    expect(filter()).toBe(blue);
  });

  test('returns to what a finished effect left, or to what the game set meanwhile', async () => {
    const { box, run, filter } = await tinted();
    box.add(fade('lime', 0, 0.5));
    run(2);
    box.add(flash());
    run(3);
    expect(filter().color).toEqual(new Color(0, 255, 0, 0.5));
    box.add(flash());
    run(1);
    box.paint.colorFilter = blue;
    run(2);
    expect(filter()).toBe(blue);
  });

  test('that fades out the colour that is there ends it', async () => {
    const { box, run, filter } = await tinted();
    box.add(fade('blue', 0.5, 0));
    run(2);
    expect(filter()).toBe(null);
  });

  test('keeps its colour between the repeats of a group, and on a target that it has left', async () => {
    const { game, box, run, filter } = await tinted();
    const group = box.add(
      new SequenceEffect({ effects: [RotateEffect.by(1, second), fade('red', 0, 1)], repeatCount: 2 }),
    );
    run(2.5);
    expect(filter().color).toEqual(new Color(255, 0, 0));
    run(2);
    game.world.add(new RectangleComponent()).add(group);
    run(0.5);
    expect(filter().color).toEqual(new Color(255, 0, 0));
  });
});
