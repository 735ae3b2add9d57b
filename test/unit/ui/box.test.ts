import fc from 'fast-check';
import {
  Anchor,
  CameraComponent,
  Component,
  FlameGame,
  RectangleComponent,
  RectangleHitbox,
  SizeEffect,
  TextBoxComponent,
  TextComponent,
  TextPaint,
} from 'flamelet';
import {
  AlignComponent,
  Box,
  ColumnComponent,
  ExpandedComponent,
  Label,
  PaddingComponent,
  RowComponent,
  withStyle,
} from 'flamelet/ui';
import { describe, expect, test } from 'vitest';
import { layoutCounts } from '../../../src/ui/layout/solving/yoga.js';
import { at, run } from '../../support/pointing.js';

const box = (style, ...children) => new Box({ style, children });
const shape = (width, height, options = {}) => new RectangleComponent({ size: at(width, height), ...options });
const rectOf = (component) => {
  const { left, top, width, height } = component.toRect();
  return [left, top, width, height];
};

/** Shows components on the HUD of an 800 × 600 canvas, for one tick. */
async function show(...components) {
  const mounted = await run(new FlameGame());
  mounted.game.camera.viewport.addAll(components);
  await mounted.game.ready();
  mounted.step(0);
  return mounted;
}

describe('a box', () => {
  test('is a row that shrinks and stretches its children, and does not round', async () => {
    const cells = [1, 2, 3].map(() => box({ width: 50 }));
    await show(box({ width: 100, height: 20 }, ...cells));
    expect(rectOf(cells[1])).toEqual([100 / 3, 0, 100 / 3, 20].map((value) => expect.closeTo(value, 4)));
  });

  test('is laid out by the first tick when an onLoad makes it, and runs its own onLoad', async () => {
    const child = box({ flex: 1 });
    class Menu extends Box {
      override async onLoad() {
        this.add(await Promise.resolve(child));
      }
    }
    const screen = Object.assign(new Component(), { onLoad: () => void screen.add(new Menu({ size: at(70, 30) })) });
    await show(screen);
    expect(rectOf(child)).toEqual([0, 0, 70, 30]);
  });

  test('places any component by its box, whatever its anchor or flip, and never squeezes it', async () => {
    const shapes = [
      shape(40, 10, { anchor: Anchor.center }),
      shape(40, 10, { anchor: Anchor.bottomRight }),
      shape(40, 10),
    ];
    const { step } = await show(box({ width: 100, height: 50, gap: 5 }, ...shapes));
    const expected = [0, 45, 90].map((x) => [x, 0, 40, 10]);
    expect(shapes.map(rectOf)).toEqual(expected);
    shapes[0].anchor = Anchor.topRight;
    shapes[2].flipHorizontally();
    step(0);
    expect(shapes.map(rectOf)).toEqual(expected);
  });

  test('resizes a shape that has a style, and leaves alone a hitbox and what is kept out', async () => {
    const bar = withStyle(shape(10, 10), { flexGrow: 1 });
    const badge = withStyle(shape(5, 5, { position: at(7, 7) }), null);
    const root = box({ width: 100, height: 30 }, new RectangleHitbox(), badge, bar);
    const { step } = await show(root);
    expect([rectOf(bar), rectOf(badge)]).toEqual([
      [0, 0, 100, 30],
      [7, 7, 5, 5],
    ]);
    root.style.width = 60;
    step(0);
    expect(bar.width).toBe(60);
  });

  test('keeps its own position and anchor as a root, and follows the viewport, also while paused', async () => {
    const panel = new Box({ style: { width: '50%', height: '10%' }, position: at(400, 300), anchor: Anchor.center });
    const corner = box({ position: 'absolute', right: 10, bottom: 10, width: 20, height: 20 });
    const { game, resize } = await show(panel, corner);
    expect([rectOf(panel), rectOf(corner)]).toEqual([
      [200, 270, 400, 60],
      [770, 570, 20, 20],
    ]);
    game.paused = true;
    resize(at(400, 200));
    expect([rectOf(panel), rectOf(corner)]).toEqual([
      [300, 290, 200, 20],
      [370, 170, 20, 20],
    ]);
  });

  test('takes percentages of a fixed resolution, and of a parent that is resized in place', async () => {
    const [hud, inner] = [box({ width: '100%' }), box({ width: '50%' })];
    const card = shape(80, 80, { children: [inner] });
    const camera = CameraComponent.withFixedResolution({ width: 320, height: 180 });
    camera.viewport.addAll([hud, card]);
    const { game, step } = await run(new FlameGame({ camera }));
    await game.ready();
    step(0);
    card.width = 30;
    step(0);
    expect([hud.width, inner.width]).toEqual([320, 15]);
  });

  test('follows adding, removing, moving, reordering and hiding', async () => {
    const [a, b, c] = [10, 20, 30].map((width) => box({ width }));
    const [root, other] = [box({}, a, b), box({})];
    const { step } = await show(root, other);
    const placesAfter = (change) => {
      change();
      step(0);
      return [a.x, b.x, root.width];
    };
    expect(placesAfter(() => root.add(c))).toEqual([0, 10, 60]);
    expect(placesAfter(() => (a.priority = 1))).toEqual([50, 0, 60]);
    expect(placesAfter(() => (b.style.order = 1))).toEqual([30, 40, 60]);
    expect(placesAfter(() => (c.style.display = 'none'))).toEqual([0, 10, 30]);
    expect(c.isVisible).toBe(false);
    expect(placesAfter(() => other.add(a))).toEqual([0, 0, 20]);
    expect(placesAfter(() => withStyle(b, null))).toEqual([0, 0, 0]);
    expect([other.width, placesAfter(() => withStyle(b, { width: 5 }))]).toEqual([10, [0, 0, 5]]);
  });

  test('takes a size from an effect as its style', async () => {
    const [a, b] = [box({ width: 10 }), box({ width: 10 })];
    const { step } = await show(box({}, a, b));
    a.add(SizeEffect.to(at(50, 0), { duration: 1 }));
    for (let i = 0; i < 2; i++) step(0.25);
    expect([a.style.width, b.x]).toEqual([30, 30]);
  });

  test('is laid out once for any number of changes, and not at all for none', async () => {
    const [label, icon] = [new Label({ text: 'a' }), shape(5, 5)];
    const root = box(
      { width: 100 },
      label,
      icon,
      new TextComponent({ text: 'b' }),
      new TextBoxComponent({ text: 'c' }),
    );
    const { step } = await show(root, box({}, box({})));
    const runsFor = (change) => {
      const before = layoutCounts.runs;
      change();
      for (let i = 0; i < 5; i++) step(0.1);
      return layoutCounts.runs - before;
    };
    expect(runsFor(() => {})).toBe(0);
    expect(runsFor(() => Object.assign(root, { x: 5, angle: 1 }))).toBe(0);
    expect(runsFor(() => Object.assign(label, { text: 'a' }))).toBe(0);
    expect(runsFor(() => root.setStyle({ width: 100, backgroundColor: 'red' }))).toBe(0);
    expect(runsFor(() => (icon.width = 9))).toBe(1);
    expect(runsFor(() => Object.assign(label, { text: 'aa', style: { margin: 3 } }))).toBe(1);
  });

  test('lays out again in the same tick for what onLayout changes, and survives one that never settles', async () => {
    const square = box({ width: '10%' });
    square.onLayout = () => square.setStyle({ height: square.width });
    const restless = box({});
    restless.onLayout = () => restless.setStyle({ width: restless.width + 1 });
    await show(square, restless);
    expect([square.height, restless.width]).toEqual([80, 7]);
  });

  test('frees all of Yoga’s nodes when it leaves, or its game ends, and can come back', async () => {
    const before = layoutCounts.nodes;
    const icon = shape(5, 5);
    const root = box({ padding: 3 }, box({ flex: 1 }, icon), new Label({ text: 'a' }));
    const { game, step, dispose } = await show(root);
    root.removeFromParent();
    step(0);
    expect(layoutCounts.nodes).toBe(before);
    root.style.padding = 4;
    game.add(root);
    step(0);
    expect(icon.absolutePosition).toEqual(at(4, 4));
    dispose();
    expect(layoutCounts.nodes).toBe(before);
  });

  test('ends as a new tree would, after any changes', async () => {
    const { game, step } = await show(box({}));
    const length = fc.integer({ min: 0, max: 120 });
    const styles = fc.record(
      {
        width: length,
        minWidth: length,
        height: length,
        padding: fc.nat(9),
        flex: fc.nat(2),
        order: fc.nat(1),
        flexDirection: fc.constantFrom('row', 'column'),
        position: fc.constantFrom('relative', 'absolute'),
      },
      { requiredKeys: [] },
    );
    const copyOf = (old) => box({ ...old.style }, ...old.children.map(copyOf));
    const rects = (root) => root.descendants().flatMap(rectOf);
    const changes = fc.array(fc.tuple(fc.nat(5), fc.nat(6), styles), { minLength: 10, maxLength: 30 });
    const property = fc.property(changes, (changes) => {
      const boxes = Array.from({ length: 6 }, () => box({}));
      const root = game.add(box({ width: 200, height: 200 }, ...boxes));
      for (const [which, where, style] of changes) {
        const target = boxes[where] ?? root;
        if (which > where || target === root) target.add(boxes[which]);
        boxes[which].style = style;
        step(0);
      }
      const fresh = game.add(copyOf(root));
      step(0);
      expect(rects(root)).toEqual(rects(fresh).map((value) => expect.closeTo(value, 2)));
      game.removeAll([root, fresh]);
    });
    fc.assert(property, { numRuns: 60, seed: 1 });
  });
});

