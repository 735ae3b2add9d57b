import {
  Game,
  Images,
  Sprite,
  SpriteAnimation,
  SpriteAnimationComponent,
  SpriteAnimationGroupComponent,
} from 'flamelet';
import { describe, expect, test, vi } from 'vitest';
import { run } from '../../support/pointing.js';

const sprite = new Sprite(new Images().add('dot', { width: 1, height: 1, data: new Uint8Array(4) }));

/** Plays six frames of a second each for 7.5 s, in ticks of `dt`, and runs `act` at the first event called `when`. */
function play(dt, when, act, loop = false) {
  const ticker = SpriteAnimation.spriteList(Array(6).fill(sprite), { stepTime: 1, loop }).createTicker();
  const player = { playing: true, animationTicker: ticker };
  const events = [];
  const note = (event) => {
    events.push(event);
    if (event === when && events.indexOf(when) === events.length - 1) act(ticker, player);
  };
  Object.assign(ticker, { onStart: () => note('start'), onFrame: note, onComplete: () => note('end') });
  for (let time = 0; time < 7.5 && player.playing && player.animationTicker; time += dt) ticker._play(dt, player);
  return { ticker, events: events.join(' ') };
}

const pause = (ticker) => Object.assign(ticker, { paused: true });

describe.each([0.25, 2.5, 7.5])('with ticks of %f s', (dt) => {
  test('a pause in onFrame(3) holds frame 3, which then has its whole time left', () => {
    const { ticker, events } = play(dt, 3, pause);
    expect(events).toBe('start 0 1 2 3');
    expect(ticker).toMatchObject({ currentIndex: 3, clock: 0, elapsed: 3 });
    ticker.paused = false;
    ticker.update(0.9);
    expect(ticker.currentIndex).toBe(3);
  });

  test('a pause at the start holds the first frame, and one on the last frame holds off the end', () => {
    expect(play(dt, 'start', pause).events).toBe('start 0');
    expect(play(dt, 0, pause).ticker.currentIndex).toBe(0);
    expect(play(dt, 5, pause).ticker.done()).toBe(false);
  });

  test.each(['start', 0, 3, 5])('setToLast at %s completes it once', (when) => {
    expect(play(dt, when, (ticker) => ticker.setToLast()).events).toMatch(new RegExp(`^[^e]*${when} end$`));
  });

  test('a jump to another frame plays on from there', () => {
    expect(play(dt, 3, (ticker) => Object.assign(ticker, { currentIndex: 1 })).events).toBe('start 0 1 2 3 2 3 4 5');
  });

  test('a loop that is ended from a callback stops on its last frame', () => {
    const { events } = play(dt, 3, ({ animation }) => Object.assign(animation, { loop: false }), true);
    expect(events).toBe('start 0 1 2 3 4 5 end');
  });

  test.each([{ playing: false }, { animationTicker: null }])('nothing follows once its player has %j', (change) => {
    expect(play(dt, 3, (_, player) => Object.assign(player, change)).events).toBe('start 0 1 2 3');
  });
});

test.each(['start', 0, 3, 'end'])('a reset at %s ends the update at the start', (when) => {
  const { ticker, events } = play(7.5, when, (ticker) => ticker.reset());
  expect(events.endsWith(`${when}`)).toBe(true);
  expect([ticker.currentIndex, ticker.elapsed, ticker.done()]).toEqual([0, 0, false]);
});

test('a callback that keeps jumping back cannot make a huge dt endless', () => {
  const ticker = SpriteAnimation.spriteList([sprite, sprite, sprite], { stepTime: 1 }).createTicker();
  let calls = 0;
  ticker.onFrame = () => {
    ticker.currentIndex = 1;
    if (++calls > 1000) throw new Error('It never ends.');
  };
  ticker.update(1e12);
  expect(ticker.clock).toBeLessThan(1);
});

test.each([
  ['SpriteAnimationComponent', (animation) => new SpriteAnimationComponent({ animation })],
  ['a group', (walk) => new SpriteAnimationGroupComponent({ animations: { walk }, current: 'walk' })],
])('%s that stops playing in onFrame(3) holds frame 3', async (_, make) => {
  const component = make(SpriteAnimation.spriteList(Array(6).fill(sprite), { stepTime: 0.01 }));
  component.animationTicker.onFrame = (index) => Object.assign(component, { playing: index !== 3 });
  (await run(new Game({ children: [component] }))).step(0.055);
  expect(component.animationTicker.currentIndex).toBe(3);
});

test('a component calls an update that a ticker was given', async () => {
  const component = new SpriteAnimationComponent({ animation: SpriteAnimation.spriteList([sprite], { stepTime: 1 }) });
  component.animationTicker.update = vi.fn();
  (await run(new Game({ children: [component] }))).step(0.05);
  expect(component.animationTicker.update).toHaveBeenCalledWith(0.05);
});
