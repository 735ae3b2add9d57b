import { AnimationState, Skeleton } from '@esotericsoftware/spine-core';
import { Anchor, Component, FlameGame, PositionComponent, Rect } from 'flamelet';
import { BoneFollower, SpineComponent } from 'flamelet/spine';
import { mountGame } from 'flamelet/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { blankFile, sampler } from '../../support/spine-writer.js';

const file = await blankFile();
const FAR = { x: 5000, y: 0 };

async function run(options = {}) {
  const game = new FlameGame();
  const hero = game.world.add(new SpineComponent({ file, ...options }));
  const mounted = await mountGame(game);
  onTestFinished(mounted.dispose);
  const steps = (count, dt = 0.125) => Array.from({ length: count }, () => mounted.step(dt));
  return { game, hero, steps };
}

/** In degrees, anticlockwise, as in the editor. */
const turnOf = (hero, bone) => hero.skeleton.findBone(bone).pose.rotation;
const shownIn = (hero, slot) => hero.skeleton.findSlot(slot).pose.attachment?.path ?? null;
const expectAt = (point, x, y) => expect(point.distanceTo({ x, y })).toBeLessThan(1e-3);
const spyOn = (object, name) => {
  const spy = vi.spyOn(object, name);
  onTestFinished(() => spy.mockRestore());
  return spy;
};

test('its box is the setup pose, and its position is the skeleton’s origin unless it has an anchor', async () => {
  const { hero } = await run({ position: { x: 100, y: 200 } });
  expectAt(hero.size, 80, 80);
  expectAt(hero.absolutePositionOf(hero.bonePosition('root')), 100, 200);
  expectAt(hero.absolutePositionOf(hero.bonePosition('hand')), 124, 160);
  const stretched = new SpineComponent({ file, size: { x: 160, y: 40 }, anchor: Anchor.topLeft });
  expectAt(stretched.absolutePositionOf(stretched.bonePosition('hand')), 128, 20);
  expectAt(new SpineComponent({ file, bounds: Rect.fromLTWH(-10, -50, 30, 60) }).bonePosition('root'), 10, 50);
});

test('a file with no default skin wears its first, and one with nothing attached takes the exported box', async () => {
  const skins = sampler().skins.slice(1);
  expect(new SpineComponent({ file: await blankFile(sampler({ skins })) }).skin).toBe('plain coat');
  expectAt(new SpineComponent({ file: await blankFile(sampler({ skins: [] })) }).size, 80, 80);
  const empty = new SpineComponent({ file: await blankFile(sampler({ skins: [], skeleton: { spine: '4.3.00' } })) });
  expectAt(empty.bonePosition('hand'), 24, -40);
});

test('unknown names throw, list the known ones and change nothing', async () => {
  const { hero } = await run({ animationName: 'swing', skin: 'hat' });
  expect(() => hero.playAnimation('run')).toThrow('no animation named "run". There are: swing, lower, lean, fly.');
  expect(() => hero.queueAnimation('run')).toThrow('swing, lower');
  expect(() => hero.setMix('swing', 'run', 1)).toThrow('swing, lower');
  expect(() => Object.assign(hero, { skin: ['hat', 'cape'] })).toThrow('"cape". There are: default, plain coat');
  expect(() => hero.bonePosition('foot')).toThrow('no bone named "foot". There are: root, body');
  expect(() => hero.attach(new Component(), { bone: 'foot' })).toThrow('root, body');
  expect(() => hero.attach(new Component(), { slot: 'foot' })).toThrow('back, cloth');
  expect(() => hero.setAttachment('hat', 'cap')).toThrow('named "cap". There are: hat.');
  expect(() => hero.playAnimation('lower', { track: -1 })).toThrow('track must be');
  expect(() => new SpineComponent({ file: blankFile() })).toThrow('is an await missing?');
  expect([hero.animationName, hero.skin, hero.childCount]).toEqual(['swing', 'hat', 0]);
});

