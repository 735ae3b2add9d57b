// Collisions and rays
// Shapes light up while they touch, with a dot on each contact point. The ray bounces; move the pointer to aim it.
import {
  Anchor,
  type Canvas,
  CircleHitbox,
  type CollisionCallbacks,
  CollisionDetection,
  Component,
  FlameGame,
  Paint,
  PolygonHitbox,
  PositionComponent,
  type PositionEvent,
  RectangleHitbox,
  ScreenHitbox,
  Vector2,
} from 'flamelet';
import type { Page } from '../../shell/page.js';

const WHITE = new Paint();
const STAR = Array.from({ length: 10 }, (_, i) => Vector2.fromAngle((i * Math.PI) / 5, i % 2 ? 20 : 44));

class Drifter extends PositionComponent<Arena> implements CollisionCallbacks {
  private readonly velocity = Vector2.fromAngle(Math.random() * 7, 60);
  private readonly paint = new Paint({ color: `hsl(${170 + Math.random() * 170} 85% 62%)`, opacity: 0.4 });
  private touching = 0;

  constructor(kind: number, position: Vector2) {
    super({ position });
    const look = { paint: this.paint, renderShape: true, anchor: Anchor.center, position: Vector2.zero() };
    if (kind === 0) this.add(new CircleHitbox({ ...look, radius: 28 }));
    if (kind === 1) this.add(new RectangleHitbox({ ...look, size: new Vector2(80, 34) }));
    if (kind === 2) this.add(new PolygonHitbox({ ...look, vertices: STAR }));
  }

  override update(dt: number): void {
    this.position.addScaled(this.velocity, dt);
    this.angle += dt / 2;
    this.paint.opacity = this.touching > 0 ? 1 : 0.4;
  }

  onCollisionStart(): void {
    this.touching++;
  }

  onCollision(points: readonly Vector2[], other: PositionComponent): void {
    for (const point of points) this.game.marks.points.push(point.clone());
    if (other instanceof ScreenHitbox && this.velocity.dot(this.position) > 0) this.velocity.rotate(2);
  }

  onCollisionEnd(): void {
    this.touching--;
  }
}

class Marks extends Component {
  readonly points: Vector2[] = [];
  readonly ray = { origin: Vector2.zero(), direction: new Vector2(1, -0.4) };
  private readonly beam = new Paint({ color: '#ffd166', strokeWidth: 2 });

  override update(): void {
    this.points.length = 0;
  }

  override render(canvas: Canvas): void {
    let from = this.ray.origin;
    for (const { intersectionPoint } of CollisionDetection.of(this).raytrace(this.ray, { maxDepth: 4 })) {
      canvas.drawLine(from, intersectionPoint, this.beam);
      from = intersectionPoint;
    }
    canvas.drawCircle(this.ray.origin, 6, this.beam);
    for (const point of this.points) canvas.drawCircle(point, 3.5, WHITE);
  }
}

class Arena extends FlameGame {
  readonly marks = this.world.add(new Marks({ priority: 1 }));

  override backgroundColor = () => '#151a2e';

  override onLoad(): void {
    this.world.add(new ScreenHitbox());
    this.addShapes(Math.ceil((this.size.x * this.size.y) / 20_000));
  }

  addShapes(count: number): void {
    for (let i = 0; i < count; i++) {
      const position = new Vector2(Math.random() - 0.5, Math.random() - 0.5).multiply(this.size).scale(0.85);
      this.world.add(new Drifter(i % 3, position));
    }
  }

  override onMouseMove({ worldPosition }: PositionEvent): void {
    if (!worldPosition.isZero()) this.marks.ray.direction.setFrom(worldPosition);
  }

  override onDragUpdate(event: PositionEvent): void {
    this.onMouseMove(event);
  }
}

export default (page: Page) => {
  const game = new Arena();
  page.button('Add shapes', () => game.addShapes(9));
  return game;
};
