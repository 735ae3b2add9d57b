import assert from 'node:assert/strict';

export const [BLACK, RED, LIME, BLUE] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

/** Every number of `actual`, nested to any depth, is within `tolerance` of its match in `expected`. */
export function assertNear(actual, expected, tolerance) {
  const wanted = expected.flat(3);
  const isNear = actual.flat(3).every((value, i) => Math.abs(value - wanted[i]) <= tolerance);
  assert.ok(isNear && actual.flat(3).length === wanted.length, `${JSON.stringify(actual)} is not ${wanted}`);
}

/** The colours of `kit.quarters`, in reading order. */
export const QUARTERS = [RED, LIME, BLUE, [255, 255, 255]];
