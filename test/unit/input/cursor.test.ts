import { Draggable, FlameGame, Game, PositionComponent } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { at, finger, piece, run } from '../../support/pointing.js';

test('a cursor may be an option, a field, a getter or assigned, and takes no tap', async () => {
  class Field extends PositionComponent {
    cursor = 'text';
  }
  class Getter extends PositionComponent {
    get cursor() {
      return 'wait';
    }
  }
  const children = [PositionComponent, Field, Getter, PositionComponent].map(
    (Type, i) => new Type({ position: at(10 * i, 0), size: at(10, 10), cursor: i ? undefined : 'pointer' }),
  );
  const mounted = await run(Object.assign(new Game({ children }), { onTapDown: vi.fn() }));
  children[3].cursor = 'help';
  const cursorAt = (x) => [mounted.pointerMove(at(x, 5)), mounted.cursor][1];
  expect([5, 15, 25, 35, 45].map(cursorAt)).toEqual(['pointer', 'text', 'wait', 'help', '']);
  mounted.pointerMove(at(5, 5), finger(2));
  mounted.tap(at(5, 5), finger(2));
  expect([mounted.cursor, mounted.game.onTapDown.mock.calls.length, children[0].cursor]).toEqual(['', 1, 'pointer']);
});

test.each([
  ['moves away', (under) => (under.x = 100), ''],
  ['is hidden', (under) => (under.isVisible = false), ''],
  ['ignores events', (under) => (under.ignoreEvents = true), ''],
  ['is removed', (under) => under.removeFromParent(), ''],
  ['loses its cursor', (under) => (under.cursor = null), ''],
  ['gets another', (under) => (under.cursor = 'move'), 'move'],
  ['loses a sibling', (under) => under.parent.lastChild().removeFromParent(), 'pointer'],
  ['is covered by a dialog', (under) => under.parent.add(piece({ onTapDown() {} })), ''],
  ['is covered by scenery', (under) => under.parent.add(piece()), 'pointer'],
])('the cursor of a still mouse is right when the component %s', async (_, change, expected) => {
  const children = [0, 60].map((x) => piece({}, { position: at(x, 0), cursor: 'pointer' }));
  const mounted = await run(new Game({ children }));
  mounted.pointerMove(at(5, 5));
  change(children[0]);
  mounted.step(0);
  expect(mounted.cursor).toBe(expected);
});

test('it is inherited, and stays with a dragged component that the mouse has left', async () => {
  const game = new FlameGame({ cursor: 'crosshair' });
  const children = [piece({ onTapDown() {} }), new Draggable({ constrain: (to) => to.setZero() })];
  game.world.add(piece({}, { cursor: 'grab', children }));
  const mounted = await run(game);
  const after = (action, x) => [mounted[action](at(x, 310)), mounted.cursor][1];
  expect([after('pointerMove', 10), after('pointerMove', 410)]).toEqual(['crosshair', 'grab']);
  expect([after('pointerDown', 410), after('pointerMove', 10), after('pointerUp', 10)]).toEqual([
    'grab',
    'grab',
    'crosshair',
  ]);
});

test('isHovered needs no handler, and only the front reader has it', async () => {
  const [back, front] = [piece(), piece({}, { position: at(25, 0) })];
  const { pointerMove, step } = await run(new Game({ children: [back, front] }));
  pointerMove(at(30, 5));
  expect([front.isHovered, back.isHovered]).toEqual([true, false]);
  front.removeFromParent();
  step(0);
  expect([front.isHovered, back.isHovered]).toEqual([false, true]);
});