describe('a style', () => {
  test('reads shorthands, of which the later wins', async () => {
    const cells = [
      box({ flex: '2 1 10px', marginLeft: 50, margin: '1px 2px 3px' }),
      box({ flex: 1, margin: 9, marginBlock: 0 }),
    ];
    await show(box({ width: '142px', height: 40, padding: [0, 10], gap: '0 30px' }, ...cells));
    expect(cells.map(rectOf)).toEqual([
      [12, 1, 50, 36],
      [103, 0, 20, 40],
    ]);
  });

  test.each([
    [{ flexDirecton: 'row' }, 'A style has no property "flexDirecton". Did you mean flexDirection?'],
    [{ 'align-items': 'center' }, 'Did you mean alignItems?'],
    [{ paddingHorizontal: 4 }, 'Did you mean paddingInline?'],
    [{ toString: 1 }, 'A style has no property "toString"'],
    [{ justifyContent: 'middle' }, /style.justifyContent must be one of .*center.*, but is "middle"/],
    [
      { width: '10em' },
      'style.width must be a number of 0 or more, "auto" or a percentage such as "50%", but is "10em".',
    ],
    [{ width: Number.NaN }, 'but is NaN'],
    [{ height: null }, 'but is null'],
    [{ padding: -1 }, 'style.padding must be a number of 0 or more'],
    [{ margin: '1 2 3 4 5' }, 'style.margin must be 1 to 4 lengths'],
    [{ flex: '1 2 3 4' }, 'style.flex must be'],
    [{ aspectRatio: '1/0' }, 'style.aspectRatio must be'],
  ])('%o is refused, and nothing changes', (style, message) => {
    const kept = box({ width: 5 });
    expect(() => box(style)).toThrow(message);
    expect(() => kept.setStyle({ height: 9, ...style } as never)).toThrow(message);
    expect(() => Object.assign(kept.style, style)).toThrow(message);
    expect({ ...kept.style }).toEqual({ width: 5 });
  });
});

