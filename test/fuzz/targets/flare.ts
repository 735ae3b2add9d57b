import { FlareAnimation, FlareFile } from '../../../src/flare/index.js';
import { Bounds } from '../../../src/flare/painting/bounds.js';
import { Painter } from '../../../src/flare/painting/painter.js';
import { Mixer } from '../../../src/flare/playing/mixer.js';
import { Puppet } from '../../../src/flare/posing/puppet.js';
import * as part from '../../support/flare-parts.mjs';
import { toBinary, toJson } from '../../support/flare-writer.js';

const { animation, bone, constraint, fill, follows, keys, node, point, shape, stroke } = part;
const RED = [1, 0, 0, 1];
const stops = { colorStops: [1, 0, 0, 1, 0, 0, 0, 1, 1, 1], start: [0, 0], end: [9, 0], secondaryRadiusScale: 0.5 };
const skin = { bones: [{ component: 'upper', bind: [1, 0, 0, 1, 0, 0] }], worldTransform: [1, 0, 0, 1, 0, 0] };
const limits = { copyX: true, scaleX: 1, enableMinY: true, minY: 2, offset: true, minMaxSpaceId: 0 };
const square = [0, 1, 2, 3].map((i) => [9 * (i & 1), 9 * (i >> 1)]);

/** One of everything. */
const documentOf = (version) =>
  part.flareDocument(
    [
      node('target', { x: 30, y: 30 }),
      node('root', { type: 'rootBone' }),
      [bone('upper', 'root', 30), bone('lower', 'upper', 30, { x: 30 })],
      {
        type: 'jelly',
        name: 'jelly',
        parent: 'upper',
        easeIn: 1,
        easeOut: 1,
        scaleIn: 1,
        scaleOut: 2,
        inTargetId: 'target',
      },
      { type: 'jellyBone', name: 'segment', parent: 'upper', opacity: 1 },
      constraint('ik', 'lower', 'target', { bones: ['upper', 'lower'] }),
      node('solo', { type: 'solo', activeChild: 1 }),
      shape(
        'window',
        {},
        { type: 'star', width: 9, height: 9, points: 5, innerRadius: 0.5 },
        part.box(9, 9, { cornerRadius: 2 }),
      ),
      shape(
        'skinned',
        { parent: 'solo', clips: [version < 23 ? 'window' : { node: 'window', intersect: false }] },
        part.path(
          [
            point(0, 0, { radius: 2, weights: follows(1) }),
            point(9, 9, { handles: [1, 2, 3, 4], weights: [1, 1, 1].flatMap(follows) }),
          ],
          skin,
        ),
        { type: 'polygon', width: 9, height: 9, sides: 6 },
        fill(RED, { type: 'radialGradientFill', ...stops }),
        stroke(RED, 2, { trim: 1, start: 0.2, end: 0.7, offset: 0.5 }),
      ),
      part.image('picture', square, { ...skin, weights: square.map(() => follows(1)) }),
      ['translation', 'scale', 'rotation', 'transform'].map((kind) => constraint(kind, 'solo', 'lower', limits)),
      constraint('distance', 'window', 'solo', { distance: 5, modeId: 2 }),
      { type: 'event', name: 'step' },
    ],
    [
      animation(
        'all',
        { isLooping: true },
        keys('target', 'posX', [0, 0, part.cubic(0.4, 0, 0.6, 1)], [1, 50]),
        keys('skinned.0', 'pathVertices', [0, [0, 0, 1, 9, 9, 1, 2, 3, 4]]),
        keys('skinned.2', 'fillRadial', [0, [1, 0, 0, 5, 5, ...stops.colorStops]]),
        keys('picture', 'vertices', [0.5, square.flat()]),
        keys('solo', 'activeChild', [0.9, 2]),
        keys('step', 'trigger', [0.5]),
        keys(undefined, 'drawOrder', [0, 0, { drawOrder: [{ component: 'picture', order: 3 }] }]),
      ),
    ],
    { version, atlases: { isOOB: false, data: ['data:image/png;base64,AAAA'] } },
  );

/** Draws nothing, but throws where Canvas 2D does. */
function strictContext() {
  const check = (ok) => {
    if (!ok) throw new TypeError('Canvas 2D would throw.');
  };
  const gradient = (...numbers) => {
    check(numbers.every(Number.isFinite));
    return { addColorStop: (offset, color) => check(offset >= 0 && offset <= 1 && /^#[\da-f]{8}$/.test(color)) };
  };
  return new Proxy({}, { get: (_, name) => (/Gradient$/.test(name) ? gradient : () => {}), set: () => true });
}

export default {
  seeds: [toBinary(documentOf(24)), toBinary(documentOf(20)), toJson(documentOf(24))],
  async parse(bytes) {
    const file = await FlareFile.fromBytes(bytes);
    const player = new FlareAnimation({ file });
    for (const name of player.animationNames.slice(0, 3)) {
      player.updateAnimation(name, { mixSeconds: 1 });
      player.update(0.6);
      player.positionOf('');
    }
    const [artboard] = file.artboards;
    const mixer = new Mixer(artboard);
    const puppet = new Puppet(artboard, mixer.pose);
    mixer.play(artboard.timelines[0] ?? null, true, 0, false);
    mixer.advance(0.6, []);
    mixer.sample();
    puppet.solve();
    new Bounds().addContents(puppet);
    new Painter(puppet, []).paint(strictContext());
  },
};
