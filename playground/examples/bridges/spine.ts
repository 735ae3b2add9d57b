// Spine skeletons
// Tap the ground to walk there, and tap the fox to jump. Its tail, scarf and lantern swing by physics, and the wand is an ordinary component in a slot.
import {
  Anchor,
  CameraComponent,
  CircleComponent,
  FlameGame,
  MoveEffect,
  OpacityEffect,
  Paint,
  Rect,
  RectangleComponent,
  type TapDownEvent,
} from 'flamelet';
import { SpineComponent, type SpineEvent, SpineFile } from 'flamelet/spine';
import type { Page } from '../../shell/page.js';
import { Meadow } from './spine/meadow.js';

const COATS = ['coat/red', 'coat/teal', 'coat/plum'];
/** For taps: the setup pose's own box takes in the lantern's glow. */
const BODY = Rect.fromLTRB(-45, -190, 50, 0);
const HATS = ['hat/pointed', 'hat/straw'];

class Fox extends SpineComponent {
  /** The x that it walks to. */
  goal: number;

  constructor(file: SpineFile, x: number, y: number, skin: string[]) {
    const zoom = 0.3 + (y - 330) / 170;
    super({ file, skin, bounds: BODY, position: { x, y }, scale: { x: zoom, y: zoom }, priority: y, mixSeconds: 0.2 });
    this.goal = x;
  }

  override update(dt: number): void {
    if (this.animationName === 'jump') return;
    const distance = this.goal - this.x;
    const stride = 115 * this.scale.y * dt;
    const wanted = Math.abs(distance) > 4 ? 'walk' : 'idle';
    if (this.animationName !== wanted) this.playAnimation(wanted);
    if (wanted === 'idle') return;
    this.x += Math.sign(distance) * Math.min(stride, Math.abs(distance));
    this.scale.x = Math.sign(distance) * this.scale.y;
  }

  override onTapDown(): void {
    this.playAnimation('jump', { loop: false, mixSeconds: 0.1 });
    this.queueAnimation('idle');
  }

  override onEvent({ name }: SpineEvent): void {
    for (const side of name === 'land' ? [-1, -0.5, 0.5, 1] : [-0.5 * Math.sign(this.scale.x)]) {
      const paint = new Paint({ color: '#d8c9e855' });
      const puff = new CircleComponent({ radius: 8 * this.scale.y, anchor: Anchor.center, paint, priority: this.y });
      puff.position = this.position;
      puff.add(MoveEffect.by({ x: 60 * side * this.scale.y, y: -12 }, { duration: 0.5 }));
      puff.add(OpacityEffect.fadeOut({ duration: 0.5 }, { onComplete: () => puff.removeFromParent() }));
      this.parent?.add(puff);
    }
  }
}

/** One of the crowd, which strolls about by itself. */
class Stroller extends Fox {
  override update(dt: number): void {
    if (Math.random() < dt / 4) this.goal = Math.random() * 960;
    super.update(dt);
  }
}

function wand(): RectangleComponent {
  const paint = new Paint({ color: '#c99a6b' });
  const stick = new RectangleComponent({ size: { x: 84, y: 4 }, anchor: new Anchor(0.15, 0.5), angle: -1.5, paint });
  for (const [radius, color] of [
    [12, '#7fd8ff33'],
    [5, '#d9f6ff'],
  ] as const) {
    const paint = new Paint({ color, blendMode: 'additive' });
    stick.add(new CircleComponent({ radius, position: { x: 84, y: 2 }, anchor: Anchor.center, paint }));
  }
  return stick;
}

export default async (page: Page) => {
  const file = await SpineFile.load('assets/animations/lamplighter.json');
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 960, height: 540 }) });
  const hero = new Fox(file, 250, 490, [COATS[0], HATS[0]]);
  const crowd: Fox[] = [];
  const ground = Object.assign(new Meadow(), {
    onTapDown(event: TapDownEvent) {
      hero.goal = event.localPosition.x;
    },
  });
  game.backgroundColor = () => '#10122b';
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.world.addAll([ground, hero]);
  hero.attach(wand(), { slot: 'held' });
  hero.goal = 460;

  const outfit = [COATS[0], HATS[0]];
  for (const [index, choices] of [COATS, HATS].entries()) {
    page.select(index ? 'Hat' : 'Coat', choices, (choice) => {
      outfit[index] = choice;
      hero.skin = outfit;
    });
  }
  page.toggle('Wave, on a second track', false, (isOn) => {
    if (isOn) hero.playAnimation('wave', { track: 1 });
    else hero.stopAnimation({ track: 1 });
  });
  page.slider('Crowd', { min: 0, max: 300, value: 7 }, (count) => {
    while (crowd.length > count) crowd.pop()?.removeFromParent();
    for (let i = crowd.length; i < count; i++) {
      const skin = [COATS[(i + 1) % 3], ...HATS.slice(i % 5, (i % 5) + 1)];
      crowd.push(game.world.add(new Stroller(file, 70 + ((i * 262) % 830), 345 + ((i * 37) % 75), skin)));
    }
  });
  page.onLeave(() => file.dispose());
  return game;
};
