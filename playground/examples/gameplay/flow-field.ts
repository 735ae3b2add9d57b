// Flow field and A*
// A whole crowd finds the pointer with one search. The line is one A* path, mud costs five times as much, and a tap builds or breaks a wall.
import {
  Anchor,
  CameraComponent,
  type Canvas,
  Component,
  FlameGame,
  FlowField,
  NavigationGrid,
  Paint,
  type PositionEvent,
  Random,
  Rect,
  RectangleComponent,
  Vector2,
} from 'flamelet';
import type { Page } from '../../shell/page.js';

const [COLUMNS, ROWS, CELL] = [48, 30, 20];
const MUD = 5;
const COATS = ['#ef6f8f', '#f59e7a', '#c084fc'].map((color) => new Paint({ color }));

class Chaser extends RectangleComponent<Maze> {
  private readonly heading = new Vector2();
  private readonly velocity = new Vector2();
  private readonly speed = 50 + 70 * Math.random();

  override update(dt: number): void {
    const { field, grid } = this.game;
    const { heading, position, velocity } = this;
    const cost = field.costAt(position);
    if (cost < 1 || cost === Infinity) this.game.scatter(position);
    const cell = grid.worldToCell(position, heading);
    const speed = grid.getCost(cell.x, cell.y) === MUD ? this.speed / MUD : this.speed;
    velocity.lerp(field.directionAt(position, heading).scale(speed), Math.min(1, 10 * dt));
    position.addScaled(velocity, dt);
  }
}

class Ground extends Component<Maze> {
  private readonly wall = new Paint({ color: '#46568a' });
  private readonly mud = new Paint({ color: '#3d3029' });

  override render(canvas: Canvas): void {
    for (let y = 0; y < ROWS; y++) {
      for (let x = 0; x < COLUMNS; x++) {
        const cost = this.game.grid.getCost(x, y);
        if (cost > 1)
          canvas.drawRect(Rect.fromLTWH(x * CELL, y * CELL, CELL, CELL), cost === MUD ? this.mud : this.wall);
      }
    }
  }
}

class Trail extends Component {
  points: Vector2[] = [];
  private readonly paint = new Paint({ color: '#ffd166', strokeWidth: 3, strokeCap: 'round' });

  override render(canvas: Canvas): void {
    const { points, paint } = this;
    for (let i = 1; i < points.length; i++) canvas.drawLine(points[i - 1], points[i], paint);
    if (points.length > 0) canvas.drawCircle(points[points.length - 1], 8, paint);
  }
}

class Maze extends FlameGame {
  readonly grid = new NavigationGrid({ cells: makeCells(), cost: (value) => value, cellSize: Vector2.all(CELL) });
  readonly field = new FlowField({ grid: this.grid });
  private readonly chasers: Chaser[] = [];
  private readonly trail = new Trail({ priority: 1 });

  constructor() {
    super({ camera: CameraComponent.withFixedResolution({ width: COLUMNS * CELL, height: ROWS * CELL }) });
    this.camera.viewfinder.anchor = Anchor.topLeft;
    this.world.addAll([new Ground(), this.trail]);
    this.lure(this.grid.cellToWorld(36, 21));
  }

  override backgroundColor = () => '#151a2e';

  override onMouseMove({ worldPosition }: PositionEvent): void {
    this.lure(worldPosition);
  }

  override onDragUpdate({ worldPosition }: PositionEvent): void {
    this.lure(worldPosition);
  }

  override onTapUp({ worldPosition }: PositionEvent): void {
    if (!this.isInside(worldPosition)) return;
    const { x, y } = this.grid.worldToCell(worldPosition);
    this.grid.setCost(x, y, this.grid.getCost(x, y) === Infinity ? 1 : Infinity);
    this.lure(worldPosition);
  }

  setCount(count: number): void {
    for (const chaser of this.chasers.splice(count)) chaser.removeFromParent();
    while (this.chasers.length < count) {
      const chaser = new Chaser({ size: Vector2.all(3), anchor: Anchor.center, paint: COATS[this.chasers.length % 3] });
      this.scatter(chaser.position);
      this.chasers.push(this.world.add(chaser));
    }
  }

  scatter(position: Vector2): void {
    position.setValues(Math.random() * COLUMNS * CELL, Math.random() * ROWS * CELL);
  }

  private lure(point: Vector2): void {
    if (!this.isInside(point)) return;
    this.field.setTarget(point);
    this.trail.points = this.grid.findPath(this.grid.cellToWorld(1, 1), point, { allowPartial: true }) ?? [];
  }

  private isInside({ x, y }: Vector2): boolean {
    return x >= 0 && y >= 0 && x < COLUMNS * CELL && y < ROWS * CELL;
  }
}

/** Rooms of 8 × 6 cells with a door in each wall, and some of them muddy. */
function makeCells(): number[][] {
  const random = new Random(4);
  const rooms = Array.from({ length: 30 }, () => ({ door: 1 + random.nextInt(3), isMuddy: random.nextInt(5) === 0 }));
  return Array.from({ length: ROWS }, (_, y) =>
    Array.from({ length: COLUMNS }, (_, x) => {
      const { door, isMuddy } = rooms[(x >> 3) + 6 * Math.floor(y / 6)];
      const isDoor = (along: number) => along === door || along === door + 1;
      if (x % 8 === 7 && x < COLUMNS - 1) return isDoor(y % 6) ? 1 : Infinity;
      if (y % 6 === 5 && y < ROWS - 1) return isDoor((x % 8) - 1) ? 1 : Infinity;
      return isMuddy ? MUD : 1;
    }),
  );
}

export default (page: Page) => {
  const game = new Maze();
  page.slider('Chasers', { min: 0, max: 20_000, value: 10_000, step: 500 }, (count) => game.setCount(count));
  return game;
};
