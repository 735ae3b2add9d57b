import { Anchor, KinematicBody, SpriteAnimationComponent, Vector2 } from 'flamelet';
import type { TiledObject } from 'flamelet/maps';
import type { Art } from './art.js';
import { Enemy } from './enemy.js';

const SPEED = 26;
/** How far it strays from where the map put it. */
const RANGE = 44;

/** Walks to and fro, and turns at a wall or a drop. */
export class Beetle extends Enemy {
  private readonly body = this.add(new KinematicBody({ gravity: 900, collisionType: 'passive' }));
  private readonly velocity = new Vector2();
  private readonly homeX = this.x;

  constructor(art: Art, { position }: TiledObject) {
    super({ position, size: { x: 12, y: 9 }, anchor: Anchor.bottomCenter, scale: { x: -1, y: 1 } });
    this.add(
      new SpriteAnimationComponent({ animation: art.beetle, position: { x: 6, y: 9 }, anchor: Anchor.bottomCenter }),
    );
  }

  override update(dt: number): void {
    const direction = this.scale.x;
    const ground = this.game.level.tiles.tileLayer('Ground');
    const ahead = ground.worldToCell({ x: this.x + 7 * direction, y: this.y + 8 });
    const isAtDrop = this.body.isOnFloor && !ground.getTile(ahead.x, ahead.y);
    if (this.body.isOnWall || isAtDrop || (this.x - this.homeX) * direction > RANGE) this.flipHorizontally();
    this.velocity.x = SPEED * this.scale.x;
    this.body.moveAndSlide(this.velocity, dt);
  }
}
