import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { type FlexTree, flexComparison } from '../../support/flex-trees.js';

// Each family mixes all that it can without meeting a departure that docs/layout.md lists.
const oneOf = fc.constantFrom;
const between = (min: number, max: number) =>
  fc.integer({ min: 4 * min, max: 4 * max }).map((quarters) => quarters / 4);
const sides = (max: number) => fc.array(between(0, max), { minLength: 1, maxLength: 4 });
const percent = (max: number) => fc.integer({ min: 1, max }).map((share) => `${share}%`);
const forward = oneOf('row', 'column');
const flexDirection = oneOf('row', 'column', 'row-reverse', 'column-reverse');
const ends = ['flex-start', 'flex-end', 'center', 'start', 'end'];
const spread = oneOf(...ends, 'space-between', 'space-around', 'space-evenly');
const aligned = oneOf(...ends, 'stretch');

type Properties = Record<string, fc.Arbitrary<unknown>>;

/** A style with all of `always`, and each of `maybe` half of the time. */
const styleOf = (maybe: Properties, always: Properties = {}) =>
  fc.tuple(fc.record(always), fc.subarray(Object.keys(maybe)), fc.record(maybe)).map(([style, names, values]) => ({
    ...style,
    ...Object.fromEntries(names.map((name) => [name, values[name]])),
  }));

/** One style for each level, from the root down. */
function treesOf([style, ...below]: fc.Arbitrary<object>[], maxLength = 4): fc.Arbitrary<FlexTree> {
  const children = below.length > 0 ? fc.array(treesOf(below, maxLength), { maxLength, size: 'max' }) : fc.constant([]);
  return fc.record({ style, children }) as fc.Arbitrary<FlexTree>;
}

const screen = { width: between(400, 500), height: between(300, 400) };
const flexing = {
  flexDirection,
  justifyContent: oneOf(...ends, 'space-between'),
  flexGrow: oneOf(0.5, 1, 2),
  flexShrink: oneOf(0, 1, 2),
  gap: between(0, 12),
  padding: sides(12),
  margin: sides(12),
  order: fc.nat(2),
};
const sized = { width: between(10, 250), height: between(10, 200) };
const small = { width: between(0, 30), height: between(0, 30) };
const roomy = { flexDirection, justifyContent: spread, alignItems: aligned, alignSelf: aligned, gap: between(0, 6) };
const insets = { left: between(-20, 40), top: between(-20, 40), right: between(0, 40), bottom: between(0, 40) };

const FAMILIES = {
  'growing and shrinking': treesOf(
    [styleOf({ flexDirection }, screen), ...Array(3).fill(styleOf({ ...flexing, ...sized }))],
    3,
  ),
  'alignment, auto margins and offsets': treesOf([
    styleOf(roomy, { width: fc.constant(1200), height: fc.constant(1200) }),
    styleOf({ ...roomy, padding: sides(9), borderWidth: fc.nat(3), flexGrow: oneOf(1, 2), marginTop: oneOf('auto') }),
    styleOf({
      ...roomy,
      ...small,
      ...insets,
      boxSizing: oneOf('content-box'),
      padding: sides(9),
      margin: sides(9),
      display: oneOf('flex', 'none'),
    }),
  ]),
  'flex shares with minimums': treesOf([
    styleOf({ flexDirection, gap: between(0, 9) }, screen),
    ...Array(2).fill(
      styleOf(
        { flexDirection: forward, padding: sides(9), minWidth: between(0, 150), minHeight: between(0, 120) },
        { flex: oneOf(1, 2, '1 1 80px') },
      ),
    ),
  ]),
  wrapping: treesOf(
    [
      styleOf(
        {
          flexDirection,
          justifyContent: spread,
          alignItems: aligned,
          alignContent: spread,
          gap: sides(9).map((gaps) => gaps.slice(0, 2)),
          padding: sides(9),
        },
        { ...screen, flexWrap: oneOf('wrap', 'wrap-reverse') },
      ),
      styleOf(
        { alignSelf: aligned, margin: sides(6), flexGrow: oneOf(1, 2) },
        { width: between(20, 70), height: between(20, 70) },
      ),
    ],
    12,
  ),
  'percentages and limits': treesOf([
    styleOf({ flexDirection, padding: sides(9), alignItems: aligned }, screen),
    ...Array(2).fill(
      styleOf(
        { flexDirection, maxWidth: between(10, 90), maxHeight: percent(40) },
        { width: percent(25), height: percent(25) },
      ),
    ),
  ]),
  'absolute boxes and aspect ratios': treesOf([
    styleOf({ flexDirection: forward, padding: sides(9), borderWidth: fc.nat(3) }, screen),
    fc.oneof(
      styleOf({ ...insets, ...small, margin: sides(9) }, { position: oneOf('absolute') }),
      styleOf({}, { width: between(10, 40), aspectRatio: oneOf(0.5, 2, '16 / 9'), alignSelf: oneOf(...ends) }),
    ),
  ]),
};

test.each(Object.entries(FAMILIES))('random trees agree with the browser’s flexbox: %s', async (_, trees) => {
  const { compare, dispose } = await flexComparison();
  onTestFinished(dispose);
  fc.assert(
    fc.property(trees, (tree) => void expect(compare(tree)).toBeNull()),
    { numRuns: 200, seed: 16, includeErrorInReport: true },
  );
});
