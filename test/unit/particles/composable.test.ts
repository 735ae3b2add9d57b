import {
  CircleParticle,
  ComponentParticle,
  ComputedParticle,
  Curves,
  Game,
  Particle,
  ParticleSystemComponent,
  PositionComponent,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';

/** The transform that a wrapped particle with a life of 2 s is drawn under, after the steps. */
async function transformOf(wrap, steps = [1]) {
  let matrix = [];
  const probe = new ComputedParticle({ lifespan: 2, renderer: (canvas) => (matrix = canvas.getTransform()) });
  const { step } = await mountGame(new Game({ children: [new ParticleSystemComponent({ particle: wrap(probe) })] }));
  for (const dt of steps) step(dt);
  return matrix.map((value) => Math.round(value * 1e6) / 1e6 + 0);
}

test('wrappers move, turn and scale, innermost first', async () => {
  expect(await transformOf((p) => p.moving({ to: { x: 40, y: 0 }, curve: Curves.easeInQuad }))).toEqual([
    1, 0, 0, 1, 10, 0,
  ]);
  expect(await transformOf((p) => p.translated({ x: 4, y: 0 }).rotating())).toEqual([0, 1, -1, 0, 0, 4]);
  expect(await transformOf((p) => p.scaling().scaled(6).rotated(Math.PI))).toEqual([-3, 0, 0, -3, 0, 0]);
});

test('acceleration does not depend on the frame rate', async () => {
  const wrap = (p) => p.accelerated({ acceleration: { x: 0, y: 10 }, speed: { x: 3, y: 0 } });
  expect(await transformOf(wrap)).toEqual([1, 0, 0, 1, 3, 5]);
  expect(await transformOf(wrap, Array(10).fill(0.1))).toEqual([1, 0, 0, 1, 3, 5]);
});

test('a composition imposes its lifespan, or else lasts as long as its longest child', () => {
  const generator = (i) => new CircleParticle({ lifespan: i + 1 }).scaling();
  expect(Particle.generate({ generator }).lifespan).toBe(10);
  expect(Particle.generate({ generator, count: 2, lifespan: 7 }).children.map(({ child }) => child.lifespan)).toEqual([
    7, 7,
  ]);
  expect(new CircleParticle().lifespan).toBe(0.5);
  expect(() => new CircleParticle({ lifespan: -1 })).toThrow(/lifespan .* -1/);
  expect(() => Particle.generate({ generator: () => 3 })).toThrow(/a Particle, but is 3/);
});

test('the component removes itself when its particle expires', async () => {
  const component = Object.assign(new PositionComponent(), { update: vi.fn(), render: vi.fn() });
  const system = new ParticleSystemComponent({ particle: new ComponentParticle({ component }) });
  const { step } = await mountGame(new Game({ children: [system] }));
  for (let i = 0; i < 4; i++) step(0.1);
  expect(system.isRemoving).toBe(false);
  step(0.1);
  expect(system.isRemoving).toBe(true);
  expect(component.update).toHaveBeenLastCalledWith(0.1);
  expect(component.render).toHaveBeenCalledTimes(4);
});
