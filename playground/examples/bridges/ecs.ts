// Entities and systems
// Butterflies as data. One system flies them, one draws them all in a loop, and one keeps their number.
import { Anchor, Random, type Sprite, SpriteSheet, TextPaint, Vector2 } from 'flamelet';
import {
  AngleComponent,
  Component,
  Has,
  OxygenGame,
  PositionComponent,
  type Query,
  SpriteComponent,
  SpriteSystem,
  TextComponent,
  TextSystem,
  UpdateSystem,
} from 'flamelet/ecs';
import type { Page } from '../../shell/page.js';

class Flight extends Component<{ frames: Sprite[]; speed: number }> {
  frames: Sprite[] = [];
  speed = 0;
  time = 0;

  override init({ frames, speed }: { frames: Sprite[]; speed: number }): void {
    this.frames = frames;
    this.speed = this.time = speed;
  }
}

class FlightSystem extends UpdateSystem {
  private flyers!: Query<[PositionComponent, AngleComponent, SpriteComponent, Flight]>;

  override init(): void {
    this.flyers = this.createQuery([Has(PositionComponent), Has(AngleComponent), Has(SpriteComponent), Has(Flight)]);
  }

  override update(dt: number): void {
    const { x: width, y: height } = this.game.size;
    this.flyers.forEach((entity, place, turn, look, flight) => {
      flight.time += dt;
      turn.angle += Math.sin(flight.time) * dt;
      place.x += Math.cos(turn.angle) * flight.speed * dt;
      place.y += Math.sin(turn.angle) * flight.speed * dt;
      look.sprite = flight.frames[Math.floor(flight.time * 16) % flight.frames.length];
      if (place.x < -20 || place.y < -20 || place.x > width + 20 || place.y > height + 20) entity.dispose();
    });
  }
}

class HatchSystem extends UpdateSystem<Meadow> {
  private readonly random = new Random();
  private flyers!: Query<[Flight]>;
  private label!: TextComponent;

  override init(): void {
    const textRenderer = new TextPaint({ fontSize: 22 });
    const entity = this.game.createEntity({ position: { x: 16, y: 12 } }).add(TextComponent, { textRenderer });
    this.label = entity.get(TextComponent) as TextComponent;
    this.flyers = this.createQuery([Has(Flight)]);
  }

  override update(dt: number): void {
    const { game, random } = this;
    for (let i = 0; i < (game.wanted * dt) / 2 && this.flyers.length < game.wanted; i++) {
      const size = Vector2.all(random.between(12, 26));
      game
        .createEntity({
          position: game.size.scaled(0.5),
          size,
          angle: random.between(0, 2 * Math.PI),
          anchor: Anchor.center,
        })
        .add(SpriteComponent)
        .add(Flight, { frames: random.pick(game.kinds), speed: random.between(50, 190) });
    }
    this.label.text = `${this.flyers.length} entities`;
  }
}

class Meadow extends OxygenGame {
  wanted = 0;
  kinds: Sprite[][] = [];

  override backgroundColor(): string {
    return '#0d1030';
  }

  override async init(): Promise<void> {
    const sheet = new SpriteSheet({ image: await this.images.load('butterflies.png'), srcSize: Vector2.all(48) });
    const framesOf = (row: number) => sheet.createAnimation({ row, stepTime: 1 }).frames.map(({ sprite }) => sprite);
    this.kinds = Array.from({ length: sheet.rows }, (_, row) => framesOf(row));
    this.world.registerComponent(Flight);
    this.world.registerSystem(new HatchSystem());
    this.world.registerSystem(new FlightSystem());
    this.world.registerSystem(new SpriteSystem());
    this.world.registerSystem(new TextSystem({ priority: 1 }));
  }
}

export default function (page: Page): Meadow {
  const game = new Meadow();
  page.slider('Entities', { min: 100, max: 50_000, step: 100, value: 2000 }, (count) => {
    game.wanted = count;
  });
  return game;
}
