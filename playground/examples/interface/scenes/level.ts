import {
  Curves,
  type DragUpdateEvent,
  type FlameGame,
  type KeyEvent,
  MoveEffect,
  type PositionComponent,
  type PositionEvent,
  RouterComponent,
  type Vector2,
  World,
} from 'flamelet';
import { Box, Button, Label } from 'flamelet/ui';
import { ember, flame, landscape } from './art.js';
import { THEME } from './menus.js';

const TINTS = ['#fff', '#8fd6ff', '#ffc48a'];
const EMBERS = 5;
const SPEED = 340;

/** Gather the embers to go on. The level knows nothing of being paused or covered. */
export class Level extends World<FlameGame> {
  hero!: PositionComponent;
  private embers: PositionComponent[] = [];
  private goal: Vector2 | undefined;
  private readonly score = new Label({ textRenderer: THEME.titlePaint });

  constructor(readonly number: number) {
    super();
  }

  override onLoad(): void {
    const { camera, images } = this.game;
    this.hero = this.add(flame(images, 72));
    this.embers = Array.from({ length: EMBERS }, (_, i) => {
      const one = this.add(ember(images));
      one.position.setValues(150 * (i + 1), 110 * Math.sin(1.3 * i * this.number));
      one.add(
        MoveEffect.by(
          { x: 0, y: -14 },
          { duration: 0.8 + 0.1 * i, alternate: true, infinite: true, curve: Curves.easeInOut },
        ),
      );
      return one;
    });
    this.showScore();
    camera.follow(this.hero, { horizontalOnly: true });
    camera.backdrop.add(landscape(images, TINTS[(this.number - 1) % TINTS.length], camera));
    const pause = new Button({ text: 'Pause', onPressed: () => this.pause() });
    const style = { width: '100%', padding: 16, justifyContent: 'space-between', alignItems: 'center' } as const;
    camera.viewport.add(new Box({ theme: THEME, style, children: [this.score, pause] }));
  }

  override update(dt: number): void {
    const { keyboard: keys } = this.game;
    const { position } = this.hero;
    const x = Number(keys.isPressed('ArrowRight')) - Number(keys.isPressed('ArrowLeft'));
    const y = Number(keys.isPressed('ArrowDown')) - Number(keys.isPressed('ArrowUp'));
    if (x || y) this.goal = undefined;
    if (this.goal) position.moveToTarget(this.goal, SPEED * dt);
    position.setValues(position.x + x * SPEED * dt, Math.max(-180, Math.min(180, position.y + y * SPEED * dt)));
    const found = this.embers.find((one) => one.distance(this.hero) < 44);
    if (!found) return;
    found.removeFromParent();
    this.embers = this.embers.filter((one) => one !== found);
    this.showScore();
    if (this.embers.length === 0) RouterComponent.of(this).pushReplacementNamed(`level/${this.number + 1}`);
  }

  override onTapDown({ localPosition }: PositionEvent): void {
    this.goal = localPosition;
  }

  override onDragUpdate({ localEndPosition }: DragUpdateEvent): void {
    this.goal = localEndPosition;
  }

  override onKeyDown({ code }: KeyEvent): void {
    if (code === 'Escape') this.pause();
  }

  private pause(): void {
    RouterComponent.of(this).pushNamed('pause');
  }

  private showScore(): void {
    this.score.text = `Level ${this.number}  ·  ${EMBERS - this.embers.length} of ${EMBERS}`;
  }
}
