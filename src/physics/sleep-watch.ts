import type { Body, World } from 'planck';

/**
 * Wakes the bodies whose surroundings game code has changed. planck never looks at a sleeping body again unless a
 * moving one meets it, so it would hang in the air when its ledge is moved, turned or made a sensor.
 */
export class SleepWatch {
  /** Where each body was after the last step. */
  private readonly places = new WeakMap<Body, { x: number; y: number; angle: number }>();
  private readonly moved: Body[] = [];

  constructor(private readonly world: World) {}

  notePlaces(): void {
    for (let body = this.world.getBodyList(); body; body = body.getNext()) {
      let place = this.places.get(body);
      if (!place) {
        place = { x: 0.5, y: 0.5, angle: 0.5 };
        this.places.set(body, place);
      }
      place.x = body.getPosition().x;
      place.y = body.getPosition().y;
      place.angle = body.getAngle();
    }
  }

  wakeDisturbed(): void {
    const { world, moved } = this;
    for (let body = world.getBodyList(); body; body = body.getNext()) {
      const place = this.places.get(body);
      const { x, y } = body.getPosition();
      if (place && (place.x !== x || place.y !== y || place.angle !== body.getAngle())) moved.push(body);
    }
    // So that a body has its contacts both where it was and where it is now.
    if (moved.length > 0) (world as unknown as { findNewContacts(): void }).findNewContacts();
    for (const body of moved) wakeAround(body);
    moved.length = 0;
    for (let contact = world.getContactList(); contact; contact = contact.getNext()) {
      const a = contact.getFixtureA();
      const b = contact.getFixtureB();
      // Only a contact that was solid when it was last looked at has points.
      if (contact.getManifold().pointCount === 0 || !(a.isSensor() || b.isSensor())) continue;
      a.getBody().setAwake(true);
      b.getBody().setAwake(true);
    }
  }
}

function wakeAround(body: Body): void {
  body.setAwake(true);
  for (let edge = body.getContactList(); edge; edge = edge.next ?? null) edge.other?.setAwake(true);
  for (let edge = body.getJointList(); edge; edge = edge.next) edge.other?.setAwake(true);
}
