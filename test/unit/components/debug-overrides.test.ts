import { Game, PositionComponent } from 'flamelet';
import { expect, test } from 'vitest';
import { run } from '../../support/pointing.js';

/** Gives the keys of those that a frame draws in debug mode. */
async function watch(game) {
  const { step } = await run(game);
  const drawn = [];
  for (const component of game.descendants()) component.renderDebugMode = () => drawn.push(component.key);
  return () => [step(0), drawn.splice(0)][1];
}

const family = (Type) => new Type({ key: 'parent', children: [new PositionComponent({ key: 'child' })] });

test('a debugMode getter is followed in every frame, by descendants too, and may ask super', async () => {
  class Guard extends PositionComponent {
    isAlert = true;
    get debugMode() {
      return this.isAlert || super.debugMode;
    }
  }
  const guard = family(class extends Guard {});
  const game = new Game({ children: [guard] });
  const frame = await watch(game);
  expect(frame()).toEqual(['child', 'parent']);
  guard.isAlert = false;
  expect(frame()).toEqual([]);
  game.debugMode = true;
  expect(frame()).toEqual(['child', 'parent']);
});

test('a debugMode field can be changed later, and when false still inherits', async () => {
  class Marked extends PositionComponent {
    debugMode = true;
  }
  class MarkedGame extends Game {
    debugMode = false;
  }
  const marked = family(Marked);
  const game = new MarkedGame({ children: [marked] });
  const frame = await watch(game);
  expect(frame()).toEqual(['child', 'parent']);
  marked.debugMode = false;
  expect(frame()).toEqual([]);
  game.debugMode = true;
  expect(frame()).toEqual(['child', 'parent']);
});

test('a getter that says no keeps a subtree out of the game’s debug mode', async () => {
  class Quiet extends PositionComponent {
    get debugMode() {
      return false;
    }
  }
  const game = new Game({ children: [family(Quiet), new PositionComponent({ key: 'other' })] });
  game.debugMode = true;
  expect((await watch(game))()).toEqual(['other']);
});

test('the other debug settings may be fields or getters', async () => {
  const texts = [];
  class Styled extends PositionComponent {
    debugMode = true;
    debugCoordinatesPrecision = 2;
    get debugColor() {
      return 'lime';
    }
    get debugTextPaint() {
      return { render: (_, text) => texts.push(text) };
    }
  }
  const styled = new Styled({ position: { x: 5, y: 5 } });
  (await run(new Game({ children: [styled] }))).step(0);
  const lime = Object.assign(new PositionComponent(), { debugColor: 'lime' }).debugPaint.color;
  expect([texts, styled.debugPaint.color]).toEqual([['x:5.00 y:5.00'], lime]);
});
