import Phaser from 'phaser';
import { FONT_FAMILY, FONT_SIZE, installFont } from './font.js';
import { enter } from './phaser.js';
import { DT, type Entries, HEIGHT, hitsWall, labelText, type Mover, spawner, UNIT_SHARE, WIDTH } from './rules.js';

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

/** Makes a bitmap font of the digits, which are all equally wide. */
function addDigits(scene: Phaser.Scene): void {
  const [width, height, chars] = [7, 14, '0123456789'];
  const sheet = Object.assign(document.createElement('canvas'), { width: width * chars.length, height });
  const context = sheet.getContext('2d') as CanvasRenderingContext2D;
  Object.assign(context, { font: `${FONT_SIZE}px ${FONT_FAMILY}`, fillStyle: '#fff' });
  for (const [i, digit] of [...chars].entries()) context.fillText(digit, i * width, 11);
  scene.textures.addCanvas('digits', sheet);
  const config = { image: 'digits', width, height, chars, charsPerRow: chars.length };
  scene.cache.bitmapFont.add(
    'digits',
    RetroFont.Parse(scene, config as Phaser.Types.GameObjects.BitmapText.RetroFontConfig),
  );
}

export const entries: Entries = {
  async mixed(count) {
    await installFont();
    return enter(3, (scene, textures) => {
      const spawn = spawner();
      const units: Walker[] = [];
      const parts: Phaser.GameObjects.GameObject[] = [];
      addDigits(scene);
      for (let i = 0; i < count * UNIT_SHARE; i++) {
        const unit = scene.add.existing(new [Walker, Runner, Crawler, Dancer][i % 4](scene, spawn()));
        const tip = new [Blade, Lamp][(i >> 1) % 2](scene, 6, 0, textures[2]);
        const limb = new [Arm, Wheel][i % 2](scene, 6, 0, [new Image(scene, 0, 0, textures[1]), tip]);
        units.push(unit.add([new Image(scene, 0, 0, textures[0]), limb]));
        parts.push(limb, tip);
        if (i % 6 !== 0) continue;
        unit.add(new Image(scene, 0, -7, '__WHITE').setDisplaySize(12, 2).setTint(0x00ff00));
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
  },
};