test('components of one file play apart, by their own time scale', async () => {
  const { game, hero, steps } = await run({ animationName: 'swing' });
  const [slow, still] = [0, 1].map(() => game.world.add(new SpineComponent({ file, animationName: 'swing' })));
  slow.timeScale = 0.5;
  still.playing = false;
  steps(2);
  expect([hero, slow, still].map((one) => turnOf(one, 'arm'))).toEqual([45, 22.5, 0]);
});

test('one animation fades into the next, by the call, then setMix, then the default', async () => {
  const { hero, steps } = await run({ animationName: 'lower', mixSeconds: 1 });
  const turnAfter = (options) => {
    hero.playAnimation('lower', { mixSeconds: 0 });
    steps(2);
    hero.playAnimation('lean', options);
    steps(2);
    return turnOf(hero, 'arm');
  };
  expect(turnAfter()).toBeCloseTo(-67.5);
  hero.setMix('lower', 'lean', 0.5);
  expect(turnAfter()).toBeCloseTo(-45);
  expect(turnAfter({ mixSeconds: 0 })).toBeCloseTo(0);
});

test('a higher track fades in over a lower one, and out again', async () => {
  const { hero, steps } = await run({ animationName: 'lower', mixSeconds: 0.5 });
  hero.playAnimation('lean', { track: 1 });
  steps(2);
  expect([turnOf(hero, 'arm'), turnOf(hero, 'body'), hero.animationOn(1)]).toEqual([-90, 15, 'lean']);
  steps(4);
  hero.stopAnimation({ track: 1 });
  steps(2);
  expect([turnOf(hero, 'body'), hero.animationOn(1)]).toEqual([15, null]);
  steps(4);
  expect(turnOf(hero, 'body')).toBe(0);
});

test('a new animation shows in the frame that starts it, with no flash of the setup pose', async () => {
  const { hero } = await run();
  hero.playAnimation('lower');
  expectAt(hero.bonePosition('hand'), 44, 60);
});

test('events, ends and queued animations come in the same ticks, in view or out of it', async () => {
  const diaryOf = async (position) => {
    const { hero, steps } = await run({ position });
    const diary = [];
    let tick = 0;
    hero.onEvent = ({ name, int, float, string, animationName }) =>
      diary.push([tick, name, int, float, string, animationName]);
    hero.onComplete = (name, track) => diary.push([tick, name, track]);
    hero.playAnimation('swing');
    hero.queueAnimation('lower', { loop: false });
    hero.queueAnimation('swing', { mixSeconds: 0.25 });
    for (tick = 1; tick <= 128; tick++) steps(1, 1 / 32);
    return diary;
  };
  const seen = await diaryOf({ x: 0, y: 0 });
  expect(seen.slice(0, 3)).toEqual([
    [10, 'step', 3, 0.5, 'grass', 'swing'],
    [26, 'step', 7, 0.5, 'grass', 'swing'],
    [32, 'swing', 0],
  ]);
  expect(seen.filter(([, name]) => name === 'lower')).toHaveLength(1);
  expect(await diaryOf(FAR)).toEqual(seen);
});

test('out of view it is posed a few times a second, and once a frame in view', async () => {
  const { hero, steps } = await run({ animationName: 'lean', position: FAR });
  const poses = spyOn(Skeleton.prototype, 'updateWorldTransform');
  const applies = spyOn(AnimationState.prototype, 'apply');
  steps(60, 1 / 60);
  expect(poses.mock.calls.length).toBeLessThanOrEqual(7);
  expect(applies.mock.calls.length).toBeLessThanOrEqual(15);
  poses.mockClear();
  hero.x = 0;
  steps(60, 1 / 60);
  expect(poses).toHaveBeenCalledTimes(60);
});

test('a callback that throws is reported, and later ones still run', async () => {
  const { game, hero, steps } = await run({ animationName: 'swing' });
  game.onError = vi.fn();
  hero.onComplete = vi.fn();
  hero.onEvent = () => {
    throw new Error('Oops');
  };
  steps(16);
  expect(game.onError).toHaveBeenCalledTimes(4);
  expect(hero.onComplete).toHaveBeenCalledTimes(2);
});

