import {
  Anchor,
  type Canvas,
  ClipComponent,
  Color,
  Component,
  MoveEffect,
  OpacityEffect,
  Paint,
  Path,
  PositionComponent,
  RectangleHitbox,
  Sprite,
  SpriteAnimation,
  SpriteAnimationComponent,
  SpriteComponent,
  SpriteSheet,
} from 'flamelet';
import { enter, scenery } from '../flamelet.js';
import { advance, type Entries, HEIGHT, hitsWall, type Mover, SPRITE, spawner, VAST_SCREENS, WIDTH } from '../rules.js';
import * as rules from './rules.js';

class Star extends Component {
  constructor(
    readonly mover: Mover,
    readonly paint: Paint,
  ) {
    super();
  }

  override update(dt: number): void {
    // A widget takes a step of no time as it starts, which the peers do not.
    if (dt > 0) advance(this.mover);
  }

  override render(canvas: Canvas): void {
    canvas.drawPath(new Path().addPolygon(rules.starCorners(this.mover)), this.paint);
  }
}

class OwnGem extends PositionComponent {
  vx = 0;
  vy = 0;
  spin = 0;

  constructor(
    readonly sprite: Sprite,
    { x, y, angle, vx, vy, spin }: Mover,
  ) {
    super({ position: { x, y }, size: sprite.size, angle, anchor: Anchor.center });
    Object.assign(this, { vx, vy, spin });
  }

  override update(dt: number): void {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
    this.angle += this.spin * dt;
    if (hitsWall(this.x, this.vx, WIDTH)) this.vx = -this.vx;
    if (hitsWall(this.y, this.vy, HEIGHT)) this.vy = -this.vy;
  }

  override render(canvas: Canvas): void {
    this.sprite.render(canvas);
  }
}

class Walker extends SpriteAnimationComponent {
  vx = 0;
  vy = 0;

  constructor(animation: SpriteAnimation, { x, y, vx, vy }: Mover) {
    super({ animation, position: { x, y }, anchor: Anchor.center });
    Object.assign(this, { vx, vy });
    if (vx < 0) this.flipHorizontally();
  }

  override update(dt: number): void {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
    if (hitsWall(this.y, this.vy, HEIGHT)) this.vy = -this.vy;
    if (!hitsWall(this.x, this.vx, WIDTH)) return;
    this.vx = -this.vx;
    this.flipHorizontally();
  }
}

class Body extends SpriteComponent {
  vx = 0;
  vy = 0;

  constructor(sprite: Sprite, { x, y, vx, vy }: Mover, collisionType: 'active' | 'passive') {
    super({ sprite, position: { x, y }, anchor: Anchor.center, children: [new RectangleHitbox({ collisionType })] });
    Object.assign(this, { vx, vy });
  }

  override update(dt: number): void {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
    if (hitsWall(this.x, this.vx, rules.CROWD.width)) this.vx = -this.vx;
    if (hitsWall(this.y, this.vy, rules.CROWD.height)) this.vy = -this.vy;
  }
}

/** What it touches is hidden, so that the picture shows whether every engine found the same hits. */
class Bullet extends Body {
  onCollision(_points: unknown, other: PositionComponent): void {
    if (!(other instanceof Bullet)) other.isVisible = false;
  }
}

const moveTo = (component: PositionComponent, { x, y }: Mover) => void component.position.setValues(x, y);

export const entries: Entries = {
  stars: (count) =>
    enter(0, ({ world }) => {
      const paints = rules.STAR_COLORS.map((rgb) => new Paint({ color: Color.from(`#${rgb.toString(16)}`) }));
      const spawn = spawner();
      for (let i = 0; i < count; i++) world.add(new Star(spawn(), paints[i % paints.length]));
      return undefined;
    }),
  vast: (count) => scenery(count, VAST_SCREENS, new Component()),
  effects: (count) =>
    enter(1, ({ world }, [sprite]) => {
      for (const mover of Array.from({ length: count }, spawner())) {
        const { move, fade } = rules.swingsOf(mover);
        world
          .add(new SpriteComponent({ sprite, position: mover, anchor: Anchor.center }))
          .addAll([
            MoveEffect.by({ x: mover.vx, y: mover.vy }, { duration: move, alternate: true, infinite: true }),
            OpacityEffect.to(0.2, { duration: fade, alternate: true, infinite: true }),
          ]);
      }
      return undefined;
    }),
  ownRender: (count) =>
    enter(1, ({ world }, [sprite]) => {
      const spawn = spawner();
      for (let i = 0; i < count; i++) world.add(new OwnGem(sprite, spawn()));
      return undefined;
    }),
  figures: (count) =>
    enter(0, ({ world, images }) => {
      const image = images.add('figures', rules.figureSheet());
      const sheet = SpriteSheet.fromColumnsAndRows({ image, columns: 4, rows: 1 });
      const make = (i: number) => new SpriteComponent({ sprite: sheet.getSprite(0, i % 4), anchor: Anchor.center });
      return rules.drift(count, (i) => world.add(make(i)), moveTo);
    }),
  portraits: (count) =>
    enter(0, ({ world, images }) => {
      const sprite = new Sprite(images.add('portrait', rules.portraitArt()));
      const make = () => ClipComponent.circle({ size: sprite.size, children: [new SpriteComponent({ sprite })] });
      return rules.drift(count, () => world.add(make()), moveTo);
    }),
  walkers: (count) =>
    enter(0, ({ world, images }) => {
      const { sheet, lefts } = rules.walkSheet();
      const image = images.add('walk', sheet);
      const srcSize = { x: SPRITE, y: SPRITE };
      const frames = lefts.map((x) => new Sprite(image, { srcPosition: { x, y: 0 }, srcSize }));
      const animation = SpriteAnimation.spriteList(frames, { stepTime: rules.WALK.stepTime });
      const spawn = spawner();
      world.sortChildrenByY = true;
      for (let i = 0; i < count; i++) world.add(new Walker(animation, spawn()));
      return undefined;
    }),
  hitboxes: (count) =>
    enter(2, ({ world }, sprites) => {
      const movers = rules.crowd(count);
      const enemies = movers.slice(0, count).map((mover) => world.add(new Body(sprites[0], mover, 'passive')));
      for (const mover of movers.slice(count)) world.add(new Bullet(sprites[1], mover, 'active'));
      return (frame) => {
        for (let i = frame % 16; i < count; i += 16) enemies[i].isVisible = true;
      };
    }),
};
