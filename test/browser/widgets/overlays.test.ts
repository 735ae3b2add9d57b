import { Game, GameWidget } from 'flamelet';
import { expect, test } from 'vitest';
import { box, show } from '../../support/stage.js';

function square(id) {
  const element = Object.assign(document.createElement('div'), { id });
  element.style.cssText = 'width:100%;height:100%';
  return element;
}
const squares = (...ids) => Object.fromEntries(ids.map((id) => [id, () => square(id)]));

/** The overlays at the middle of the game, from the top down. */
function stackOf({ canvas }) {
  const { x, y } = canvas.getBoundingClientRect();
  return document
    .elementsFromPoint(x + 32, y + 32)
    .map(({ id }) => id)
    .filter(Boolean);
}

test('overlays stack by priority, then in declared order', async () => {
  const widget = await show(new Game(), { overlayBuilderMap: squares('a', 'b', 'c', 'd') });
  const { overlays } = widget.game;
  overlays.add('a', { priority: 1 });
  overlays.addAll(['d', 'b', 'c']);
  expect(stackOf(widget)).toEqual(['a', 'd', 'c', 'b']);
  expect(overlays.activeOverlays).toEqual(['b', 'c', 'd', 'a']);
  expect([overlays.add('b'), overlays.remove('b'), overlays.remove('b'), overlays.toggle('c')]).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect([overlays.setActive('d', { active: true }), overlays.setActive('d', { active: false })]).toEqual([
    false,
    true,
  ]);
  expect(stackOf(widget)).toEqual(['a']);
});

test('an unknown name throws with the known ones, and changes nothing', async () => {
  const { game } = await show(new Game(), { overlayBuilderMap: squares('Pause') });
  expect(() => game.overlays.addAll(['Pause', 'Paws'])).toThrow(/Pause.*"Paws"/);
  expect(() => new Game().overlays.add('Pause')).toThrow(/overlayBuilderMap.*"Pause"/);
  expect(game.overlays.activeOverlays).toEqual([]);
});

test('each build is cleaned up once, on removal or with the widget, and a new widget shows it again', async () => {
  const log = [];
  const game = new Game();
  game.onLoad = () => void game.overlays.add('hud');
  const hud = (given) => ({ element: square(`hud${log.push(given === game)}`), dispose: () => log.push('gone') });
  const first = await show(game, { overlayBuilderMap: { hud } });
  game.overlays.remove('hud');
  game.overlays.add('hud');
  first.dispose();
  expect(log).toEqual([true, 'gone', true, 'gone']);
  expect(stackOf(await show(game, { overlayBuilderMap: { hud } }))).toEqual(['hud5']);
});

test('builders may add and remove overlays, and one that fails reaches onError once', async () => {
  const errors = [];
  let cleanUps = 0;
  const game = Object.assign(new Game(), { onError: (error) => errors.push(error.message) });
  const redirect = ({ overlays }) => {
    overlays.remove('redirect');
    overlays.add('a');
    return { element: square('redirect'), dispose: () => cleanUps++ };
  };
  const widget = await show(game, { overlayBuilderMap: { redirect, bad: () => '<b>text</b>', ...squares('a') } });
  game.overlays.addAll(['bad', 'redirect']);
  expect([stackOf(widget), cleanUps]).toEqual([['a'], 1]);
  expect(errors).toEqual([expect.stringMatching(/"bad" must be an element/)]);
});

test('a bad overlay option throws from the constructor and leaves nothing on the page', () => {
  const parent = box(10, 10);
  expect(() => new GameWidget({ game: new Game(), parent, overlayBuilderMap: { a: 3 } })).toThrow(/"a".*3/);
  expect(parent.children).toHaveLength(0);
});