describe('text', () => {
  const textRenderer = new TextPaint({ fontSize: 10, lineHeight: 2 });
  const widthOf = (text) => textRenderer.getLineMetrics(text).width;
  const text = 'aaa bbb ccc ddd';

  test.each([
    ['Label', () => new Label({ text, textRenderer })],
    ['TextComponent', () => new TextComponent({ text, textRenderer, anchor: Anchor.center })],
    ['TextBoxComponent', () => new TextBoxComponent({ text, textRenderer, boxConfig: { margins: 0 } })],
  ])('a %s wraps to its box, and pushes down what follows', async (_, make) => {
    const [label, next] = [make(), shape(5, 5)];
    const root = box({ flexDirection: 'column', width: widthOf('aaa bbb') + 2 }, label, next);
    const { step } = await show(root);
    expect([label.toRect().top, next.y]).toEqual([0, 40]);
    label.text = `${text} eee`;
    step(0);
    expect(next.y).toBe(60);
    root.style.width = 500;
    step(0);
    expect(next.y).toBe(20);
  });

  test('a TextComponent that leaves its box is one line again', async () => {
    const label = new TextComponent({ text, textRenderer });
    const { game, step } = await show(box({ width: 30 }, label));
    game.add(label);
    step(0);
    expect([label.width, label.height]).toEqual([widthOf(text), 20]);
  });

  test('a box is as wide as its text, which does not wrap in that width', async () => {
    const label = new Label({ text, textRenderer: new TextPaint({ fontSize: 13.37 }), style: { padding: 3.3 } });
    await show(box({ padding: 1.1 }, label));
    expect(label.lines).toEqual([text]);
  });

  test('maxLines ends in an ellipsis, inside the width', async () => {
    const label = new Label({ text, textRenderer, maxLines: 1 });
    await show(box({ width: 50 }, label));
    expect([label.lines.length, label.lines[0].at(-1), label.width]).toEqual([1, '…', 50]);
    expect(widthOf(label.lines[0])).toBeLessThanOrEqual(50);
  });

  test('a row that fits its content has room for flex: 1 labels, and shares it equally', async () => {
    const labels = ['a', text].map((text) => new Label({ text, textRenderer, style: { flex: 1 } }));
    await show(box({ width: 500, flexDirection: 'column', alignItems: 'center' }, box({}, ...labels)));
    const half = expect.closeTo((widthOf('a') + widthOf(text)) / 2, 2);
    expect([...labels.map(({ width }) => width), labels[1].lines.length]).toEqual([half, half, 2]);
  });

  test('labels with flex: 1 are equally wide, whatever their longest words', async () => {
    const labels = ['a', 'aaaaaaaa'].map((text) => new Label({ text, textRenderer, style: { flex: 1 } }));
    await show(box({ width: 200 }, ...labels));
    expect(labels.map(({ width }) => width)).toEqual([100, 100]);
  });

  test('labels in a tight row fill it, and none is narrower than its longest word', async () => {
    const { game, step } = await show(box({}));
    const words = fc.array(
      fc.nat(8).map((extra) => 'x'.repeat(1 + extra)),
      { minLength: 1, maxLength: 5 },
    );
    const sum = (values) => values.reduce((a, b) => a + b);
    const property = fc.property(fc.array(words, { minLength: 2, maxLength: 4 }), fc.nat(300), (texts, width) => {
      const labels = texts.map((words) => new Label({ text: words.join(' '), textRenderer }));
      const row = game.add(box({ width }, ...labels));
      step(0);
      const least = texts.map((words) => Math.max(...words.map(widthOf)));
      const most = sum(labels.map(({ text }) => widthOf(text)));
      expect(sum(labels.map(({ width }) => width))).toBeCloseTo(Math.min(most, Math.max(sum(least), width)), 0);
      for (const [i, label] of labels.entries()) expect(label.width).toBeGreaterThan(least[i] - 0.1);
      row.removeFromParent();
    });
    fc.assert(property, { numRuns: 200, seed: 1 });
  });

  test('baseline lines up the first lines of texts', async () => {
    const paints = [new TextPaint({ fontSize: 40 }), new TextPaint({ fontSize: 10 })];
    const labels = paints.map((textRenderer) => new Label({ text: 'a', textRenderer }));
    await show(box({ alignItems: 'baseline' }, ...labels));
    const [large, small] = paints.map((paint) => paint.getLineMetrics('a').ascent);
    expect(labels.map(({ y }) => y)).toEqual([0, expect.closeTo(large - small, 3)]);
  });
});

