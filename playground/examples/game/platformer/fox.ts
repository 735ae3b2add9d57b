import { Anchor, KinematicBody, type Point, PointLight, PositionComponent, ShadowCaster, Vector2 } from 'flamelet';
import type { Art } from './art.js';
import { FoxSprite } from './fox-sprite.js';
import type { FoxfireGame } from './foxfire-game.js';

// In pixels and seconds. A full jump is a little over three cells high, and nearly five long.
const RUN_SPEED = 120;
const ACCELERATION = { floor: 1300, air: 900 };
const JUMP_SPEED = 315;
const FALL_SPEED = 330;
/** Letting go of the jump pulls the fox down sooner, which is what makes a short hop. */
const GRAVITY = { rising: 900, released: 2400, falling: 1250 };
/** A jump still counts this long after running off a ledge. */
const COYOTE_TIME = 0.1;
/** A jump that is pressed this long before a landing happens on it. */
const JUMP_BUFFER = 0.12;

/** The player. Its position is between its feet. */
export class Fox extends PositionComponent<FoxfireGame> {
  readonly velocity = new Vector2();
  readonly body = this.add(
    new KinematicBody({
      collisionType: 'active',
      cornerCorrection: 5,
      floorSnapLength: 3,
      platformOnLeave: 'addUpwardVelocity',
    }),
  );
  isAlive = true;
  private readonly sprite: FoxSprite;
  /** For the other lights. Its own is inside it, and is not stopped. */
  private readonly shadow = this.add(new ShadowCaster());
  private coyoteLeft = 0;
  private bufferLeft = 0;
  /** False after a bounce, which goes to its full height whatever is held. */
  private isJumping = false;

  /** `glow` is the strength of the light that it carries. */
  constructor(art: Art, position: Point, glow: number) {
    super({ position, size: { x: 10, y: 15 }, anchor: Anchor.bottomCenter, priority: 1 });
    this.sprite = this.add(new FoxSprite(art, this));
    this.add(
      new PointLight({
        position: { x: 5, y: 5 },
        radius: 130,
        color: '#ffc078',
        intensity: glow,
        castsShadows: true,
        softness: 3,
      }),
    );
  }

  override update(dt: number): void {
    if (!this.isAlive) return;
    const { body, velocity } = this;
    const { actions, isWon, tiles } = this.game.level;
    // A thumb that rests on a stick is not a push, and half way is full speed.
    const tilt = actions.axis('left', 'right');
    this.run(isWon || Math.abs(tilt) < 0.15 ? 0 : clamp(2 * tilt, 1), dt);
    if (!isWon) this.jump(dt);
    if (actions.value('drop') > 0.85 && body.floor === tiles.tileLayer('Shelves')) body.dropThrough();

    const isCutShort = this.isJumping && !actions.isPressed('jump');
    body.gravity = velocity.y >= 0 ? GRAVITY.falling : isCutShort ? GRAVITY.released : GRAVITY.rising;
    velocity.y = Math.min(velocity.y, FALL_SPEED);
    const isLandingHard = velocity.y > 150;
    body.moveAndSlide(velocity, dt);
    this.x = Math.max(6, Math.min(tiles.width - 6, this.x));
    if (body.isOnFloor && isLandingHard) this.land();

    const thorns = tiles.tileLayer('Thorns');
    if (body.floor === thorns || body.wall === thorns || body.isCrushed || this.y > tiles.height) this.lose();
  }

  /** Throws it upwards, as a mushroom or a squashed enemy does. */
  bounce(speed: number): void {
    this.velocity.y = -speed;
    this.isJumping = false;
    this.coyoteLeft = 0;
    this.sprite.stretch(0.3);
  }

  lose(): void {
    const { level, sounds } = this.game;
    if (!this.isAlive || level.isWon) return;
    this.isAlive = this.sprite.isVisible = this.shadow.isVisible = false;
    this.body.collisionType = 'inactive';
    level.sparks.emit(40, this.center);
    sounds.play('hurt');
    level.onFoxLost();
  }

  appearAt(position: Point): void {
    this.position = position;
    this.velocity.setZero();
    this.coyoteLeft = this.bufferLeft = 0;
    this.isAlive = this.sprite.isVisible = this.shadow.isVisible = true;
    this.body.collisionType = 'active';
    this.sprite.stretch(0.6);
    this.game.level.sparks.emit(12, this.center);
  }

  private run(direction: number, dt: number): void {
    const acceleration = this.body.isOnFloor ? ACCELERATION.floor : ACCELERATION.air;
    this.velocity.x += clamp(direction * RUN_SPEED - this.velocity.x, acceleration * dt);
    if (direction !== 0) this.sprite.facing = Math.sign(direction);
  }

  private jump(dt: number): void {
    const { level, sounds } = this.game;
    this.coyoteLeft = this.body.isOnFloor && this.velocity.y >= 0 ? COYOTE_TIME : this.coyoteLeft - dt;
    this.bufferLeft = level.actions.justPressed('jump') ? JUMP_BUFFER : this.bufferLeft - dt;
    if (this.coyoteLeft <= 0 || this.bufferLeft <= 0) return;
    this.bounce(JUMP_SPEED);
    this.isJumping = true;
    this.bufferLeft = 0;
    level.dust.emit(5, this.position);
    sounds.play('jump');
  }

  private land(): void {
    this.sprite.stretch(-0.3);
    this.game.level.dust.emit(8, this.position);
    this.game.sounds.play('land');
  }
}

const clamp = (value: number, limit: number) => Math.max(-limit, Math.min(limit, value));
