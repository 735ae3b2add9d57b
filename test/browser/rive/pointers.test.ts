import { FlameGame, PositionComponent } from 'flamelet';
import { RiveComponent, RiveFile } from 'flamelet/rive';
import { mountGame } from 'flamelet/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { buttonFile } from '../../support/rive-fixtures.js';

// The artboard is drawn twice its size, 50 px down its box, so its square covers (120, 70) to (160, 110).
const PLACE = { position: { x: 100, y: 0 }, size: { x: 200, y: 200 } };
const ON_SQUARE = { x: 125, y: 105 };
const BESIDE = { x: 125, y: 115 };

async function stage(Type = RiveComponent, options = {}) {
  const file = await RiveFile.fromBytes(buttonFile());
  onTestFinished(() => file.dispose());
  const game = new FlameGame();
  const behind = Object.assign(game.add(new PositionComponent(PLACE)), { onTapUp: vi.fn() });
  const rive = game.add(new Type({ file, ...PLACE, ...options }));
  const mounted = await mountGame(game);
  const state = (name) => {
    mounted.step(0.1);
    return rive.getInput(name);
  };
  mounted.step(0);
  return { ...mounted, rive, behind, state };
}

test('a press reaches the listener under it, fires its event once, and the subclass hears it too', async () => {
  const heard = [];
  class Own extends RiveComponent {
    onTapDown() {
      heard.push('tap');
    }
    onEvent({ name }) {
      heard.push(name);
    }
  }
  const { tap, pointerDown, pointerUp, state } = await stage(Own);
  tap(BESIDE);
  expect(state('down')).toBe(false);
  pointerDown(ON_SQUARE);
  expect(state('down')).toBe(true);
  pointerUp(ON_SQUARE);
  expect([state('down'), state('down')]).toEqual([false, false]);
  expect(heard).toEqual(['tap', 'tap', 'pressed']);
});

test('hovering enters and leaves a listener, also by leaving the component in one move', async () => {
  const { pointerMove, state } = await stage();
  const seen = [BESIDE, ON_SQUARE, BESIDE, ON_SQUARE, { x: 700, y: 500 }].map((at) => {
    pointerMove(at);
    return state('over');
  });
  expect(seen).toEqual([false, true, false, true, false]);
});

test('a finger that slides stays down until it lifts, and then is gone', async () => {
  const { pointerDown, pointerMove, pointerUp, state } = await stage();
  const finger = { pointerType: 'touch', pointerId: 5 };
  pointerDown(ON_SQUARE, finger);
  pointerMove({ x: 150, y: 80 }, finger);
  expect([state('down'), state('over')]).toEqual([true, true]);
  pointerUp({ x: 150, y: 80 }, finger);
  expect([state('down'), state('over')]).toEqual([false, false]);
});

test('an artboard with no listeners does not block what is behind it', async () => {
  const { tap, behind } = await stage(RiveComponent, { artboard: 'plain' });
  tap(ON_SQUARE);
  expect(behind.onTapUp).toHaveBeenCalledOnce();
});
