import type { Body, World } from 'planck';

/** What `applyForce` and `applyTorque` add to. planck has no public way to read these. */
interface Accumulator {
  m_force: { x: number; y: number };
  m_torque: number;
}

/**
 * Makes a force that is applied in every `update` equally strong at any frame rate. Left alone, planck would add
 * up the forces of several ticks for one step, and give none to the second step of a long tick.
 */
export class FrameForces {
  /** Force times time, not yet spent. */
  private readonly impulses = new WeakMap<Body, { x: number; y: number; turn: number }>();

  constructor(private readonly world: World) {}

  /** Takes the forces that were applied since the last tick, as acting for `dt`. */
  collect(dt: number): void {
    for (let body = this.world.getBodyList(); body; body = body.getNext()) {
      const applied = body as unknown as Accumulator;
      const force = applied.m_force;
      if (force.x === 0 && force.y === 0 && applied.m_torque === 0) continue;
      const impulse = this.impulses.get(body) ?? { x: 0, y: 0, turn: 0 };
      this.impulses.set(body, impulse);
      impulse.x += force.x * dt;
      impulse.y += force.y * dt;
      impulse.turn += applied.m_torque * dt;
      force.x = force.y = applied.m_torque = 0;
    }
  }

  /** Applies the next step's share of them, when `steps` steps of `stepTime` remain in this tick. */
  spend(steps: number, stepTime: number): void {
    for (let body = this.world.getBodyList(); body; body = body.getNext()) {
      const impulse = this.impulses.get(body);
      if (!impulse) continue;
      const applied = body as unknown as Accumulator;
      applied.m_force.x += impulse.x / steps / stepTime;
      applied.m_force.y += impulse.y / steps / stepTime;
      applied.m_torque += impulse.turn / steps / stepTime;
      impulse.x -= impulse.x / steps;
      impulse.y -= impulse.y / steps;
      impulse.turn -= impulse.turn / steps;
    }
  }
}
