import { deepStrictEqual } from 'node:assert';
import { CircleComponent, Component, ComponentKey, Game, PositionComponent, SpriteComponent } from 'flamelet';
import { expect, test } from 'vitest';
import { at, run } from '../../support/pointing.js';

const YIELDING = ['key', 'cursor', 'isMounting', 'isDragged', 'isLongPressing', 'isHovered', 'notifyListeners'];

test('children are found by class, in an array that is kept until they change', async () => {
  const [plain, box, disc] = [new Component(), new PositionComponent(), new CircleComponent()];
  const { game, step } = await run(new Game({ children: [plain, box, disc] }));
  deepStrictEqual(game.children, [plain, box, disc]);
  expect(game.children).toStrictEqual([plain, box, disc]);
  expect(game.children.query(PositionComponent)).toEqual([box, disc]);
  expect(game.queryChildren(PositionComponent)).toBe(game.children.query(PositionComponent));
  box.priority = 1;
  step(0);
  expect(game.queryChildren(PositionComponent).indexOf(box)).toBe(1);
  expect(plain.children.query(Component)).toEqual([]);
  expect(() => game.children.query('Enemy')).toThrow(/must be a class, but is "Enemy"/);
});

test('key gives back the option, and isMounting is true in onMount alone', async () => {
  const key = ComponentKey.unique();
  const child = new Component({ key });
  const seen = [child.isMounting];
  child.onLoad = child.onMount = () => void seen.push(child.isMounting);
  const { game } = await run(new Game({ children: [child] }));
  expect([...seen, child.isMounting]).toEqual([false, false, true, false]);
  expect([child.key, new Component({ key: 'hero' }).key, game.key]).toEqual([key, 'hero', undefined]);
  expect(game.findByKey(child.key)).toBe(child);
});

test.each(YIELDING)('a subclass’s own %s stays its own, as a field or assigned', async (name) => {
  class Field extends PositionComponent {
    [name] = 7;
  }
  class Assigned extends PositionComponent {
    constructor(options) {
      super(options);
      this[name] = 7;
    }
    onDragStart() {}
  }
  const children = [Field, Field, Assigned, Assigned].map((Type) => new Type({ size: at(50, 50) }));
  const mounted = await run(new Game({ children }));
  mounted.pointerDown(at(5, 5));
  mounted.pointerMove(at(20, 5));
  mounted.step(0);
  expect([...children.map((child) => child[name]), mounted.cursor]).toEqual([7, 7, 7, 7, '']);
});

test('those members take no room in a sprite', () => {
  const sprite = new SpriteComponent();
  expect([YIELDING.filter((name) => Object.hasOwn(sprite, name)), sprite._node.extras]).toEqual([[], null]);
});
