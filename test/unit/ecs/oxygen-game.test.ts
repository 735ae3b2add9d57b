import { Anchor, ComputedParticle } from 'flamelet';
import {
  AngleComponent,
  BaseSystem,
  HasNot,
  OxygenGame,
  ParticleComponent,
  ParticleSystem,
  PositionComponent,
  RenderSystem,
  SpriteComponent,
} from 'flamelet/ecs';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';

test.each([true, false])('systems update and draw once a frame, with super calls: %s', async (callsSuper) => {
  const log = [];
  class Logger extends RenderSystem {
    init = () => log.push(`init ${this.game.score}`);
    update = (dt) => log.push(`update ${dt}`);
    render = () => log.push('render');
  }
  class MyGame extends OxygenGame {
    async init() {
      this.world.registerSystem(new Logger());
      this.score = await 7;
    }
    update(dt) {
      if (callsSuper) super.update(dt);
    }
    render(canvas) {
      if (callsSuper) super.render(canvas);
    }
  }
  (await mountGame(new MyGame())).step(1);
  expect(log).toEqual(['init 7', 'update 0', 'update 1', 'render']);
});

test('a base system’s canvas is placed, turned, and flipped about the centre', async () => {
  const transforms = [];
  class Probe extends BaseSystem {
    filters = [HasNot(SpriteComponent)];
    renderEntity(canvas) {
      transforms.push(canvas.getTransform().map((value) => Math.round(value) + 0));
      canvas.save();
      canvas.translate(1000, 0);
    }
  }
  const { game, step } = await mountGame(new OxygenGame());
  game.world.registerSystem(new Probe());
  const box = { position: { x: 100, y: 50 }, size: { x: 20, y: 10 } };
  game.createEntity({ ...box, anchor: Anchor.center, angle: Math.PI / 2 });
  game.createEntity({ ...box, flipH: true });
  game.createEntity({ ...box, flipV: true, anchor: Anchor.bottomRight }).remove(AngleComponent);
  game.createEntity(box).add(SpriteComponent);
  game.world.createEntity().add(PositionComponent);
  step(0);
  expect(transforms).toEqual([
    [0, 1, -1, 0, 105, 40],
    [-1, 0, 0, 1, 120, 50],
    [1, 0, 0, -1, 80, 50],
  ]);
});

test('the particle system plays particles, and leaves their entities', async () => {
  const { game, step } = await mountGame(new OxygenGame());
  const seen = [];
  const particle = new ComputedParticle({
    lifespan: 1,
    renderer: (canvas, { progress }) => seen.push([canvas.getTransform()[4], progress]),
  });
  game.world.registerSystem(new ParticleSystem());
  const entity = game.createEntity({ position: { x: 9, y: 0 } }).add(ParticleComponent, particle);
  for (let i = 0; i < 3; i++) step(0.5);
  expect([seen, entity.alive]).toEqual([[[9, 0.5]], true]);
});

test('an exception in a system reaches onError once, and later systems still draw', async () => {
  const { game, step } = await mountGame(new OxygenGame());
  const fail = () => {
    throw new Error('oops');
  };
  const render = vi.fn();
  game.onError = vi.fn();
  for (const methods of [{ update: fail, render: fail }, { render }]) {
    game.world.registerSystem(Object.assign(new (class extends RenderSystem {})(), methods));
  }
  step(1);
  expect(game.onError.mock.calls.map(([, { phase }]) => phase)).toEqual(['update', 'render']);
  expect(render).toHaveBeenCalledOnce();
  expect(() => game.createEntity({ position: 5 })).toThrow(/position .* 5/);
  expect(() => game.createEntity().add(SpriteComponent, Promise.resolve())).toThrow(/await missing/);
});
