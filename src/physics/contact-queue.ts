import type { Body, Contact, Fixture, World } from 'planck';
import type { PositionComponent } from '../components/position-component.js';
import { nodeOf, reportError, reportRejection } from '../components/tree/node-access.js';
import { Vector2 } from '../math/vector2.js';
import type { BodyContact, ContactCallbacks } from './contact-callbacks.js';

type Listener = PositionComponent & ContactCallbacks;
type Deferred = 'beginContact' | 'endContact' | 'postSolve';

interface Call {
  listener: Listener;
  name: Deferred;
  contact: BodyContact;
  impulse: number;
}

/** Holds contact events until a step is over: during one, planck silently ignores changes to its world. */
export class ContactQueue {
  readonly components = new WeakMap<Body, Listener>();
  private readonly calls: Call[] = [];
  private isFlushing = false;

  constructor(world: World) {
    world.on('begin-contact', (contact) => this.hold('beginContact', contact, 0));
    world.on('end-contact', (contact) => this.hold('endContact', contact, 0));
    world.on('pre-solve', (contact) => {
      this.preSolve(contact.getFixtureA().getBody(), contact.getFixtureB().getBody(), contact);
      this.preSolve(contact.getFixtureB().getBody(), contact.getFixtureA().getBody(), contact);
    });
    world.on('post-solve', (contact, impulse) => {
      if (!this.wanting('postSolve', contact.getFixtureA()) && !this.wanting('postSolve', contact.getFixtureB()))
        return;
      const [first = 0, second = 0] = impulse.normalImpulses;
      this.hold('postSolve', contact, first + second);
    });
  }

  /** Runs the callbacks that are waiting, and any that those cause. */
  flush(): void {
    if (this.isFlushing || this.calls.length === 0) return;
    this.isFlushing = true;
    for (const { listener, name, contact, impulse } of this.calls) {
      const body = contact.otherFixture.getBody();
      try {
        reportRejection(listener, listener[name]?.(this.components.get(body) ?? body, contact, impulse), 'update');
      } catch (error) {
        nodeOf(listener).findTree()?.report(error, nodeOf(listener), 'update');
      }
    }
    this.calls.length = 0;
    this.isFlushing = false;
  }

  private hold(name: Deferred, contact: Contact, impulse: number): void {
    for (let side = 0; side < 2; side++) {
      const listener = this.wanting(name, side ? contact.getFixtureB() : contact.getFixtureA());
      if (listener) this.calls.push({ listener, name, contact: copyOf(contact, side, name), impulse });
    }
  }

  private wanting(name: Deferred, fixture: Fixture): Listener | undefined {
    const listener = this.components.get(fixture.getBody());
    return listener?.[name] && listener;
  }

  private preSolve(body: Body, other: Body, contact: Contact): void {
    const listener = this.components.get(body);
    try {
      if (!listener?.preSolve) return;
      reportRejection(listener, listener.preSolve(this.components.get(other) ?? other, contact), 'update');
    } catch (error) {
      // An exception that unwound through planck would leave its world locked for good.
      reportError(listener as Listener, error, 'update');
    }
  }
}

function copyOf(contact: Contact, side: number, name: Deferred): BodyContact {
  const fixture = side ? contact.getFixtureB() : contact.getFixtureA();
  const otherFixture = side ? contact.getFixtureA() : contact.getFixtureB();
  const manifold = name === 'endContact' ? undefined : contact.getWorldManifold(null);
  if (!manifold) return { fixture, otherFixture, normal: new Vector2(), points: [], approachSpeed: 0 };
  const normal = Vector2.from(manifold.normal).scale(side ? -1 : 1);
  const points = manifold.points.slice(0, manifold.pointCount).map(Vector2.from);
  const speedOf = (of: Fixture) => normal.dot(of.getBody().getLinearVelocityFromWorldPoint(points[0]));
  return { fixture, otherFixture, normal, points, approachSpeed: speedOf(fixture) - speedOf(otherFixture) };
}
