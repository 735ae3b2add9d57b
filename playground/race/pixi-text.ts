import { BitmapFont, BitmapText, Sprite, Texture } from 'pixi.js';
import { FONT_FAMILY, FONT_SIZE, installFont } from './font.js';
import { enter, Gem } from './pixi.js';
import { DT, type Entries, labelText, spawner, UNIT_SHARE } from './rules.js';

class Walker extends Gem {}
class Runner extends Gem {
  override update(dt: number): void {
    super.update(dt * 2);
  }
}
class Crawler extends Gem {
  override update(dt: number): void {
    super.update(dt / 2);
  }
}
class Dancer extends Gem {
  override update(dt: number): void {
    super.update(dt);
    this.rotation += dt;
  }
}
class Arm extends Sprite {
  update(dt: number): void {
    this.rotation += dt;
  }
}
class Wheel extends Sprite {
  update(dt: number): void {
    this.rotation -= 3 * dt;
  }
}
class Blade extends Sprite {
  update(dt: number): void {
    this.rotation += 6 * dt;
  }
}
class Lamp extends Sprite {
  update(dt: number): void {
    this.x = (this.x + dt) % 12;
  }
}

/** Installs the digits ahead of time, as Pixi's guide advises. */
async function bitmapStyle(): Promise<{ fontFamily: string; fontSize: number }> {
  await installFont();
  BitmapFont.install({
    name: 'Digits',
    chars: [['0', '9']],
    style: { fontFamily: FONT_FAMILY, fontSize: FONT_SIZE, fill: '#fff' },
  });
  return { fontFamily: 'Digits', fontSize: FONT_SIZE };
}

export const entries: Entries = {
  async labels(count) {
    const style = await bitmapStyle();
    return enter(0, ({ stage }) => {
      const places = Array.from({ length: count }, spawner());
      const labels = places.map(({ x, y }) => stage.addChild(new BitmapText({ style, x, y, anchor: 0.5 })));
      return (frame) => {
        for (let i = 0; i < count; i++) labels[i].text = labelText(i, frame);
      };
    });
  },
  async mixed(count) {
    const style = await bitmapStyle();
    return enter(3, ({ stage }, textures) => {
      const spawn = spawner();
      const units: Gem[] = [];
      const parts: { update(dt: number): void }[] = [];
      stage.sortableChildren = true;
      for (let i = 0; i < count * UNIT_SHARE; i++) {
        const unit = stage.addChild(new [Walker, Runner, Crawler, Dancer][i % 4](textures[0], spawn()));
        const limb = unit.addChild(new [Arm, Wheel][i % 2]({ texture: textures[1], x: 6, anchor: 0.5 }));
        units.push(unit);
        parts.push(limb, limb.addChild(new [Blade, Lamp][(i >> 1) % 2]({ texture: textures[2], x: 6, anchor: 0.5 })));
        if (i % 6 !== 0) continue;
        unit.addChild(new Sprite({ texture: Texture.WHITE, tint: 0x00ff00, x: -6, y: -8, width: 12, height: 2 }));
        unit.addChild(new BitmapText({ text: labelText(i, 0), style, y: -14, anchor: 0.5 }));
      }
      return () => {
        for (let i = 0; i < units.length; i++) {
          units[i].update(DT);
          units[i].zIndex = units[i].y;
        }
        for (let i = 0; i < parts.length; i++) parts[i].update(DT);
      };
    });
  },
};
