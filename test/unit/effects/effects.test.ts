import {
  Anchor,
  AnchorEffect,
  Color,
  ColorEffect,
  CombinedEffect,
  Component,
  Curves,
  Effect,
  EffectController,
  FlameGame,
  FunctionEffect,
  MoveAlongPathEffect,
  MoveByEffect,
  MoveEffect,
  MoveToEffect,
  OpacityEffect,
  Paint,
  Path,
  RectangleComponent,
  RemoveEffect,
  RotateEffect,
  ScaleEffect,
  SequenceEffect,
  SizeEffect,
  Vector2,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';

const second = new EffectController({ duration: 1 });
const right = (x, controller = second, settings = {}) => MoveEffect.by({ x, y: 0 }, controller, settings);

async function play(...children) {
  const { game, step } = await mountGame(new FlameGame());
  const box = game.world.add(new RectangleComponent({ size: { x: 10, y: 20 }, children }));
  /** The x after each step. */
  const track = (...steps) =>
    steps.map((dt) => {
      step(dt);
      return Math.round(box.x * 1e6) / 1e6;
    });
  return { game, step, box, track };
}

test('each effect passes its midpoint, lands exactly, and removes itself', async () => {
  const { box, step } = await play(
    new MoveToEffect({ destination: { x: 0.7, y: 30 }, controller: second }),
    RotateEffect.by(4 * Math.PI, second),
    ScaleEffect.to({ x: 3, y: -1 }, second),
    SizeEffect.by({ x: 10, y: -10 }, second),
    AnchorEffect.to(Anchor.center, second),
    OpacityEffect.fadeOut(second),
    new ColorEffect({ color: 'red', controller: second }),
  );
  const state = () => [
    box.x,
    box.y,
    box.angle,
    box.scale.x,
    box.scale.y,
    box.width,
    box.height,
    box.anchor.x,
    box.opacity,
  ];
  step(0.5);
  expect(state()).toEqual([0.35, 15, 2 * Math.PI, 2, 0, 15, 15, 0.25, 0.5]);
  expect(box.paint.colorFilter.color).toEqual(new Color(255, 0, 0, 0.5));
  for (let i = 0; i < 5; i++) step(0.1);
  expect(state()).toEqual([0.7, 30, 4 * Math.PI, 3, -1, 20, 10, 0.5, 0]);
  expect(box.anchor).toBe(Anchor.center);
  step(0);
  expect(box.children).toEqual([]);
});

test('a controller waits, goes, pauses at the peak, returns, pauses and repeats', async () => {
  const log = [];
  const controller = {
    startDelay: 1,
    duration: 2,
    atMaxDuration: 1,
    reverseDuration: 4,
    atMinDuration: 1,
    repeatCount: 2,
    onMax: () => log.push('max'),
    onMin: () => log.push('min'),
  };
  const { track } = await play(right(100, controller, { onComplete: () => log.push('done') }));
  expect(track(...Array(10).fill(1))).toEqual([0, 50, 100, 100, 75, 50, 25, 0, 0, 50]);
  expect(track(100, 1)).toEqual([0, 0]);
  expect(log).toEqual(['max', 'min', 'max', 'min', 'done']);
});

test('the way back retraces the curve, unless it has its own', async () => {
  const options = { duration: 1, curve: Curves.easeInQuad, alternate: true };
  expect((await play(right(100, options))).track(0.5, 1)).toEqual([25, 25]);
  expect((await play(right(100, { ...options, reverseCurve: Curves.easeInQuad }))).track(0.5, 1)).toEqual([25, 75]);
});

test('a speed covers the distance that is left when the delay ends', async () => {
  const { box, track } = await play(MoveEffect.to({ x: 100, y: 0 }, { speed: 10, reverseSpeed: 20, startDelay: 1 }));
  track(0.5);
  box.x = 60;
  expect(track(1.5, 3, 1, 5)).toEqual([70, 100, 80, 60]);
});

test('effects add up with each other and with the game’s own changes', async () => {
  const { box, track } = await play(
    right(10),
    new MoveByEffect({ offset: { x: 100, y: 0 }, controller: { duration: 2 } }),
  );
  expect(track(0.5)).toEqual([30]);
  box.x += 1000;
  expect(track(5)).toEqual([1110]);
});

test('an overshoot that is clamped still ends in the right place', async () => {
  const controller = { duration: 1, curve: Curves.elasticOut, alternate: true };
  const { box, step } = await play(OpacityEffect.fadeOut(controller), SizeEffect.to(Vector2.zero(), controller));
  for (let i = 0; i < 130; i++) {
    step(1 / 60);
    expect(box.width).toBeGreaterThanOrEqual(0);
  }
  expect([box.opacity, box.width, box.height]).toEqual([1, 10, 20]);
});

test('a sequence hands spare time on, walks on when it repeats, and retraces when it alternates', async () => {
  const effects = () => [right(10), right(100)];
  const repeating = await play(new SequenceEffect({ effects: effects(), repeatCount: 2 }));
  expect(repeating.track(1.5, 1, 9)).toEqual([60, 115, 220]);
  const alternating = await play(new SequenceEffect({ effects: effects(), alternate: true, infinite: true }));
  expect(alternating.track(1.5, 1, 1, 1)).toEqual([60, 60, 5, 5]);
});

test('a combination that alternates is its own mirror image', async () => {
  const { track, box } = await play(
    new CombinedEffect({ effects: [right(10), right(300, { duration: 3 })], alternate: true }),
  );
  expect(track(0.5, 1.5, 1, 1, 1.5, 0.5, 0)).toEqual([55, 210, 310, 210, 55, 0, 0]);
  expect(box.hasChildren).toBe(false);
});

test('a remove effect at the end of a sequence removes the sequence’s target', async () => {
  const sequence = new SequenceEffect({ effects: [OpacityEffect.fadeOut(second), new RemoveEffect({ delay: 1 })] });
  const { box, step } = await play(sequence);
  const { completed } = sequence;
  step(1.9);
  expect(box.isRemoving).toBe(false);
  step(0.1);
  step(0);
  expect(box.isRemoved).toBe(true);
  await completed;
});

test('a path is followed at an even pace, facing the way of travel', async () => {
  const path = new Path().moveTo(0, 0).lineTo(30, 0).lineTo(30, 10);
  const { box, step } = await play(new MoveAlongPathEffect({ path, controller: { speed: 10 }, oriented: true }));
  box.position = { x: 100, y: 100 };
  step(2);
  expect([box.x, box.y, box.angle]).toEqual([120, 100, Math.PI / 2]);
  step(1.5);
  expect([box.x, box.y, Math.abs(box.angle)]).toEqual([130, 105, Math.PI]);
  step(1);
  box.add(new MoveAlongPathEffect({ path, controller: second, absolute: true }));
  step(0.5);
  expect([box.x, box.y]).toEqual([20, 0]);
});

test('effects work on the viewfinder, and camera.stop() ends only those that move it', async () => {
  const { game, step } = await play();
  const { viewfinder } = game.camera;
  viewfinder.addAll([
    new SequenceEffect({ effects: [right(100)] }),
    right(10),
    ScaleEffect.to(3, second),
    RotateEffect.to(1, second),
    AnchorEffect.to(Anchor.topLeft, second),
  ]);
  step(0.5);
  game.camera.stop();
  step(0.5);
  expect([viewfinder.x, viewfinder.zoom, viewfinder.angle, viewfinder.anchor]).toEqual([55, 3, 1, Anchor.topLeft]);
});

test('fading or flashing one component leaves others that share its paint', async () => {
  const { game, box, step } = await play();
  const paint = new Paint({ color: 'blue' });
  const other = game.world.add(new RectangleComponent({ paint }));
  box.paint = paint;
  box.addAll([OpacityEffect.fadeOut(second), new ColorEffect({ color: 'white', controller: second })]);
  step(0.5);
  expect([box.opacity, box.paint.colorFilter.color.a, box.paint.color.b]).toEqual([0.5, 0.5, 255]);
  expect([other.opacity, other.paint.colorFilter]).toEqual([1, null]);
  game.add(OpacityEffect.to(0.25, second, { target: paint }));
  step(1);
  expect(other.opacity).toBe(0.25);
});

test('a size effect tells the other children', async () => {
  const child = Object.assign(new Component(), { onParentResize: vi.fn() });
  const { step } = await play(child, SizeEffect.to({ x: 5, y: 6 }, second));
  step(1);
  expect(child.onParentResize).toHaveBeenLastCalledWith(new Vector2(5, 6));
});

test('an effect can be paused, reset, and added again once it has finished', async () => {
  const effect = right(10);
  const { box, track } = await play(effect);
  track(0.5);
  effect.pause();
  expect(track(1)).toEqual([5]);
  effect.reset();
  expect(track(1, 1)).toEqual([15, 15]);
  box.add(effect);
  expect(track(1)).toEqual([25]);
});

test('effects of your own get their progress, and can use speed', async () => {
  class Count extends Effect {
    measure = () => 4;
    apply(progress) {
      this.target.x += 4 * (progress - this.previousProgress);
    }
  }
  const onProgress = vi.fn();
  const { track, box } = await play(
    new Count({ controller: { speed: 1 } }),
    new FunctionEffect({ controller: second, onProgress }),
  );
  expect(track(0.25, 1, 9)).toEqual([0.25, 1.25, 4]);
  expect(onProgress.mock.calls).toEqual([
    [box, 0.25],
    [box, 1],
  ]);
});

test('zero durations and a huge dt do not hang', async () => {
  const onMax = vi.fn();
  const instant = () => right(1, { duration: 0 });
  expect((await play(instant())).track(0)).toEqual([1]);
  expect((await play(new SequenceEffect({ effects: [instant()], infinite: true }))).track(1, 1)).toEqual([1, 2]);
  expect((await play(right(0, { speed: 1, infinite: true, onMax }))).track(1, 1)).toEqual([0, 0]);
  expect(onMax).toHaveBeenCalledTimes(2);
  expect((await play(right(8, { duration: 1, infinite: true, onMax }))).track(1e12)).toEqual([0]);
  const inner = new SequenceEffect({ effects: [right(1, { duration: 1e-6 })], repeatCount: 9000 });
  const [x] = (await play(new CombinedEffect({ effects: [inner], infinite: true }))).track(1e6);
  expect(x).toBeCloseTo(10_000, -1);
});

test('an unsuitable target is reported once, by name', async () => {
  const { game, step } = await play();
  game.onError = vi.fn();
  game.world.add(right(1));
  step(1);
  step(1);
  expect(game.onError).toHaveBeenCalledOnce();
  expect(game.onError.mock.calls[0][0].message).toMatch(/MoveByEffect needs a target with "x".*World/);
});

test.each([
  [() => new EffectController({ duration: -1 }), /duration .* -1/],
  [() => new EffectController({}), /either a duration or a speed/],
  [() => new EffectController({ speed: 0 }), /speed .* 0/],
  [() => new EffectController({ duration: 1, repeatCount: 1.5 }), /repeatCount .* 1.5/],
  [() => new EffectController({ duration: 1, repeatCount: 2, infinite: true }), /infinite .* 2/],
  [() => new EffectController({ duration: 1, curve: 'ease' }), /curve .* "ease"/],
  [() => right(Number.NaN), /offset.x .* NaN/],
  [() => OpacityEffect.to(2, second), /opacity .* 2/],
  [() => new RemoveEffect({ delay: -2 }), /delay .* -2/],
  [() => new SequenceEffect({ effects: [] }), /number of effects .* 0/],
  [() => new SequenceEffect([right(1)]), /effects must be an array/],
  [() => new SequenceEffect({ effects: Array(2).fill(right(1)) }), /already in use/],
  [
    () =>
      new CombinedEffect({ effects: [new SequenceEffect({ effects: [right(1)], repeatCount: 2 })], alternate: true }),
    /backwards/,
  ],
  [() => new MoveAlongPathEffect({ path: new Path(), controller: second }), /contours .* 0/],
])('a bad argument throws at the call: %#', (make, message) => {
  expect(make).toThrow(message);
});
