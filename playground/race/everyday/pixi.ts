import { AnimatedSprite, Container, Graphics, GraphicsContext, Rectangle, Sprite, Texture, type Ticker } from 'pixi.js';
import { enter, scenery } from '../pixi.js';
import {
  advance,
  DT,
  type Entries,
  HEIGHT,
  hitsWall,
  type Mover,
  SPRITE,
  spawner,
  VAST_SCREENS,
  WIDTH,
} from '../rules.js';
import * as rules from './rules.js';

const TICK = { deltaTime: 1 } as Ticker;
const RADIUS = rules.PORTRAIT / 2;

class Walker extends AnimatedSprite {
  vx = 0;
  vy = 0;

  constructor(textures: Texture[], { x, y, vx, vy }: Mover) {
    super({ textures, x, y, anchor: 0.5, autoUpdate: false, animationSpeed: DT / rules.WALK.stepTime });
    Object.assign(this, { vx, vy });
    this.scale.x = Math.sign(vx);
    this.play();
  }

  walk(dt: number): void {
    this.update(TICK);
    this.position.set(this.x + this.vx * dt, this.y + this.vy * dt);
    this.zIndex = this.y;
    if (hitsWall(this.y, this.vy, HEIGHT)) this.vy = -this.vy;
    if (!hitsWall(this.x, this.vx, WIDTH)) return;
    this.vx = -this.vx;
    this.scale.x = -this.scale.x;
  }
}

const moveTo = (thing: Container, { x, y }: Mover) => void thing.position.set(x, y);

function figures(count: number, isTrimmed: boolean) {
  return enter(0, ({ stage }) => {
    const { source } = Texture.from(rules.figureSheet());
    const { CELL, FIGURE } = rules;
    const kept = isTrimmed
      ? new Rectangle(FIGURE.x, FIGURE.y, FIGURE.width, FIGURE.height)
      : new Rectangle(0, 0, CELL, CELL);
    const textures = [0, 1, 2, 3].map((i) => {
      const frame = new Rectangle(i * CELL + kept.x, kept.y, kept.width, kept.height);
      return new Texture({ source, frame, orig: new Rectangle(0, 0, CELL, CELL), trim: kept });
    });
    return rules.drift(count, (i) => stage.addChild(new Sprite({ texture: textures[i % 4], anchor: 0.5 })), moveTo);
  });
}

export const entries: Entries = {
  stars: (count) =>
    enter(0, ({ stage }) => {
      const graphics = stage.addChild(new Graphics());
      const stars = Array.from({ length: count }, spawner());
      return () => {
        graphics.clear();
        for (let i = 0; i < count; i++) {
          advance(stars[i]);
          graphics.poly(rules.starCorners(stars[i]).flatMap(({ x, y }) => [x, y])).fill(rules.STAR_COLORS[i % 4]);
        }
      };
    }),
  vast: (count) => scenery(count, VAST_SCREENS, true),
  vastUnculled: (count) => scenery(count, VAST_SCREENS, false),
  figures: (count) => figures(count, false),
  figuresTrimmed: (count) => figures(count, true),
  portraits: (count) =>
    enter(0, ({ stage }) => {
      const texture = Texture.from(rules.portraitArt());
      const circle = new GraphicsContext().circle(RADIUS, RADIUS, RADIUS).fill('white');
      const make = () => {
        const frame = stage.addChild(new Container<Container>({ children: [new Sprite(texture)] }));
        frame.mask = frame.addChild(new Graphics(circle));
        return frame;
      };
      return rules.drift(count, make, moveTo);
    }),
  // No clip: it can hold one picture, and no children.
  portraitFills: (count) =>
    enter(0, ({ stage }) => {
      const circle = new GraphicsContext().circle(RADIUS, RADIUS, RADIUS).fill(Texture.from(rules.portraitArt()));
      return rules.drift(count, () => stage.addChild(new Graphics(circle)), moveTo);
    }),
  walkers: (count) =>
    enter(0, ({ stage }) => {
      const { sheet, lefts } = rules.walkSheet();
      const { source } = Texture.from(sheet);
      const textures = lefts.map((x) => new Texture({ source, frame: new Rectangle(x, 0, SPRITE, SPRITE) }));
      const spawn = spawner();
      const walkers = Array.from({ length: count }, () => stage.addChild(new Walker(textures, spawn())));
      return () => {
        for (let i = 0; i < count; i++) walkers[i].walk(DT);
      };
    }),
};