describe('Flame’s layouts', () => {
  test('a row fits its children, or shares its size among them', async () => {
    const shapes = [shape(10, 10), shape(20, 30)];
    const row = new RowComponent({ gap: 5, children: shapes });
    const { step } = await show(row);
    expect(rectOf(row)).toEqual([0, 0, 35, 30]);
    Object.assign(row, { size: at(100, 50), mainAxisAlignment: 'spaceBetween', crossAxisAlignment: 'center' });
    step(0);
    expect(shapes.map(rectOf)).toEqual([
      [0, 20, 10, 10],
      [80, 10, 20, 30],
    ]);
  });

  test('a column stretches shapes, gives the rest to what is expanded, and undoes the stretch', async () => {
    const [head, body] = [shape(10, 10), shape(1, 1)];
    const children = [head, new ExpandedComponent({ child: body })];
    const column = new ColumnComponent({ size: at(50, 100), crossAxisAlignment: 'stretch', children });
    const { step } = await show(column);
    expect([head.size, body.size]).toEqual([at(50, 10), at(50, 90)]);
    column.crossAxisAlignment = 'end';
    step(0);
    expect(rectOf(head)).toEqual([40, 0, 10, 10]);
  });

  test('padding surrounds its child, which can be replaced', async () => {
    const padded = new PaddingComponent({ padding: { left: 1, top: 2, right: 3, bottom: 4 }, child: shape(9, 9) });
    const { step } = await show(padded);
    padded.child = shape(10, 20);
    step(0);
    expect([rectOf(padded), rectOf(padded.child)]).toEqual([
      [0, 0, 14, 26],
      [1, 2, 10, 20],
    ]);
  });

  test('align keeps its child at any point of the viewport, or sizes itself by the child', async () => {
    const free = new AlignComponent({ alignment: new Anchor(0.25, 1), child: shape(40, 10) });
    const sized = new AlignComponent({
      alignment: Anchor.center,
      widthFactor: 2,
      heightFactor: 3,
      child: shape(40, 10),
    });
    const { step, resize } = await show(free, sized);
    expect([rectOf(free.child), rectOf(sized), rectOf(sized.child)]).toEqual([
      [190, 590, 40, 10],
      [0, 0, 80, 30],
      [20, 10, 40, 10],
    ]);
    resize(at(400, 300));
    free.alignment = Anchor.topRight;
    step(0);
    expect(rectOf(free.child)).toEqual([360, 0, 40, 10]);
  });
});
