// Writes the playground's Flare and Rive files.
import { writeFileSync } from 'node:fs';
import * as flare from '../../test/support/flare-parts.mjs';
import * as rive from '../../test/support/riv-writer.mjs';

function ember() {
  const { animation, bone, constraint, cubic, fill, follows, keys, node, oval, path, point, shape, stroke } = flare;
  const [ORANGE, YELLOW, BROWN] = [
    [1, 0.42, 0.1, 1],
    [1, 0.85, 0.3, 1],
    [0.25, 0.1, 0.05, 1],
  ];
  const flame = (lean) => [
    [lean, -160, lean - 12, -112, lean + 22, -128],
    [62, -52, 62, -98, 62, -18],
    [0, 0, 36, 0, -36, 0],
    [-62, -52, -62, -18, -62, -104],
  ];
  const outline = path(flame(0).map(([x, y, ...handles]) => point(x, y, { handles })));
  const glow = {
    type: 'radialGradientFill',
    colorStops: [...YELLOW, 0.3, ...ORANGE, 1],
    start: [0, -45],
    end: [0, -130],
  };

  /** Two bones from (x, y) that reach for a target, under a skinned line. */
  const limb = (name, [x, y], length, target, isInverted) => [
    node(`${name} root`, { type: 'rootBone', parent: 'body', x, y }),
    bone(`${name} upper`, `${name} root`, length),
    bone(`${name} lower`, `${name} upper`, length, { x: length }),
    node(name, target),
    constraint('ik', `${name} lower`, name, { bones: [`${name} upper`, `${name} lower`], isInverted }),
    shape(
      `${name} skin`,
      {},
      path(
        [0, 1, 2].map((i) => point(i * length, 0, { radius: 16, weights: follows(i < 2 ? 1 : 2) })),
        {
          isClosed: false,
          bones: ['upper', 'lower'].map((part, i) => ({
            component: `${name} ${part}`,
            bind: [1, 0, 0, 1, i * length, 0],
          })),
          worldTransform: [1, 0, 0, 1, 0, 0],
        },
      ),
      stroke(ORANGE, 13, { cap: 1, join: 1 }),
    ),
  ];
  const smile = path([point(-14, 0, { handles: [0, 0, -8, 12] }), point(14, 0, { handles: [8, 12, 0, 0] })], {
    isClosed: false,
  });
  const parts = [
    shape('shadow', { x: 150, y: 280 }, oval(130, 18), fill([0, 0, 0, 0.35])),
    node('body', { x: 150, y: 232 }),
    limb('left foot', [-20, -12], 31, { x: 124, y: 274 }, false),
    limb('right foot', [20, -12], 31, { x: 176, y: 274 }, true),
    limb('left hand', [-50, -48], 30, { parent: 'body', x: -82, y: -6 }, false),
    limb('right hand', [50, -48], 30, { parent: 'body', x: 82, y: -6 }, true),
    shape('flame', { parent: 'body', drawOrder: 1 }, outline, fill(ORANGE, glow)),
    node('eyes', { parent: 'body', y: -62 }),
    [-20, 20].map((x) => shape(`eye ${x}`, { parent: 'eyes', x, drawOrder: 2 }, oval(12, 20), fill(BROWN))),
    shape('mouth', { parent: 'body', y: -38, drawOrder: 2 }, smile, stroke(BROWN, 4, { cap: 1 })),
    { type: 'event', name: 'landed' },
  ];

  /** Keys spread evenly over `duration`, each easing into the next. */
  const smooth = (duration, name, property, ...values) =>
    keys(
      name,
      property,
      ...values.map((value, i) => [(duration * i) / (values.length - 1), value, cubic(0.42, 0, 0.58, 1)]),
    );
  const flicker = (duration) =>
    smooth(duration, 'flame.0', 'pathVertices', ...[-12, 14, -6, 10, -12].map((lean) => flame(lean).flat()));
  const hop = (name, ground, crouch) =>
    smooth(1, name, 'posY', ground, ground + crouch, ground - 62, ground + crouch, ground);
  const animations = [
    animation(
      'idle',
      { duration: 2, isLooping: true },
      flicker(2),
      smooth(2, 'body', 'posY', 232, 240, 232),
      keys('eyes', 'scaleY', [1.4, 1], [1.5, 0.1], [1.6, 1]),
    ),
    animation(
      'wave',
      { duration: 1.2, isLooping: true },
      flicker(1.2),
      smooth(1.2, 'body', 'rotation', -0.1, -0.03, -0.1),
      smooth(1.2, 'right hand', 'posX', 74, 102, 74, 102, 74),
      smooth(1.2, 'right hand', 'posY', -102, -77, -102, -77, -102),
    ),
    animation(
      'jump',
      {},
      flicker(1),
      [
        hop('body', 232, 20),
        hop('left foot', 274, 0),
        hop('right foot', 274, 0),
        hop('left hand', -6, 0),
        hop('right hand', -6, 0),
      ],
      smooth(1, 'shadow', 'scaleX', 1, 1, 0.6, 1, 1),
      keys('landed', 'trigger', [0.72]),
    ),
  ];
  return JSON.stringify(flare.flareDocument(parts, animations, { width: 300, height: 300 }));
}

function daySwitch() {
  const { animation, filledShape, ON, setsBool, switchLayer, writeRiv } = rive;
  const [knob, track] = [1, 5];
  const look = (name, x, knobColor, trackColor) =>
    animation(name, {}, [knob, 'x', [x]], [knob + 3, 'color', [knobColor]], [track + 3, 'color', [trackColor]]);
  const grow = (name, scale) => animation(name, {}, [knob, 'scaleX', [scale]], [knob, 'scaleY', [scale]]);
  return writeRiv([
    ['artboard', { name: 'Day switch', artboardWidth: 400, artboardHeight: 300 }],
    ...filledShape(knob, { figure: 'ellipse', x: 140, y: 150, width: 90, height: 90, color: 0xffffd54a }),
    ...filledShape(track, { x: 200, y: 150, width: 240, height: 120, cornerRadius: 60, color: 0xff5bb8f5 }),
    ...look('day', 140, 0xffffd54a, 0xff5bb8f5),
    ...look('night', 260, 0xffe8ecf7, 0xff39437e),
    ...grow('resting', 1),
    ...grow('hovered', 1.14),
    ['stateMachine', { title: 'Switch' }],
    ['boolInput', { inputName: 'night' }],
    ['boolInput', { inputName: 'hover' }],
    ...switchLayer(0, 0, 1, 250),
    ...switchLayer(1, 2, 3, 120),
    ...setsBool(track, ON.down, 0, 2),
    ...setsBool(track, ON.enter, 1, 1),
    ...setsBool(track, ON.exit, 1, 0),
  ]);
}

const folder = new URL('../../playground/public/assets/animations/', import.meta.url);
writeFileSync(new URL('ember.flr', folder), ember());
writeFileSync(new URL('day-switch.riv', folder), daySwitch());
