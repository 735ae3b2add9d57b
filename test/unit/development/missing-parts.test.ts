import {
  CircleComponent,
  Component,
  GameImage,
  PositionComponent,
  SizeEffect,
  Sprite,
  SpriteAnimationComponent,
  SpriteComponent,
  SpriteGroupComponent,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { sharedImages } from '../../../src/assets/shared-images.js';
import { watch } from './watch.js';

const size = new Vector2(10, 10);
const image = () => new GameImage({ name: 'dot', width: 1, height: 1, pixels: new Uint8Array(4) });
class Button extends PositionComponent {
  onTapDown() {}
}

test('a pointer handler with no size to take it is reported once', async () => {
  class Loose extends Component {
    onDragStart() {}
  }
  const late = new PositionComponent({ size: new Vector2(10, 0) });
  const { run } = await watch([new Button(), new Button(), new Loose(), late]);
  late.onHoverEnter = () => {};
  expect(run(5)).toEqual([
    expect.stringMatching(/World > Button: onTapDown is never called, because it has no size. Give it a size/),
    expect.stringMatching(/Loose: onDragStart .* Extend PositionComponent/),
    expect.stringMatching(/PositionComponent: onHoverEnter /),
  ]);
});

test('a size that comes a little later, a shape of its own, a key handler and a hidden button are fine', async () => {
  class Anywhere extends Button {
    containsLocalPoint() {
      return true;
    }
  }
  const [late, shrinks, removed] = [new Button(), new Button({ size }), new Button()];
  const { run } = await watch([
    late,
    shrinks,
    removed,
    new Anywhere(),
    new Button({ children: [SizeEffect.to(size, { duration: 1, startDelay: 3 })] }),
    new Component({ isVisible: false, children: [new Button()] }),
    Object.assign(new Component(), { onKeyDown() {} }),
    Object.assign(new CircleComponent({ radius: 4 }), { onTapDown() {} }),
  ]);
  run(0.5);
  late.size = size;
  shrinks.size = Vector2.zero();
  removed.removeFromParent();
  expect(run(5)).toEqual([]);
});

test('a sprite component that never gets a sprite is reported, and not also for its size', async () => {
  class Hero extends SpriteComponent {
    onTapDown() {}
  }
  const group = new SpriteGroupComponent({ sprites: { idle: new Sprite(image()) } });
  const { run } = await watch([new Hero(), new Hero(), new SpriteAnimationComponent(), group]);
  expect(run(5)).toEqual([
    expect.stringMatching(/World > Hero: It has no sprite.* Set its sprite,/),
    expect.stringContaining('Set its animation,'),
    expect.stringContaining('Set its sprites and current,'),
  ]);
});

test.each([
  ['the game’s cache', (game) => game.images],
  ['the shared cache', sharedImages],
])(
  'a sprite that arrives after an await, however slowly %s loads it, or is taken away, is fine',
  async (_, cacheOf) => {
    class Loads extends SpriteComponent {
      async onLoad() {
        await undefined;
        this.sprite = new Sprite(image());
      }
    }
    const [slow, emptied] = [new SpriteComponent(), new SpriteComponent({ sprite: new Sprite(image()) })];
    const { run, game } = await watch([new Loads(), slow, emptied, new SpriteComponent({ isVisible: false })]);
    await game.ready();
    let arrive = null;
    const loading = cacheOf(game)._obtain('slow', () => new Promise((resolve) => (arrive = resolve)));
    emptied.sprite = null;
    run(10);
    arrive(image());
    slow.sprite = new Sprite(await loading);
    expect(run(5)).toEqual([]);
  },
);

test('in a large game a tick looks at a few components, and still reaches every one', async () => {
  let looks = 0;
  const crowd = Array.from({ length: 5000 }, () => new PositionComponent({ size }));
  for (const { _node: node } of crowd) {
    // Listing a component's fields is what a look does.
    node.owner = new Proxy(node.owner, { ownKeys: (target) => ++looks && Reflect.ownKeys(target) });
  }
  const { run, step } = await watch([...crowd, new Component({ children: [new Button()] })]);
  looks = 0;
  step(0.1);
  expect(looks).toBeGreaterThan(0);
  expect(looks).toBeLessThanOrEqual(64);
  expect(run(10)).toEqual([expect.stringContaining('World > Component > Button')]);
});
