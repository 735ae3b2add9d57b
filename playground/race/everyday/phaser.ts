import Phaser from 'phaser';
import { addAll, enter, scenery } from '../phaser.js';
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

type Image = Phaser.GameObjects.Image;

class Walker extends Phaser.GameObjects.Sprite {
  vx = 0;
  vy = 0;

  constructor(scene: Phaser.Scene, { x, y, vx, vy }: Mover) {
    super(scene, x, y, 'walk', 0);
    Object.assign(this, { vx, vy });
    this.flipX = vx < 0;
    this.play('walk');
  }

  walk(dt: number): void {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
    this.depth = this.y;
    if (hitsWall(this.y, this.vy, HEIGHT)) this.vy = -this.vy;
    if (!hitsWall(this.x, this.vx, WIDTH)) return;
    this.vx = -this.vx;
    this.flipX = !this.flipX;
  }
}

const moveTo = (image: Image, { x, y }: Mover) => void image.setPosition(x, y);

function figures(count: number, isTrimmed: boolean) {
  return enter(0, (scene) => {
    const { CELL, FIGURE } = rules;
    const { x, y, width, height } = isTrimmed ? FIGURE : { x: 0, y: 0, width: CELL, height: CELL };
    const texture = scene.textures.addCanvas('figures', rules.figureSheet());
    for (let i = 0; i < 4; i++)
      texture?.add(i, 0, i * CELL + x, y, width, height)?.setTrim(CELL, CELL, x, y, width, height);
    return rules.drift(count, (i) => scene.add.image(0, 0, 'figures', i % 4), moveTo);
  });
}

/** With `useTree`, Arcade builds a tree of all bodies in every step; without, it tries each pair. */
function hitboxes(count: number, useTree: boolean) {
  const build = (scene: Phaser.Scene, textures: string[]) => {
    const { physics } = scene;
    const groups = [physics.add.group(), physics.add.group()];
    physics.world.setBounds(-SPRITE / 2, -SPRITE / 2, rules.CROWD.width + SPRITE, rules.CROWD.height + SPRITE);
    const images = rules.crowd(count).map(({ x, y, vx, vy }, i) => {
      const kind = i < count ? 0 : 1;
      const image = physics.add.image(x, y, textures[kind]);
      groups[kind].add(image);
      return image.setVelocity(vx, vy).setCollideWorldBounds(true, 1, 1);
    });
    physics.add.overlap(groups[1], groups[0], (_, enemy) => (enemy as Image).setVisible(false));
    return (frame: number) => {
      for (let i = frame % 16; i < count; i += 16) images[i].visible = true;
    };
  };
  return enter(2, build, { physics: { default: 'arcade', arcade: { useTree, fixedStep: false } } });
}

export const entries: Entries = {
  stars: (count) =>
    enter(0, (scene) => {
      const graphics = scene.add.graphics();
      const stars = Array.from({ length: count }, spawner());
      return () => {
        graphics.clear();
        for (let i = 0; i < count; i++) {
          advance(stars[i]);
          graphics.fillStyle(rules.STAR_COLORS[i % 4]);
          graphics.fillPoints(rules.starCorners(stars[i]) as Phaser.Math.Vector2[], true);
        }
      };
    }),
  vast: (count) => scenery(count, VAST_SCREENS, true),
  effects: (count) =>
    enter(1, (scene, [texture]) => {
      // Tweens read the wall clock, and the race is stepped by hand.
      scene.tweens.getDelta = () => DT * 1000;
      const movers = Array.from({ length: count }, spawner());
      const images = movers.map(({ x, y }) => new Phaser.GameObjects.Image(scene, x, y, texture));
      addAll(scene, images);
      for (const [i, mover] of movers.entries()) {
        const { move, fade } = rules.swingsOf(mover);
        const props = {
          x: { value: mover.x + mover.vx, duration: move * 1000 },
          y: { value: mover.y + mover.vy, duration: move * 1000 },
          alpha: { value: 0.2, duration: fade * 1000 },
        };
        scene.tweens.add({ targets: images[i], props, yoyo: true, repeat: -1 });
      }
      // A tween spends its first step on starting.
      scene.tweens.tick();
      return () => {};
    }),
  figures: (count) => figures(count, false),
  figuresTrimmed: (count) => figures(count, true),
  // A stencil of the corners is laid before each portrait, and taken away after it.
  portraits: (count) =>
    enter(0, (scene) => {
      scene.textures.addCanvas('portrait', rules.portraitArt());
      scene.textures.addCanvas('corners', rules.portraitCorners());
      const make = () => {
        const corners = new Phaser.GameObjects.Image(scene, 0, 0, 'corners').setOrigin(0);
        const stencil = scene.add.stencil(0, 0, [corners], { stencilAlphaStrategy: 0.5, stencilCompositeCheck: false });
        const portrait = scene.add.image(0, 0, 'portrait').setOrigin(0);
        scene.add.stencilreference(stencil, {
          stencilLayerMode: 'subtractLayer',
          stencilAlphaStrategy: 0.5,
          stencilCompositeCheck: false,
        });
        return [corners, portrait];
      };
      return rules.drift(count, make, (images, mover) => {
        moveTo(images[0], mover);
        moveTo(images[1], mover);
      });
    }),
  walkers: (count) =>
    enter(0, (scene) => {
      const { sheet, lefts } = rules.walkSheet();
      const texture = scene.textures.addCanvas('walk', sheet);
      for (const [i, x] of lefts.entries()) texture?.add(i, 0, x, 0, SPRITE, SPRITE);
      const frames = lefts.map((_, frame) => ({ key: 'walk', frame }));
      scene.anims.create({ key: 'walk', frames, frameRate: 1 / rules.WALK.stepTime, repeat: -1 });
      const spawn = spawner();
      const walkers = Array.from({ length: count }, () => new Walker(scene, spawn()));
      addAll(scene, walkers);
      return () => {
        for (let i = 0; i < count; i++) walkers[i].walk(DT);
      };
    }),
  hitboxes: (count) => hitboxes(count, true),
  hitboxesNoTree: (count) => hitboxes(count, false),
};
