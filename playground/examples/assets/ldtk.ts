// LDtk levels
// Walk with the arrow keys, or tap where to go. The red plate opens the gate in the first room.
// Each room is its own file, fetched when you enter a neighbour. Walls and water are IntGrid values.
import {
  Anchor,
  CameraComponent,
  FlameGame,
  KinematicBody,
  MoveEffect,
  Paint,
  SolidBody,
  SpriteAnimationComponent,
  SpriteAtlas,
  SpriteComponent,
  type TapDownEvent,
  Vector2,
} from 'flamelet';
import { type LdtkEntity, LdtkLevelComponent, LdtkProject } from 'flamelet/maps';
import type { Page } from '../../shell/page.js';

/** An entity as the editor shows it. */
class Thing extends SpriteComponent<Vaults> {
  onTouch?: () => void;

  constructor({ sprite, position, size, anchor }: LdtkEntity) {
    super({ sprite, position, size, anchor });
  }

  override update(): void {
    if (this.onTouch && this.absolutePosition.distanceTo(this.game.hero.position) < 10) this.onTouch();
  }
}

class Hero extends SpriteAnimationComponent<Vaults> {
  readonly body = this.add(
    new KinematicBody({ motionMode: 'floating', size: new Vector2(10, 8), position: new Vector2(7, 14) }),
  );
  readonly velocity = new Vector2();
  goal: Vector2 | null = null;

  override update(dt: number): void {
    const pressed = (code: string) => Number(this.game.keyboard.isPressed(code));
    this.velocity.setValues(pressed('ArrowRight') - pressed('ArrowLeft'), pressed('ArrowDown') - pressed('ArrowUp'));
    if (!this.velocity.isZero() || (this.goal?.distanceTo(this.position) ?? 0) < 3) this.goal = null;
    if (this.goal) this.velocity.setFrom(this.goal).sub(this.position);
    this.body.moveAndSlide(this.velocity.normalize().scale(80), dt);
  }
}

class Vaults extends FlameGame {
  readonly hero = new Hero({ size: new Vector2(24, 24), anchor: new Anchor(0.5, 0.75), priority: 1 });
  readonly rooms = new Map<string, LdtkLevelComponent>();
  current = '';

  constructor(readonly project: LdtkProject) {
    super({ pixelArt: true, camera: CameraComponent.withFixedResolution({ width: 400, height: 240 }) });
  }

  override backgroundColor() {
    return this.project.backgroundColor;
  }

  override async onLoad(): Promise<void> {
    await this.enter('Hall');
    const start = (await this.project.level('Hall')).entities.find((entity) => entity.class === 'Start');
    if (start) this.hero.position = start.position;
    this.camera.follow(this.world.add(this.hero));
  }

  override update(): void {
    for (const { name, bounds } of this.project.levels) {
      if (name !== this.current && bounds.contains(this.hero.position)) this.enter(name);
    }
  }

  override onTapDown(event: TapDownEvent): void {
    this.hero.goal = this.camera.globalToLocal(event.canvasPosition);
  }

  async enter(name: string): Promise<void> {
    this.current = name;
    const { neighbors } = await this.project.level(name);
    await Promise.all([name, ...neighbors.map((neighbour) => neighbour.name)].map((room) => this.show(room)));
  }

  async show(name: string): Promise<void> {
    const level = await this.project.level(name);
    if (this.rooms.has(name)) return;
    const room = new LdtkLevelComponent({
      level,
      position: level.position,
      solid: { Walls: ['stone', 'water'] },
      factories: {
        Coin: (entity) => {
          const coin = new Thing(entity);
          coin.onTouch = () => coin.removeFromParent();
          return coin;
        },
        Gate: (entity) => new SolidBody().addToParent(new Thing(entity)).parent,
        Plate: (entity) => {
          const plate = new Thing(entity);
          plate.onTouch = () => {
            plate.opacity = 0.4;
            for (const gate of entity.fields.list('opens', 'reference')) {
              for (const room of this.rooms.values()) room.componentOf(gate)?.removeFromParent();
            }
          };
          return plate;
        },
        Wisp: (entity) => {
          const { fields } = entity;
          const wisp = new Thing(entity);
          wisp.paint = new Paint({ tint: fields.get('glow', 'color') });
          const timing = { speed: fields.get('speed', 'number'), alternate: true, infinite: true };
          wisp.add(MoveEffect.to(fields.get('goal', 'point'), timing));
          return wisp;
        },
      },
    });
    this.rooms.set(name, this.world.add(room));
  }
}

export default async (page: Page) => {
  const project = await LdtkProject.load('assets/maps/vaults/vaults.ldtk');
  const slime = await SpriteAtlas.load('assets/images/slime.json');
  const game = new Vaults(project);
  game.hero.animation = slime.animation('idle');
  page.onLeave(() => {
    project.dispose();
    slime.dispose();
  });
  page.slider('Plants', { min: 0, max: 1, step: 0.1, value: 1 }, (opacity) => {
    for (const room of game.rooms.values()) room.layer('Plants').opacity = opacity;
  });
  return game;
};
