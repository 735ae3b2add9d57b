import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShelfPacker } from '../../../src/draw/atlas/shelf-packer.js';

const SIZE = 128;

test('rectangles never overlap or leave the page, and all space returns', () => {
  const side = fc.oneof(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: SIZE }));
  const steps = fc.array(fc.oneof(fc.tuple(side, side), fc.tuple(side, side), fc.nat()), {
    maxLength: 200,
    size: 'max',
  });
  fc.assert(
    fc.property(steps, (list) => {
      const packer = new ShelfPacker(SIZE);
      const live = [];
      const free = (at) => live.splice(at, 1).map(({ x, y, width }) => packer.free(x, y, width));
      for (const step of list) {
        if (typeof step === 'number') free(step % (live.length || 1));
        const corner = typeof step !== 'number' && packer.allocate(...step);
        if (!corner) continue;
        const box = { ...corner, width: step[0], right: corner.x + step[0], bottom: corner.y + step[1] };
        expect(Math.max(box.right, box.bottom)).toBeLessThanOrEqual(SIZE);
        expect(
          live.some(
            (other) => other.x < box.right && box.x < other.right && other.y < box.bottom && box.y < other.bottom,
          ),
        ).toBe(false);
        live.push(box);
      }
      while (live.length > 0) free(live.length >> 1);
      expect([packer.isEmpty(), packer.allocate(SIZE, SIZE)]).toEqual([true, { x: 0, y: 0 }]);
    }),
    { seed: 1, numRuns: 200 },
  );
});
