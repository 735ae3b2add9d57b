import { Anchor, FlameGame } from 'flamelet';
import { FlareAnimation, FlareComponent, FlareFile } from 'flamelet/flare';
import { mountGame } from 'flamelet/testing';
import { describe, expect, test, vi } from 'vitest';
import { animation, cubic, flareDocument, keys, node } from '../../support/flare-parts.mjs';
import { ENCODINGS, toBinary } from '../../support/flare-writer.js';

const document = flareDocument(
  [node('dot', { x: 10, y: 20 }), { type: 'event', name: 'start' }, { type: 'event', name: 'step' }],
  [
    animation('slide', {}, keys('dot', 'posX', [0, 0], [1, 100])),
    animation('drop', {}, keys('dot', 'posY', [0, 60])),
    animation('late', { duration: 3 }, keys('dot', 'posX', [1, 40, { interpolatorType: 0 }], [2, 80])),
    animation('eased', {}, keys('dot', 'posX', [0, 0, cubic(1 / 3, 0, 2 / 3, 0)], [1, 100])),
    animation(
      'walk',
      { isLooping: true },
      keys('dot', 'posX', [0, 0], [1, 100]),
      keys('start', 'trigger', [0]),
      keys('step', 'trigger', [0.5], [1]),
    ),
    animation('instant', { duration: 0, isLooping: true }, keys('dot', 'posX', [0, 5])),
  ],
  { width: 200 },
);

const fileOf = (encode = toBinary) => FlareFile.fromBytes(encode(document));
const play = async (animationName, more) => new FlareAnimation({ file: await fileOf(), animationName, ...more });

function dotAfter(player, dt) {
  player.update(dt);
  const { x, y } = player.positionOf('dot');
  return [x, y].map((value) => Math.round(value * 100) / 100);
}

describe.each(ENCODINGS)('%s', (_, encode) => {
  test('it loads from a URL, at the artboard’s size and in the pose that was drawn', async () => {
    const player = await FlareAnimation.load(`data:;base64,${Buffer.from(encode(document)).toString('base64')}`);
    expect(player.animationNames).toEqual(['slide', 'drop', 'late', 'eased', 'walk', 'instant']);
    expect([player.x, player.y, player.width, player.height, player.animationName]).toEqual([0, 0, 200, 100, null]);
    expect(dotAfter(player, 1)).toEqual([10, 20]);
  });

  test('keys are linear, held or eased, and clamp outside their range', async () => {
    const file = await fileOf(encode);
    const xAt = (animationName, time) => dotAfter(new FlareAnimation({ file, animationName }), time)[0];
    expect([xAt('slide', 0), xAt('slide', 0.25)]).toEqual([0, 25]);
    expect([0, 1.9, 2, 3].map((time) => xAt('late', time))).toEqual([40, 40, 80, 80]);
    // These control points make y = x³.
    expect([xAt('eased', 0.2), xAt('eased', 0.5)]).toEqual([0.8, 12.5]);
  });

  test('a loop wraps, and each event fires once a lap', async () => {
    const player = new FlareAnimation({ file: await fileOf(encode), animationName: 'walk' });
    const heard = [];
    player.onEvent = player.onComplete = (name) => heard.push(name);
    for (let i = 0; i < 7; i++) player.update(0.25);
    expect(heard).toEqual(['start', 'step', 'step', 'start', 'step']);
    expect(dotAfter(player, 1e9)).toEqual([75, 20]);
    expect(heard.length).toBe(8);
  });
});

test('an animation completes once, on the frame that reaches its end, and holds its last pose', async () => {
  const player = await play('slide');
  player.onComplete = vi.fn();
  for (let i = 0; i < 9; i++) player.update(0.1);
  expect(player.isFinished).toBe(false);
  player.update(0.1);
  expect(player.isFinished).toBe(true);
  expect(dotAfter(player, 5)).toEqual([100, 20]);
  expect(player.onComplete.mock.calls).toEqual([['slide']]);
});

