import {
  Anchor,
  Curves,
  MoveEffect,
  OpacityEffect,
  Paint,
  type Point,
  PointLight,
  PositionComponent,
  RectangleHitbox,
  ScaleEffect,
  SpriteAnimationComponent,
  SpriteAnimationGroupComponent,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import type { TiledObject } from 'flamelet/maps';
import type { Art } from './art.js';
import type { Fox } from './fox.js';
import type { FoxfireGame } from './foxfire-game.js';

const GLOWING = new Paint({ isLit: false });

/** Something that stands at a point of the map, which is the (0, 0) of its children. */
class Thing extends PositionComponent<FoxfireGame> {
  constructor({ position }: TiledObject) {
    super({ position });
  }

  /** Only the fox's hitbox is active, so nothing else sets off a passive one. */
  protected senseWithin(size: Point, anchor = Anchor.bottomCenter): void {
    this.add(new RectangleHitbox({ size, anchor, collisionType: 'passive' }));
  }

  /** A light that flares up, and then wavers. */
  protected kindle(y: number, radius: number): void {
    const light = this.add(
      new PointLight({
        position: { x: 0, y },
        radius,
        color: '#ffa850',
        intensity: 0.7,
        castsShadows: true,
        softness: 3,
        scale: Vector2.all(0.2),
      }),
    );
    light.add(ScaleEffect.to(Vector2.all(1), { duration: 0.4, curve: Curves.easeOut }));
    light.add(OpacityEffect.to(0.85, { duration: 0.17, alternate: true, infinite: true }));
    this.game.level.sparks.emit(radius / 4, { x: this.x, y: this.y + y });
  }
}

export class Ember extends Thing {
  constructor(art: Art, object: TiledObject) {
    super(object);
    const flame = this.add(
      new SpriteAnimationComponent({ animation: art.ember, anchor: Anchor.center, paint: GLOWING }),
    );
    const startDelay = (this.x % 160) / 160;
    flame.add(
      MoveEffect.by(
        { x: 0, y: -3 },
        { duration: 0.8, curve: Curves.easeInOut, startDelay, alternate: true, infinite: true },
      ),
    );
    this.add(new PointLight({ radius: 30, color: '#ff9c40', intensity: 0.6 }));
    this.senseWithin(Vector2.all(14), Anchor.center);
  }

  onCollisionStart(): void {
    const { level, sounds } = this.game;
    level.sparks.emit(10, this.position);
    sounds.play('ember', 1 + (level.embers++ % 4) / 8);
    this.removeFromParent();
  }
}

/** A checkpoint. Its hitbox is tall, so that no jump misses it. */
export class Lantern extends Thing {
  private readonly flame: SpriteAnimationComponent;

  constructor(art: Art, object: TiledObject) {
    super(object);
    this.add(new SpriteComponent({ sprite: art.lantern, anchor: Anchor.bottomCenter }));
    this.flame = this.add(
      new SpriteAnimationComponent({ animation: art.flame, anchor: Anchor.bottomCenter, paint: GLOWING }),
    );
    this.flame.isVisible = false;
    this.senseWithin({ x: 14, y: 80 });
  }

  onCollisionStart(): void {
    this.game.level.checkpoint.setFrom(this.position);
    if (this.flame.isVisible) return;
    this.flame.isVisible = true;
    this.kindle(-14, 100);
    this.game.sounds.play('lantern');
  }
}

export class Mushroom extends Thing {
  private readonly cap;

  constructor(art: Art, object: TiledObject) {
    super(object);
    this.cap = this.add(
      new SpriteAnimationGroupComponent({ animations: art.mushroom, current: 'rest', anchor: Anchor.bottomCenter }),
    );
    this.add(new PointLight({ position: { x: 0, y: -8 }, radius: 36, color: '#ff7fae', intensity: 0.4 }));
    this.senseWithin({ x: 18, y: 11 });
  }

  override update(): void {
    if (this.cap.animationTicker?.done()) this.cap.current = 'rest';
  }

  onCollisionStart(_points: unknown, fox: Fox): void {
    fox.bounce(470);
    this.cap.current = 'bounce';
    this.game.sounds.play('bounce');
  }
}

export class Crystal extends Thing {
  constructor(art: Art, object: TiledObject) {
    super(object);
    const color = object.properties.get('color', 'color');
    this.add(
      new SpriteComponent({
        sprite: art.crystal,
        anchor: Anchor.bottomCenter,
        paint: new Paint({ tint: color, isLit: false }),
      }),
    );
    this.add(
      new PointLight({
        position: { x: 0, y: -12 },
        radius: 150,
        color,
        intensity: object.properties.get('intensity', 'number'),
        castsShadows: true,
        softness: 2,
      }),
    );
  }
}

/** The end of a level. */
export class Gate extends Thing {
  constructor(art: Art, object: TiledObject) {
    super(object);
    this.add(new SpriteComponent({ sprite: art.gate, anchor: Anchor.bottomCenter }));
    this.add(new PointLight({ position: { x: 0, y: -24 }, radius: 70, color: '#ffd9a0', intensity: 0.4 }));
    this.senseWithin({ x: 4, y: 120 });
  }

  onCollisionStart(): void {
    const { level, sounds } = this.game;
    if (level.isWon) return;
    this.kindle(-30, 200);
    sounds.play('gate');
    level.win();
  }
}
