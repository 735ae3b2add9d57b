import Phaser from 'phaser';
import { FONT_FAMILY, FONT_SIZE, installFont } from './font.js';
import { enter } from './phaser.js';
import {
  DT,
  type Entrant,
  type Entries,
  HEIGHT,
  hitsWall,
  labelText,
  type Mover,
  packedArt,
  SPRITE,
  spawner,
  UNIT_SHARE,
  WIDTH,
} from './rules.js';

// Only a container can have children, so a unit and a limb are each a container with an image in it.
const { Container, Image, RetroFont } = Phaser.GameObjects;

class Walker extends Container {
  vx: number;
  vy: number;
  spin: number;

  constructor(scene: Phaser.Scene, { x, y, angle, vx, vy, spin }: Mover) {
    super(scene, x, y);
    this.rotation = angle;
    this.vx = vx;
    this.vy = vy;
    this.spin = spin;
  }

  override update(dt: number): void {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
    this.rotation += this.spin * dt;
    if (hitsWall(this.x, this.vx, WIDTH)) this.vx = -this.vx;
    if (hitsWall(this.y, this.vy, HEIGHT)) this.vy = -this.vy;
  }
}
class Runner extends Walker {
  override update(dt: number): void {
    super.update(dt * 2);
  }
}
class Crawler extends Walker {
  override update(dt: number): void {
    super.update(dt / 2);
  }
}
class Dancer extends Walker {
  override update(dt: number): void {
    super.update(dt);
    this.rotation += dt;
  }
}
class Arm extends Container {
  override update(dt: number): void {
    this.rotation += dt;
  }
}
class Wheel extends Container {
  override update(dt: number): void {
    this.rotation -= 3 * dt;
  }
}
class Blade extends Image {
  override update(dt: number): void {
    this.rotation += 6 * dt;
  }
}
class Lamp extends Image {
  override update(dt: number): void {
    this.x = (this.x + dt) % 12;
  }
}

/** A texture's key, and one of its frames if it has several. */
type Look = [texture: string, frame?: string];

/** Makes a bitmap font of the digits, which are all equally wide, in a row of `sheet` that starts `top` pixels down. */
function addDigits(scene: Phaser.Scene, sheet = blankSheet(), top = 0): Phaser.Textures.Texture {
  const [width, height, chars] = [7, 14, '0123456789'];
  const context = sheet.getContext('2d') as CanvasRenderingContext2D;
  Object.assign(context, { font: `${FONT_SIZE}px ${FONT_FAMILY}`, fillStyle: '#fff' });
  for (const [i, digit] of [...chars].entries()) context.fillText(digit, i * width, top + 11);
  const texture = scene.textures.addCanvas('sheet', sheet) as Phaser.Textures.Texture;
  const config = { image: 'sheet', width, height, chars, charsPerRow: chars.length, offset: { x: 0, y: top } };
  scene.cache.bitmapFont.add(
    'digits',
    RetroFont.Parse(scene, config as unknown as Phaser.Types.GameObjects.BitmapText.RetroFontConfig),
  );
  return texture;
}

function blankSheet(): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width: 128, height: 16 });
}

/** Three gems and a white square, with the digits as a fifth texture. */
function separateLooks(scene: Phaser.Scene, textures: string[]): Look[] {
  addDigits(scene);
  return [...textures, '__WHITE'].map((texture) => [texture]);
}

/** The same in one texture, for which Phaser has a simpler shader. */
function packedLooks(scene: Phaser.Scene): Look[] {
  const { sheet, corners } = packedArt(4);
  const white = corners[3];
  const context = sheet.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = '#fff';
  context.fillRect(white.x - 1, white.y - 1, SPRITE + 2, SPRITE + 2);
  const texture = addDigits(scene, sheet, 2 * SPRITE);
  for (const [i, { x, y }] of corners.entries()) texture.add(`look ${i}`, 0, x, y, SPRITE, SPRITE);
  // The font's glyphs are placed from the texture's first frame, which has to stay the whole sheet.
  texture.firstFrame = '__BASE';
  return corners.map((_, i) => ['sheet', `look ${i}`]);
}

async function mixed(count: number, isPacked: boolean): Promise<Entrant> {
  await installFont();
  return enter(isPacked ? 0 : 3, (scene, textures) => {
    const [body, arm, point, white] = isPacked ? packedLooks(scene) : separateLooks(scene, textures);
    const spawn = spawner();
    const units: Walker[] = [];
    const parts: Phaser.GameObjects.GameObject[] = [];
    for (let i = 0; i < count * UNIT_SHARE; i++) {
      const unit = scene.add.existing(new [Walker, Runner, Crawler, Dancer][i % 4](scene, spawn()));
      const tip = new [Blade, Lamp][(i >> 1) % 2](scene, 6, 0, ...point);
      const limb = new [Arm, Wheel][i % 2](scene, 6, 0, [new Image(scene, 0, 0, ...arm), tip]);
      units.push(unit.add([new Image(scene, 0, 0, ...body), limb]));
      parts.push(limb, tip);
      if (i % 6 !== 0) continue;
      unit.add(new Image(scene, 0, -7, ...white).setDisplaySize(12, 2).setTint(0x00ff00));
      unit.add(scene.add.bitmapText(0, -14, 'digits', labelText(i, 0)).setOrigin(0.5));
    }
    return () => {
      for (let i = 0; i < units.length; i++) {
        units[i].update(DT);
        units[i].depth = units[i].y;
      }
      for (let i = 0; i < parts.length; i++) parts[i].update(DT);
    };
  });
}

export const entries: Entries = {
  async labels(count) {
    await installFont();
    return enter(0, (scene) => {
      addDigits(scene);
      const places = Array.from({ length: count }, spawner());
      const labels = places.map(({ x, y }, i) => scene.add.bitmapText(x, y, 'digits', labelText(i, 0)).setOrigin(0.5));
      return (frame) => {
        for (let i = 0; i < count; i++) labels[i].setText(labelText(i, frame));
      };
    });
  },
  mixed: (count) => mixed(count, false),
  mixedAtlas: (count) => mixed(count, true),
};
