// Meshes and ropes
// A waving flag, a chain of crates, a colour wheel and a trail that follows the pointer, all in one draw call.
import { Anchor, Color, FlameGame, Mesh, MeshComponent, Paint, RopeComponent, type Sprite, Vector2 } from 'flamelet';

const COLUMNS = 24;

/** A strip of quads, whose corners and shades follow a wave. */
class Flag extends MeshComponent {
  private time = 0;

  constructor(sprite: Sprite) {
    const positions: number[] = [];
    const indices: number[] = [];
    for (let i = 0; i <= COLUMNS; i++) positions.push(12 * i, 0, 12 * i, 170);
    for (let i = 0; i < 2 * COLUMNS; i += 2) indices.push(i, i + 1, i + 2, i + 2, i + 1, i + 3);
    super({ mesh: new Mesh({ positions, indices, sprite }), position: { x: -170, y: -120 }, anchor: Anchor.center });
  }

  override update(dt: number): void {
    const mesh = this.mesh as Mesh;
    this.time += dt;
    for (let i = 0; i < mesh.vertexCount; i++) {
      const along = (i >> 1) / COLUMNS;
      const phase = 9 * along - 4 * this.time;
      const shade = 215 + 40 * Math.cos(phase);
      mesh.positions[2 * i + 1] = 170 * (i % 2) + 18 * along * Math.sin(phase);
      mesh.setColor(i, new Color(shade, shade, shade));
    }
  }
}

/** A fan with no sprite: white in the middle, and a hue at each outer vertex. */
function wheel(): Mesh {
  const [positions, indices, colors] = [[0, 0], [] as number[], [Color.white]];
  for (let i = 0; i < 36; i++) {
    positions.push(90 * Math.cos((i * Math.PI) / 18), 90 * Math.sin((i * Math.PI) / 18));
    indices.push(0, 1 + i, 1 + ((i + 1) % 36));
    colors.push(Color.fromHsl(10 * i, 1, 0.5));
  }
  return new Mesh({ positions, indices, colors });
}

class Meshes extends FlameGame {
  private time = 0;
  private readonly chain = Array.from({ length: 60 }, (_, i) => new Vector2(11 * i - 325, 0));
  private readonly trail = Array.from({ length: 40 }, () => new Vector2());

  override async onLoad(): Promise<void> {
    const glow = { colors: ['#ffe9a8', '#ff7a30', '#a0208000'], paint: new Paint({ blendMode: 'additive' }) };
    this.world.addAll([
      new Flag(await this.loadSprite('dusk-sky.png')),
      new MeshComponent({ mesh: wheel(), position: { x: 190, y: -120 } }),
      new RopeComponent({
        sprite: await this.loadSprite('crate.png'),
        points: this.chain,
        thickness: 44,
        repeat: true,
      }),
      new RopeComponent({ points: this.trail, thickness: 22, endThickness: 0, ...glow }),
    ]);
  }

  override update(dt: number): void {
    this.time += dt;
    for (const point of this.chain) point.y = 140 + 40 * Math.sin(point.x / 70 + 2 * this.time);
    const { trail, mousePosition, time } = this;
    if (mousePosition) trail[0].setFrom(this.camera.globalToLocal(mousePosition));
    else trail[0].setValues(280 * Math.sin(1.7 * time), 110 * Math.sin(3.1 * time));
    for (let i = 1; i < trail.length; i++) trail[i].lerp(trail[i - 1], 1 - Math.exp(-45 * dt));
  }
}

export default () => new Meshes();
