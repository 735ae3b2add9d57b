import { type Body, type BodyDef, type Joint, World as PhysicsWorld } from 'planck';
import { World } from '../camera/world.js';
import type { ComponentOptions } from '../components/component.js';
import type { GameRoot } from '../components/game-root.js';
import { setRole } from '../components/tree/node-access.js';
import { IS_WORLD, MOUNTED, TICKS, type TreeNode } from '../components/tree/tree-node.js';
import { reportOrThrow } from '../components/walks/update-walk.js';
import { checkFinite, checkInteger, checkPositive } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import type { BodyLink } from './body-link.js';
import { ContactQueue } from './contact-queue.js';
import { FrameForces } from './frame-forces.js';
import { SleepWatch } from './sleep-watch.js';

/** The time that would need more steps than this in one tick is dropped. */
const MAX_STEPS = 1000;

/** The settings of a {@link Forge2DWorld}. */
export interface Forge2DWorldOptions extends ComponentOptions {
  /** In metres a second squared. Default (0, 10), which is down. */
  gravity?: Point;
  /** The length of a physics step in seconds, whatever the frame rate. Default 1/60. */
  stepTime?: number;
  /** The solver's passes in each step. More make stacks and chains stiffer, and cost time. Default 12. */
  iterations?: number;
}

/** A world with Box2D physics, in metres. It steps before its `update` and its children's. */
export class Forge2DWorld<G extends GameRoot = GameRoot> extends World<G> {
  /** planck's world, for ray casts, queries and all else. Do not step it yourself. */
  readonly physicsWorld = new PhysicsWorld();
  /** See {@link Forge2DWorldOptions.stepTime}. */
  readonly stepTime: number;
  /** See {@link Forge2DWorldOptions.iterations}. */
  readonly iterations: number;
  /** @internal Parents before their children. */
  readonly _links = new Set<BodyLink>();
  /** @internal */
  readonly _contacts = new ContactQueue(this.physicsWorld);
  readonly #forces = new FrameForces(this.physicsWorld);
  readonly #sleepers = new SleepWatch(this.physicsWorld);
  /** The part of a step that the bodies are ahead of the game. Running ahead lets the picture blend with no lag. */
  #ahead = 0;

  constructor(options: Forge2DWorldOptions = {}) {
    super(options);
    setRole(this, TICKS);
    this.gravity = options.gravity ?? { x: 0, y: 10 };
    this.stepTime = checkPositive('stepTime', options.stepTime ?? 1 / 60);
    // With planck's own 8 and 3, a slightly uneven stack of ten boxes sways until it falls.
    this.iterations = checkInteger('iterations', options.iterations ?? 12, 1, 1000);
  }

  /** Reading gives a copy. Assigning wakes every body. */
  get gravity(): Readonly<Vector2> {
    return Vector2.from(this.physicsWorld.getGravity());
  }
  set gravity(value: Point) {
    const x = checkFinite('gravity.x', checkPoint('gravity', value).x);
    this.physicsWorld.setGravity({ x, y: checkFinite('gravity.y', value.y) });
    for (let body = this.physicsWorld.getBodyList(); body; body = body.getNext()) body.setAwake(true);
  }

  /** A new body, which is static unless its `type` says otherwise. */
  createBody(definition: BodyDef = {}): Body {
    const { x, y } = definition.position ?? { x: 0, y: 0 };
    checkFinite('A body’s x', x);
    checkFinite('A body’s y', y);
    return this.#unlocked('createBody').createBody(definition);
  }

  /** For a body with no component. That of a `BodyComponent` goes when the component is removed. */
  destroyBody(body: Body): void {
    this.#unlocked('destroyBody').destroyBody(body);
  }

  /** Adds one of planck's joints, and returns it. It goes when either of its bodies does. */
  createJoint<J extends Joint>(joint: J): J {
    this.#unlocked('createJoint').createJoint(joint);
    return joint;
  }

  /** Does nothing if the joint has already gone. */
  destroyJoint(joint: Joint): void {
    let edge = joint.getBodyA().getJointList();
    while (edge && edge.joint !== joint) edge = edge.next;
    if (edge) this.#unlocked('destroyJoint').destroyJoint(joint);
  }

  /** @internal */
  override _tick(dt: number): void {
    const due = dt / this.stepTime - this.#ahead;
    const steps = Math.max(0, Math.ceil(due - 1e-6));
    this.#ahead = steps - due;
    this.#forces.collect(dt);
    this._links.forEach(this.#prepare);
    for (let left = Math.min(steps, MAX_STEPS); left > 0; left--) {
      this.#forces.spend(left, this.stepTime);
      this.#sleepers.wakeDisturbed();
      this.physicsWorld.step(this.stepTime, this.iterations, this.iterations);
      this.#sleepers.notePlaces();
      this._links.forEach(noteStep);
      this._contacts.flush();
      this._links.forEach(this.#prepare);
    }
    this._contacts.flush();
    this._links.forEach(this.#show);
  }

  /** Bodies are destroyed here and not at removal, so that one that only moves in the tree keeps its joints. */
  readonly #prepare = (link: BodyLink): void => {
    if (link.node.flags & MOUNTED) {
      try {
        link.noticeJumps();
      } catch (error) {
        reportOrThrow(error, link.node, 'update');
      }
    } else if (worldOf(link.node) !== this) this._destroy(link);
  };

  readonly #show = (link: BodyLink): void => {
    if (link.node.flags & MOUNTED) link.show(this.#ahead);
  };

  /** @internal */
  _destroy(link: BodyLink): void {
    link.isDestroyed = true;
    this._links.delete(link);
    this.destroyBody(link.body);
  }

  #unlocked(method: string): PhysicsWorld {
    if (!this.physicsWorld.isLocked()) return this.physicsWorld;
    throw new Error(
      `${method} cannot run inside a physics step. Call it from beginContact or postSolve, not preSolve.`,
    );
  }
}

/** The nearest world above a node, if that has physics. */
export function worldOf(node: TreeNode): Forge2DWorld | undefined {
  let at = node.parent;
  while (at && !(at.flags & IS_WORLD)) at = at.parent;
  return at?.owner instanceof Forge2DWorld ? at.owner : undefined;
}

function noteStep(link: BodyLink): void {
  link.noteStep();
}