test('onComplete may start the next animation, and loop overrides the file', async () => {
  const player = await play('walk', { loop: false });
  player.onComplete = () => player.updateAnimation('slide', { loop: true });
  player.update(1);
  expect([dotAfter(player, 1.5), player.animationName, player.isFinished]).toEqual([[50, 20], 'slide', false]);
  player.updateAnimation('instant');
  expect(dotAfter(player, 1)).toEqual([5, 20]);
});

test('speed, playing and time control the clock', async () => {
  const player = await play('slide');
  player.speed = 0.5;
  expect(dotAfter(player, 0.5)[0]).toBe(25);
  player.playing = false;
  expect(dotAfter(player, 0.5)[0]).toBe(25);
  player.time = 0.8;
  expect(dotAfter(player, 0.5)[0]).toBe(80);
});

test('what a new animation does not key goes back to rest, unless keepPose is set', async () => {
  const player = await play('slide');
  player.update(0.5);
  player.updateAnimation('drop', { keepPose: true });
  expect(dotAfter(player, 0.1)).toEqual([50, 60]);
  player.updateAnimation('drop');
  expect(dotAfter(player, 0)).toEqual([10, 60]);
});

test('a mix fades from an animation that keeps playing, and an interrupted one does not jump', async () => {
  const player = await play('slide');
  player.updateAnimation('drop', { mixSeconds: 1 });
  expect(dotAfter(player, 0.5)).toEqual([30, 40]);
  player.updateAnimation(null, { mixSeconds: 1 });
  expect([0, 0.5, 0.5].map((dt) => dotAfter(player, dt))).toEqual([
    [30, 40],
    [20, 30],
    [10, 20],
  ]);
});

test.each([
  ['contain', Anchor.center, [5, 185]],
  ['contain', Anchor.bottomLeft, [5, 360]],
  ['cover', Anchor.center, [-310, 80]],
  ['fill', Anchor.center, [5, 80]],
  ['fitWidth', Anchor.topLeft, [5, 10]],
  ['fitHeight', Anchor.topLeft, [40, 80]],
  ['none', Anchor.center, [-40, 170]],
  ['scaleDown', Anchor.topLeft, [5, 10]],
])('fit %s places a 200 × 100 artboard in a 100 × 400 box', async (fit, alignment, expected) => {
  const player = Object.assign(await play(undefined, { fit, alignment }), { width: 100, height: 400 });
  expect(dotAfter(player, 0)).toEqual(expected);
});

test('wrong arguments throw, showing the value and the choices', async () => {
  const player = await play();
  expect(() => player.updateAnimation('run')).toThrow(/one of slide, drop.* but is "run"/);
  expect(() => player.updateAnimation('drop', { mixSeconds: -1 })).toThrow('-1');
  expect(() => player.update(Number.NaN)).toThrow('NaN');
  expect(() => player.positionOf('tail')).toThrow('"tail"');
  expect(() => new FlareAnimation({ file: fileOf() })).toThrow('is an await missing?');
  expect(() => new FlareAnimation({ file: player.file, artboard: 'B' })).toThrow('one of Artboard');
  expect(() => new FlareComponent({ file: player.file, fit: 'squeeze' })).toThrow('"squeeze"');
  expect(() => new FlareComponent().updateAnimation('drop')).toThrow('nothing to play');
});

test('components share a file and play apart, with no super call, and can leave when done', async () => {
  const file = await fileOf();
  class Own extends FlareComponent {
    update() {}
  }
  const game = new FlameGame();
  const a = game.add(new Own({ file, animationName: 'slide', removeOnFinish: true }));
  const b = game.add(new FlareComponent({ file, animationName: 'drop', size: { x: 100, y: 50 } }));
  const { step } = await mountGame(game);
  step(0.5);
  expect([a.width, a.positionOfNode('dot').x, b.positionOfNode('dot').y]).toEqual([200, 50, 30]);
  step(0.5);
  step(0);
  expect([a.isMounted, b.isMounted]).toEqual([false, true]);
});

test('an animation in several components advances once a tick, whichever of them is left', async () => {
  const shared = await play('slide');
  const game = new FlameGame();
  const [first] = [0, 1, 2].map(() => game.add(new FlareComponent({ animation: shared })));
  const { step } = await mountGame(game);
  step(0.25);
  first.removeFromParent();
  step(0.25);
  expect(shared.time).toBe(0.5);
});
