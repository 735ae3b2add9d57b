// Taps, drags and pinches
// Drag or fling a card, double-tap to turn it, hold to remove it. Double-tap the table for a new card, drag it to
// pan, and scroll or pinch to zoom.
import {
  Anchor,
  type Canvas,
  type DragEndEvent,
  Draggable,
  type DragUpdateEvent,
  FlameGame,
  Paint,
  type Point,
  PositionComponent,
  Rect,
  RRect,
  type ScaleEvent,
  type ScrollEvent,
  type TapDownEvent,
  Vector2,
} from 'flamelet';

const FACE = RRect.fromRectAndRadius(Rect.fromLTWH(0, 0, 90, 126), 12);
const MIDDLE = new Vector2(45, 63);
const WHITE = new Paint({ color: '#fffc', style: 'stroke', strokeWidth: 4 });

class Card extends PositionComponent<Table> {
  private readonly paint: Paint;
  private readonly velocity = new Vector2();

  constructor(position: Point, hue: number, angle = 0) {
    super({ position, angle, size: new Vector2(90, 126), anchor: Anchor.center, children: [new Draggable()] });
    this.paint = new Paint({ color: `hsl(${hue} 75% 60%)` });
  }

  get cursor(): string {
    return this.isDragged ? 'grabbing' : 'grab';
  }

  override onDragStart(): void {
    this.priority = ++this.game.top;
    this.velocity.setZero();
  }

  override onDragEnd(event: DragEndEvent): void {
    this.velocity.setFrom(event.velocity).scale(1 / this.game.camera.viewfinder.zoom);
  }

  override onDoubleTapDown(): void {
    this.angle += Math.PI / 4;
  }

  override onLongTapDown(): void {
    this.removeFromParent();
  }

  override update(dt: number): void {
    this.position.addScaled(this.velocity.scale(Math.exp(-10 * dt)), dt);
  }

  override render(canvas: Canvas): void {
    canvas.drawRRect(FACE, this.paint);
    canvas.drawCircle(MIDDLE, 20, WHITE);
    if (this.isHovered) canvas.drawRRect(FACE, WHITE);
  }
}

class Table extends FlameGame {
  top = 0;
  private zoomBeforePinch = 1;

  override onLoad(): void {
    for (let i = -2; i <= 2; i++) this.world.add(new Card({ x: 58 * i, y: 9 * i * i }, 100 + 55 * i, 0.22 * i));
  }

  override onDoubleTapDown(event: TapDownEvent): void {
    this.world.add(new Card(event.worldPosition, Math.random() * 360)).priority = ++this.top;
  }

  override onDragUpdate(event: DragUpdateEvent): void {
    const { viewfinder } = this.camera;
    viewfinder.position = viewfinder.position.minus(event.worldDelta);
  }

  override onScroll(event: ScrollEvent): void {
    this.zoomAbout(
      event.canvasPosition,
      event.worldPosition,
      this.camera.viewfinder.zoom * 0.998 ** event.scrollDelta.y,
    );
  }

  override onScaleStart(): void {
    this.zoomBeforePinch = this.camera.viewfinder.zoom;
  }

  override onScaleUpdate(event: ScaleEvent): void {
    this.zoomAbout(event.canvasPosition, event.worldStartPosition, this.zoomBeforePinch * event.scale);
  }

  /** Zooms, and moves the camera so that a point of the world is at a point of the canvas. */
  private zoomAbout(onCanvas: Vector2, inWorld: Vector2, zoom: number): void {
    const { viewfinder } = this.camera;
    viewfinder.zoom = Math.max(0.3, Math.min(5, zoom));
    viewfinder.position = inWorld.plus(viewfinder.position).sub(this.camera.globalToLocal(onCanvas));
  }

  override backgroundColor(): string {
    return '#16302b';
  }
}

export default () => new Table();
