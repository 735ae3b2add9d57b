import { Anchor, Font, Paint, RectangleComponent, SpriteComponent, TextComponent, TextPaint } from 'flamelet';
import { enter, Gem } from './flamelet.js';
import { FONT_SIZE, fontUrl } from './font.js';
import { type Entries, labelText, spawner, UNIT_SHARE } from './rules.js';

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
    this.angle += dt;
  }
}
class Arm extends SpriteComponent {
  override update(dt: number): void {
    this.angle += dt;
  }
}
class Wheel extends SpriteComponent {
  override update(dt: number): void {
    this.angle -= 3 * dt;
  }
}
class Blade extends SpriteComponent {
  override update(dt: number): void {
    this.angle += 6 * dt;
  }
}
class Lamp extends SpriteComponent {
  override update(dt: number): void {
    this.x = 4 + ((this.x - 4 + dt) % 12);
  }
}

async function textPaint(): Promise<TextPaint> {
  return new TextPaint({ font: await Font.load(fontUrl), fontSize: FONT_SIZE });
}

export const entries: Entries = {
  async labels(count) {
    const textRenderer = await textPaint();
    return enter(0, (game) => {
      const places = Array.from({ length: count }, spawner());
      const labels = places.map((position) =>
        game.world.add(new TextComponent({ textRenderer, position, anchor: Anchor.center })),
      );
      return (frame) => {
        for (let i = 0; i < count; i++) labels[i].text = labelText(i, frame);
      };
    });
  },
  async mixed(count) {
    const textRenderer = await textPaint();
    const paint = new Paint({ color: '#0f0' });
    return enter(3, (game, sprites) => {
      const spawn = spawner();
      // A child's coordinates start at its parent's corner, 4 px from the centre that the peers measure from.
      const part = { position: { x: 10, y: 4 }, anchor: Anchor.center };
      game.world.sortChildrenByY = true;
      for (let i = 0; i < count * UNIT_SHARE; i++) {
        const unit = game.world.add(new [Walker, Runner, Crawler, Dancer][i % 4](sprites[0], spawn()));
        const limb = unit.add(new [Arm, Wheel][i % 2]({ ...part, sprite: sprites[1] }));
        limb.add(new [Blade, Lamp][(i >> 1) % 2]({ ...part, sprite: sprites[2] }));
        if (i % 6 !== 0) continue;
        unit.add(new RectangleComponent({ paint, position: { x: -2, y: -4 }, size: { x: 12, y: 2 } }));
        unit.add(
          new TextComponent({ text: labelText(i, 0), textRenderer, position: { x: 4, y: -10 }, anchor: Anchor.center }),
        );
      }
      return undefined;
    });
  },
};
