import { FlareAnimation, FlareFile } from 'flamelet/flare';
import { describe, expect, test } from 'vitest';
import { animation, bone, constraint, flareDocument, keys, node } from '../../support/flare-parts.mjs';
import { ENCODINGS } from '../../support/flare-writer.js';

const QUARTER = Math.PI / 2;

describe.each(ENCODINGS)('%s', (_, encode) => {
  /** Where the named nodes are, with `keyed` applied. */
  async function places(parts, names, ...keyed) {
    const file = await FlareFile.fromBytes(encode(flareDocument(parts, [animation('a', {}, ...keyed)])));
    const player = new FlareAnimation({ file, animationName: 'a' });
    return names.split(' ').flatMap((name) => {
      const { x, y } = player.positionOf(name);
      return [x, y].map((value) => Math.round(value * 100) / 100 + 0);
    });
  }

  /** `own` at (10, 10) in a parent at (100, 0), with `probe` 10 along its x axis. */
  const pair = (target, own = {}) => [
    node('parent', { x: 100 }),
    node('own', { parent: 'parent', x: 10, y: 10, ...own }),
    node('probe', { parent: 'own', x: 10 }),
    node('far', { x: 1000 }),
    node('target', target),
  ];

  /** Bones of the given lengths along the x axis, reaching for (x, y). */
  const arm = (lengths, x, y, more) => [
    node('b-1', { type: 'rootBone' }),
    lengths.map((length, i) => bone(`b${i}`, `b${i - 1}`, length, { x: lengths[i - 1] ?? 0 })),
    node('hand', { parent: `b${lengths.length - 1}`, x: lengths.at(-1) }),
    node('target', { x, y }),
    constraint('ik', `b${lengths.length - 1}`, 'target', { bones: lengths.map((_, i) => `b${i}`), ...more }),
  ];

  test('a node is moved, turned and scaled in that order, wherever its parent is in the file', async () => {
    const parts = [
      node('child', { parent: 'top', x: 10, y: 1 }),
      node('top', { x: 50, rotation: QUARTER, scale: [2, 3] }),
    ];
    expect(await places(parts, 'child')).toEqual([47, 20]);
  });

  test('a bone follows its parent’s animated length', async () => {
    expect(await places(arm([30, 40], 0, 0, { isEnabled: false }), 'hand', keys('b0', 'length', [0, 50]))).toEqual([
      90, 0,
    ]);
  });

  test('IK aims one bone, and bends two either way', async () => {
    expect(await places(arm([30], 0, 80), 'hand')).toEqual([0, 30]);
    expect(await places(arm([30, 40], 50, 0), 'b1 hand')).toEqual([18, 24, 50, 0]);
    expect(await places(arm([30, 40], 50, 0, { isInverted: true }), 'b1 hand')).toEqual([18, -24, 50, 0]);
  });

  test('IK straightens out of reach, solves a longer chain, and follows its keyed strength', async () => {
    expect(await places(arm([30, 40], 0, 500), 'b1 hand')).toEqual([0, 30, 0, 70]);
    expect(await places(arm([30, 30, 30], 20, 50), 'hand')).toEqual([20, 50]);
    expect(await places(arm([50, 50], 0, 500), 'hand', keys('b1.ik', 'strength', [0, 0.5]))).toEqual([70.71, 70.71]);
  });

  test('a translation constraint copies, offsets and limits, in either space', async () => {
    const moved = (more, target = { x: 40, y: 60 }) =>
      places([pair(target), constraint('translation', 'own', 'target', { copyX: true, scaleX: 1, ...more })], 'own');
    expect(await moved({})).toEqual([40, 10]);
    expect(await moved({ strength: 0.5, copyY: true, scaleY: 0.5 })).toEqual([75, 20]);
    expect(await moved({ destSpaceId: 0, offset: true })).toEqual([150, 0]);
    expect(await moved({ sourceSpaceId: 0 }, { parent: 'far', x: 7 })).toEqual([7, 10]);
    expect(await moved({ enableMinX: true, minX: -20, minMaxSpaceId: 0 })).toEqual([80, 10]);
    expect(await moved({ target: undefined, enableMaxY: true, maxY: 4 })).toEqual([110, 4]);
  });

  test('rotation, scale and transform constraints', async () => {
    const probe = (kind, more, own) =>
      places(
        [pair({ x: 40, rotation: QUARTER, scale: [3, 1] }, own), constraint(kind, 'own', 'target', more)],
        'probe',
      );
    expect(await probe('rotation', { copy: true, scale: -1 })).toEqual([110, 0]);
    expect(await probe('rotation', { copy: true, scale: 1, enableMax: true, max: QUARTER / 3 })).toEqual([118.66, 15]);
    expect(await probe('scale', { copyX: true, scaleX: 1, offset: true }, { scale: [2, 1] })).toEqual([170, 10]);
    expect(await probe('transform', {})).toEqual([40, 30]);
    expect(await probe('transform', { destSpaceId: 0, strength: 0.5 })).toEqual([139.14, 19.14]);
  });

  test('a distance constraint keeps closer, further or exact', async () => {
    const x = async (modeId, distance) =>
      (await places([pair({ x: 60, y: 10 }), constraint('distance', 'own', 'target', { modeId, distance })], 'own'))[0];
    expect([await x(0, 20), await x(0, 80), await x(1, 20), await x(1, 80), await x(2, 20)]).toEqual([
      80, 110, 110, 140, 80,
    ]);
  });

  test('constraints run after those that they depend on, and a cycle of them still plays', async () => {
    const copy = (from, to) => constraint('translation', from, to, { copyX: true, scaleX: 1 });
    const nodes = [node('a', { x: 1 }), node('b', { x: 2 }), node('c', { x: 3 })];
    expect(await places([nodes, copy('a', 'b'), copy('b', 'c')], 'a')).toEqual([3, 0]);
    expect(await places([nodes, copy('a', 'b'), copy('b', 'a'), copy('c', 'c')], 'a b c')).toEqual([1, 0, 1, 0, 3, 0]);
  });

  test('jelly bones lie evenly along the curve to their targets', async () => {
    const jelly = (more) => [
      [
        node('root', { type: 'rootBone' }),
        bone('neck', 'root', 100),
        node('in', { y: 40 }),
        node('out', { x: 100, y: 40 }),
      ],
      { type: 'jelly', name: 'jelly', parent: 'neck', easeIn: 1, easeOut: 1, scaleIn: 1, scaleOut: 1, ...more },
      ['j0', 'j1'].map((name) => ({ type: 'jellyBone', name, parent: 'neck', opacity: 1 })),
    ];
    expect(await places(jelly(), 'j0 j1')).toEqual([0, 0, 50, 0]);
    expect(await places(jelly({ inTargetId: 'in', outTargetId: 'out' }), 'j0 j1')).toEqual([0, 0, 50, 30]);
  });
});