test('it can start another animation, or be removed, in its own callback', async () => {
  const { hero, steps } = await run();
  hero.playAnimation('lower', { loop: false });
  hero.onComplete = (name) => (name === 'lower' ? hero.playAnimation('swing') : hero.removeFromParent());
  steps(6);
  expect([hero.animationName, hero.isMounted]).toEqual(['swing', true]);
  steps(8);
  expect(hero.isMounted).toBe(false);
});

test('skins combine, and a change leaves nothing of the old one but the colours', async () => {
  const { hero } = await run({ skin: ['plain coat', 'hat', 'turned coat'] });
  const shown = () => [shownIn(hero, 'coat'), shownIn(hero, 'hat'), shownIn(hero, 'glow')];
  expect(shown()).toEqual(['turned', 'trimmed', 'soft']);
  hero.skeleton.findSlot('coat').pose.color.r = 0.25;
  hero.setAttachment('glow', null);
  hero.skin = 'plain coat';
  expect(shown()).toEqual(['plain', null, null]);
  hero.skin = 'hat';
  expect(shown()).toEqual([null, 'trimmed', null]);
  hero.skin = null;
  expect(shown()).toEqual([null, null, null]);
  expect(hero.skeleton.findSlot('coat').pose.color.r).toBe(0.25);
  expect(file.data.findSkin('plain coat').getAttachments()).toHaveLength(1);
});

test('an attached component is on its bone in the same tick: flipped, stretched and out of view', async () => {
  const { hero, steps } = await run({
    animationName: 'swing',
    position: FAR,
    scale: { x: -1, y: 1 },
    size: { x: 160, y: 160 },
  });
  const [tip, upright] = [0, 1].map(() => new PositionComponent({ position: { x: 10, y: 3 } }));
  hero.attach(tip, { bone: 'hand' });
  hero.attach(upright, { slot: 'glow', followsTransform: false });
  steps(4);
  // The arm points up, so the hand is at (4, 60) in the skeleton, and the follower's y axis points along +x.
  expectAt(tip.absolutePosition, FAR.x - 2 * (4 + 3), -2 * (60 + 10));
  expectAt(upright.absolutePosition, FAR.x - (8 + 10), -120 + 3);
});

test('a follower needs one bone or slot, and a skeleton for a parent', async () => {
  expect(() => new BoneFollower({})).toThrow('a bone or a slot, but has neither');
  const { game, steps } = await run();
  game.onError = vi.fn();
  game.world.add(new BoneFollower({ bone: 'hand' }));
  steps(1);
  expect(game.onError.mock.calls[0][0].message).toContain('must be a SpineComponent');
});

test('what update does to a bone is on top of the animation', async () => {
  const { hero, steps } = await run({ animationName: 'fly' });
  const tip = new PositionComponent();
  hero.attach(tip, { bone: 'hand' });
  hero.update = () => hero.moveBone('body', { x: 50, y: 10 });
  steps(3);
  expectAt(tip.absolutePosition, 34, -70);
});

test('physics trails behind a component that moves or turns, but not one that flips or was reset', async () => {
  const swingAfter = async (move) => {
    const { hero, steps } = await run();
    steps(3, 1 / 60);
    move(hero);
    steps(1, 1 / 60);
    return Math.round(hero.skeleton.findBone('tail').appliedPose.c * 100) + 0;
  };
  const fall = (hero) => hero.position.add({ x: 0, y: 10 });
  expect(await swingAfter(fall)).toBeGreaterThan(10);
  expect(await swingAfter((hero) => Object.assign(hero, { angle: -0.5 }))).toBeGreaterThan(10);
  expect(await swingAfter((hero) => hero.flipHorizontally())).toBe(0);
  expect(await swingAfter((hero) => fall(hero) && hero.resetPhysics())).toBe(0);
  expect(await swingAfter((hero) => fall(Object.assign(hero, { hasInertia: false })))).toBe(0);
});
