// Replay
// Catch fireflies with the pointer, then watch it again. A new game gets the same ticks, input and random numbers.
import {
  Anchor,
  CircleComponent,
  type DragUpdateEvent,
  FlameGame,
  Paint,
  type PositionEvent,
  Random,
  TextComponent,
  Vector2,
} from 'flamelet';
import { ReplayWidget, record } from 'flamelet/replay';
import type { Page } from '../../shell/page.js';

class Net extends CircleComponent {
  constructor() {
    super({
      radius: 30,
      anchor: Anchor.center,
      paint: new Paint({ color: '#9fd8ff', style: 'stroke', strokeWidth: 3 }),
    });
  }
}

class Firefly extends CircleComponent<Meadow> {
  private readonly velocity = new Vector2();

  constructor() {
    super({ radius: 5, anchor: Anchor.center, paint: new Paint({ color: '#ffe066' }) });
  }

  override onLoad(): void {
    this.position = Vector2.fromAngle(this.game.random.between(0, 7), this.game.random.between(60, 220));
  }

  override update(dt: number): void {
    const { random, net } = this.game;
    this.velocity.x += (random.between(-900, 900) - this.velocity.x - this.x / 4) * dt;
    this.velocity.y += (random.between(-900, 900) - this.velocity.y - this.y / 4) * dt;
    this.position.addScaled(this.velocity, dt);
    if (this.distance(net) > net.radius) return;
    this.removeFromParent();
    this.world.add(new Firefly());
    this.game.score.text = `Caught ${++this.game.caught}`;
  }
}

class Meadow extends FlameGame {
  // With no seed it differs in every run, and a replay gives it the recorded one.
  readonly random = new Random();
  readonly net = this.world.add(new Net());
  readonly score = this.camera.viewport.add(new TextComponent({ text: 'Caught 0', position: { x: 12, y: 8 } }));
  caught = 0;

  override onLoad(): void {
    for (let i = 0; i < 50; i++) this.world.add(new Firefly());
  }

  override onMouseMove({ worldPosition }: PositionEvent): void {
    this.net.position = worldPosition;
  }

  override onDragUpdate({ worldPosition }: DragUpdateEvent): void {
    this.net.position = worldPosition;
  }

  override backgroundColor(): string {
    return '#0d1b22';
  }
}

export default function (page: Page): FlameGame {
  const game = new Meadow();
  page.onWidget((widget) => {
    const recorder = record(widget);
    const parent = document.createElement('div');
    let watching: ReplayWidget<Meadow> | undefined;
    const stopWatching = () => {
      watching?.dispose();
      watching = undefined;
      parent.remove();
    };
    parent.style.cssText = 'position:absolute;inset:0;background:black';
    page.onLeave(stopWatching);
    page.button('Watch', async () => {
      stopWatching();
      game.paused = true;
      const recording = JSON.stringify(recorder.snapshot());
      page.note(`Replaying ${recorder.tickCount} ticks from ${Math.ceil(recording.length / 1000)} kB of JSON.`);
      page.stage.append(parent);
      const replay = new ReplayWidget({ game: new Meadow(), parent, recording });
      watching = replay;
      await replay.finished;
      const { divergence } = replay;
      if (watching === replay) page.note(divergence ? `Tick ${divergence.tick} differed.` : 'Every tick matched.');
    });
    page.button('Pause or go on', () => watching && Object.assign(watching, { paused: !watching.paused }));
    page.button('Step', () => watching?.step());
    page.button('Play on', () => {
      stopWatching();
      page.note('');
      game.paused = false;
    });
  });
  return game;
}
