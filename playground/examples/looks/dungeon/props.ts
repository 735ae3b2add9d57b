import {
  Anchor,
  type ColorLike,
  type Component,
  type GameImage,
  Paint,
  ParticleEmitterComponent,
  type Point,
  PointLight,
  type PointLightOptions,
  PositionComponent,
  ShadowCaster,
  SolidBody,
  Sprite,
  SpriteComponent,
  SpriteParticleRenderer,
  Vector2,
} from 'flamelet';

export const CELL = 64;
const NAMES = [
  'pillar',
  'barrel',
  'crate',
  'crystals',
  'coins',
  'brazier',
  'knight',
  'mushrooms',
  'bones',
  'flame',
] as const;
type Name = (typeof NAMES)[number];

const FIRE = new Paint({ blendMode: 'additive', isLit: false });

/** A light that casts soft shadows. */
export function lamp(options: PointLightOptions): PointLight {
  return new PointLight({ castsShadows: true, softness: 9, ...options });
}

/** Makes a light waver as a flame does, so that its shadows dance. */
class Flicker extends PositionComponent {
  private time = 100 * Math.random();
  private readonly light: PointLight;

  constructor(
    radius: number,
    private readonly intensity: number,
  ) {
    super();
    this.light = this.add(lamp({ radius, color: '#ff9048', falloff: 3.5, elevation: 70 }));
  }

  override update(dt: number): void {
    this.time += dt;
    const { time, light } = this;
    light.intensity = this.intensity * (1 + 0.06 * Math.sin(time * 11) + 0.04 * Math.sin(time * 23.7));
    light.position.setValues(1.5 * Math.sin(time * 7.3), 1.5 * Math.sin(time * 9.1));
  }
}

/** Makes the things that stand in the dungeon. */
export class Props {
  constructor(private readonly image: GameImage) {}

  sprite(name: Name): Sprite {
    return this.cut(CELL * NAMES.indexOf(name), 4 * CELL, CELL);
  }

  /** Something flat, which light passes over. */
  decal(name: Name | 'runes' | 'rug', position: Point, side: number, angle = 0): SpriteComponent {
    const sprite =
      name === 'runes' || name === 'rug'
        ? this.cut(8 * CELL, name === 'rug' ? 2 * CELL : 0, 2 * CELL)
        : this.sprite(name);
    return new SpriteComponent({ sprite, position, size: Vector2.all(side), angle, anchor: Anchor.center });
  }

  /** Something that stops light, and the knight. */
  obstacle(name: Name, position: Point, side: number, angle = 0): SpriteComponent {
    const prop = this.decal(name, position, side, angle);
    const corner = (_: unknown, i: number) =>
      Vector2.fromAngle((i * Math.PI) / 8, 0.46 * side).add(Vector2.all(side / 2));
    const vertices = name === 'crate' ? undefined : Array.from({ length: 16 }, corner);
    prop.addAll([new ShadowCaster({ vertices }), new SolidBody({ vertices })]);
    return prop;
  }

  /** A sprite with a glow map, and the light that it gives. */
  shining(
    name: Name | 'runes',
    position: Point,
    side: number,
    color: ColorLike,
    radius: number,
    intensity: number,
  ): Component[] {
    return [this.decal(name, position, side, position.x), lamp({ position, color, radius, intensity, falloff: 3 })];
  }

  fire(position: Point, side: number, radius: number, intensity: number): PositionComponent {
    const flames = new ParticleEmitterComponent({
      emitter: {
        rate: 45,
        lifespan: [0.3, 0.7],
        speed: [4, side * 0.5],
        gravity: { x: 0, y: -2.2 * side },
        size: [side * 0.6, side],
        scaleOverLife: [0.7, 1, 0.15],
        colorOverLife: ['#b08a40', '#c05a14', '#801c08'],
      },
      renderer: new SpriteParticleRenderer({ sprite: this.sprite('flame') }),
      paint: FIRE,
    });
    const bowl = this.decal('brazier', Vector2.zero(), side);
    return new PositionComponent({ position, children: [bowl, flames, new Flicker(radius, intensity)] });
  }

  private cut(x: number, y: number, side: number): Sprite {
    return new Sprite(this.image, { srcPosition: { x, y }, srcSize: Vector2.all(side) });
  }
}
