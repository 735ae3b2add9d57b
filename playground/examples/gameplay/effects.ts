// Effects
// Each tile has one effect as a child. Most share a controller, so the curve changes them together.
import {
  Anchor,
  AnchorEffect,
  CameraComponent,
  Color,
  ColorEffect,
  CombinedEffect,
  Component,
  type Curve,
  Curves,
  type Effect,
  EffectController,
  FlameGame,
  MoveAlongPathEffect,
  MoveEffect,
  OpacityEffect,
  Paint,
  Path,
  RectangleComponent,
  RotateAroundEffect,
  RotateEffect,
  ScaleEffect,
  SequenceEffect,
  SineEffectController,
  SizeEffect,
  ZigzagEffectController,
} from 'flamelet';
import type { Page } from '../../shell/page.js';

const centre = (tile: number) => ({ x: ((tile % 4) - 1.5) * 140, y: (Math.floor(tile / 4) - 1) * 140 });

function effects(curve: Curve): Effect[] {
  const once = { duration: 0.6, curve };
  const controller = new EffectController({ duration: 1, curve, alternate: true, infinite: true, atMaxDuration: 0.2 });
  const eight = new Path().moveTo(0, 0).cubicTo(60, -70, 60, 70, 0, 0).cubicTo(-60, -70, -60, 70, 0, 0);
  const steps = [
    { x: 30, y: 0 },
    { x: -30, y: 30 },
    { x: -30, y: -30 },
    { x: 30, y: 0 },
  ];
  return [
    MoveEffect.by({ x: 0, y: -32 }, controller),
    RotateEffect.by(Math.PI, controller),
    ScaleEffect.to(1.8, controller),
    SizeEffect.to({ x: 96, y: 12 }, controller),
    AnchorEffect.to(Anchor.topLeft, controller),
    OpacityEffect.fadeOut(controller),
    new ColorEffect({ color: 'white', controller }),
    new MoveAlongPathEffect({ path: eight, oriented: true, controller: { speed: 90, infinite: true } }),
    new SequenceEffect({
      effects: steps.map(
        (step) => new CombinedEffect({ effects: [MoveEffect.by(step, once), RotateEffect.by(Math.PI / 2, once)] }),
      ),
      infinite: true,
    }),
    new RotateAroundEffect({ angle: Math.PI, center: { x: centre(9).x, y: centre(9).y + 18 }, controller }),
    RotateEffect.by(0.5, new SineEffectController({ period: 1.5, infinite: true })),
    MoveEffect.by({ x: 32, y: 0 }, new ZigzagEffectController({ period: 2, infinite: true })),
  ];
}

export default function (page: Page): FlameGame {
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 580, height: 440 }) });
  game.backgroundColor = () => '#14172b';
  const tiles = game.world.add(new Component());
  const square = (i: number, side: number, color: Color) =>
    new RectangleComponent({
      position: centre(i),
      size: { x: side, y: side },
      anchor: Anchor.center,
      paint: new Paint({ color }),
    });

  page.select('Curve', ['easeInOutCubic', 'linear', 'easeOutBack', 'elasticOut', 'bounceOut'] as const, (name) => {
    tiles.removeAll();
    for (const [i, effect] of effects(Curves[name]).entries()) {
      tiles.add(square(i, 130, Color.from('#1f2442')));
      tiles.add(square(i, 40, Color.fromHsl(i * 30, 0.8, 0.62))).add(effect);
    }
  });
  page.button('Shake the camera', () => {
    game.camera.shake({ intensity: 12, duration: 0.5 });
    game.camera.flash({ color: '#fff6' });
    game.camera.viewfinder.add(ScaleEffect.by(1.08, { duration: 0.06, reverseDuration: 0.35 }));
  });
  page.button('Fade out and in', async () => {
    await game.camera.fade();
    game.camera.fade({ to: 0 });
  });
  return game;
}
