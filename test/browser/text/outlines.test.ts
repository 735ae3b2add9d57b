import {
  BoldTextNode,
  Component,
  CustomInlineTextNode,
  DocumentRoot,
  FlameGame,
  Font,
  Gradient,
  OpacityEffect,
  Paint,
  ParagraphNode,
  StaticLayer,
  TextBoxComponent,
  TextComponent,
  TextElementComponent,
  TextPaint,
} from 'flamelet';
import { describe, expect, test } from 'vitest';
import { difference, loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';
import { easel, fontNamed, inkOf, onBaseline, URLS } from './ink.js';

const inter = await fontNamed('inter');
const RED = { color: 'red', width: 6 };
/** Each ring reaches its neighbours' rings and letters, on its own line and the next. */
const CROWDED = { font: inter, fontSize: 40, lineHeight: 0.9, outline: RED };
const WORDS = 'Willow gypsy\nHAVEN fjörd 8%';

const styled = (options) => new TextPaint({ ...CROWDED, ...options });
const words = (options, text = WORDS) => onBaseline(styled(options), text, 15.3, 50.4);
const faded = (draw, opacity) => (canvas) => {
  canvas.multiplyOpacity(opacity);
  draw(canvas);
};
/** A picture, faded as a whole over black by Canvas 2D. */
const fadedPicture = (pixels, opacity) =>
  painted(pixels.width, pixels.height, (context) => {
    context.fillRect(0, 0, pixels.width, pixels.height);
    context.globalAlpha = opacity;
    context.drawImage(
      painted(pixels.width, pixels.height, (own) => own.putImageData(pixels, 0, 0)),
      0,
      0,
    );
  }).pixels();

/** Rounding, in each of up to a dozen layers, stays under this. An overlap that shows is 60 or more. */
function expectSame(actual, expected, name = '') {
  expect(inkOf(expected) + inkOf(expected, 2), name).toBeGreaterThan(100);
  expect(difference(actual, expected).max, name).toBeLessThanOrEqual(12);
}

async function showAll(components, options) {
  const game = new FlameGame();
  game.addAll(components);
  const widget = await show(game, { width: 361, height: 161, ...options });
  widget.step(0);
  return widget;
}

describe('a stem of white text with a red outline', () => {
  // An "l" of Inter at size 100 is an upright bar, from x = 7.7 to 16.5.
  const stemAndRing = (pixels, x) => [pixelAt(pixels, x + 12, 70), pixelAt(pixels, x + 4, 70)];
  const label = (x, style, options) =>
    new TextComponent({
      text: 'l',
      textRenderer: styled({ fontSize: 100, ...style }),
      position: { x, y: 20 },
      ...options,
    });

  test('is half white, whatever fades it, in one draw call', async () => {
    const byEffect = label(50);
    byEffect.add(OpacityEffect.to(0.5, { duration: 1 }));
    const halfWhite = 'rgba(255, 255, 255, 0.5)';
    const halfRed = { ...RED, color: 'rgba(255, 0, 0, 0.5)' };
    const widget = await showAll([
      label(0, {}, { opacity: 0.5 }),
      byEffect,
      label(100, { color: halfWhite, outline: halfRed }),
      label(150, { foreground: new Paint({ opacity: 0.5 }), outline: halfRed }),
      label(200, { color: halfWhite, outline: halfRed, glow: { color: 'transparent' } }),
    ]);
    widget.step(1);
    for (const x of [0, 50, 100, 150, 200]) {
      expect(stemAndRing(pixelsOf(widget), x), `${x}`).toEqual([
        [128, 128, 128, 255],
        [128, 0, 0, 255],
      ]);
    }
    expect(widget.stats.drawCalls).toBe(1);
  });

  test('shows what is behind the text if its fill is clear, also over a glow or through a gradient', async () => {
    const gradient = Gradient.linear({ from: { x: 0, y: 0 }, to: { x: 0, y: 30 }, colors: ['white', 'transparent'] });
    const styles = [
      { color: 'transparent' },
      { color: 'transparent', glow: { color: 'lime' }, shadows: [{ color: 'blue' }] },
      { foreground: new Paint({ gradient }) },
      { foreground: new Paint({ color: 'black', blendMode: 'additive' }) },
    ];
    const pixels = pixelsOf(await showAll(styles.map((style, i) => label(80 * i, style))));
    for (const i of styles.keys()) {
      expect(stemAndRing(pixels, 80 * i), `${i}`).toEqual([
        [0, 0, 0, 255],
        [255, 0, 0, 255],
      ]);
    }
  });
});

describe('text fades as one picture', () => {
  test('in every style', async () => {
    const { paint, widget } = await easel(361, 121);
    const gradient = Gradient.linear({ from: { x: 0, y: 0 }, to: { x: 300, y: 0 }, colors: ['blue', 'lime', 'white'] });
    const shadows = [{ color: 'blue', offset: { x: 3, y: 4 } }];
    for (const [name, style] of Object.entries({
      'a font file': {},
      'a browser’s font': { font: undefined, fontFamily: 'inter' },
      'overlapping contours': { font: await fontNamed('variable'), fontWeight: 800 },
      'letters that overlap': { letterSpacing: -8 },
      'a hairline outline': { outline: { color: 'red', width: 0.4 } },
      'a very wide outline': { outline: { color: 'red', width: 30 } },
      'a gradient': { foreground: new Paint({ gradient }) },
      'a shadow': { outline: undefined, shadows },
      'a glow': { outline: undefined, glow: { color: 'blue' } },
      'all at once': { shadows: [...shadows, { color: '#0f08', blurRadius: 4 }], glow: { color: 'blue' } },
    })) {
      const whole = paint(words(style));
      for (const opacity of [0.25, 0.5, 0.99]) {
        expectSame(paint(faded(words(style), opacity)), fadedPicture(whole, opacity), `${name} at ${opacity}`);
        expect(widget.stats).toMatchObject({ drawCalls: 1, textureUploads: 0 });
      }
    }
  });

  test('zoomed, flipped or turned, with no seam', async () => {
    const { paint } = await easel(361, 121);
    for (const matrix of [
      [0.3, 0, 0, 0.3, 0, 0],
      [9, 0, 0, 9, -400, -300],
      [-1, 0, 0, 1, 350, 0],
      [0.9, 0.4, -0.4, 0.9, 40, -40],
    ]) {
      const draw = (canvas) => {
        canvas.transform(matrix);
        words()(canvas);
      };
      expectSame(paint(faded(draw, 0.5)), fadedPicture(paint(draw), 0.5), `${matrix}`);
    }
  });

  test('stretched, but for a few pixels of its edges', async () => {
    const { paint } = await easel(361, 121);
    const draw = (canvas) => {
      canvas.transform(3, 0, 0.5, 1, -50, 0);
      words()(canvas);
    };
    // Here an edge's width depends on its direction, which drivers estimate in their own ways at corners.
    const whole = paint(draw);
    const { count, max } = difference(paint(faded(draw, 0.5)), fadedPicture(whole, 0.5), 12);
    expect(count).toBeLessThan(inkOf(whole) / 200);
    expect(max).toBeLessThan(50);
  });

  test('when its letters are drafts, or join', async () => {
    const { paint } = await easel(361, 121);
    const font = await Font.load(URLS.inter);
    const others = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 161 + i));
    const small = { font, fontSize: 20, outline: { color: 'red', width: 3 } };
    const drafted = (canvas) => {
      for (const fontWeight of [400, 700])
        onBaseline(new TextPaint({ font, fontSize: 2, fontWeight }), others, 0, 115)(canvas);
      words(small)(canvas);
    };
    paint(drafted);
    expect(styled(small).format('W').run.glyphs[0].draft).toBeGreaterThan(0);
    for (const draw of [words(small), words({ font: await fontNamed('arabic') }, 'السلام عليكم')]) {
      expectSame(paint(faded(draw, 0.5)), fadedPicture(paint(draw), 0.5));
    }
  });

  test('across the lines of a box and the styles of a document, as it is typed too', async () => {
    const box = new TextBoxComponent({
      text: 'gypsy jig Hill Hall',
      textRenderer: styled(),
      boxConfig: { maxWidth: 190, timePerChar: 1 },
    });
    const blue = new CustomInlineTextNode('HH', { styleName: 'blue' });
    const bare = new CustomInlineTextNode('HH', { styleName: 'bare' });
    const page = TextElementComponent.fromDocument({
      document: new DocumentRoot([ParagraphNode.group([bare, 'gy', BoldTextNode.simple('py'), blue, ' Hill'])]),
      style: {
        width: 340,
        text: CROWDED,
        customStyles: { blue: { fontSize: 30, outline: { color: 'blue', width: 8 } }, bare: { outline: { width: 0 } } },
      },
      position: { x: 10, y: 95 },
    });
    const widget = await showAll([box, page]);
    widget.step(13);
    const whole = pixelsOf(widget);
    box.opacity = page.opacity = 0.5;
    widget.step(0);
    expectSame(pixelsOf(widget), fadedPicture(whole, 0.5));
    expect(widget.stats.drawCalls).toBe(1);
  });

  test('in a static layer that was recorded unfaded, and after a lost context', async () => {
    const label = () => new TextComponent({ text: WORDS, textRenderer: styled(), position: { x: 10, y: 10 } });
    const whole = pixelsOf(await showAll([label()], { pixelRatio: 1.5 }));
    class Fader extends Component {
      level = 1;
      override renderTree(canvas) {
        canvas.save();
        canvas.multiplyOpacity(this.level);
        super.renderTree(canvas);
        canvas.restore();
      }
    }
    const fader = new Fader({ children: [new StaticLayer({ children: [label()] })] });
    const widget = await showAll([fader], { pixelRatio: 1.5 });
    expectSame(pixelsOf(widget), whole);
    fader.level = 0.5;
    widget.step(0);
    expectSame(pixelsOf(widget), fadedPicture(whole, 0.5));
    await loseAndRestore(widget);
    widget.step(0);
    expectSame(pixelsOf(widget), fadedPicture(whole, 0.5));
  });
});

test('hollow text is the browser’s stroke with its letters cut out', async () => {
  const { paint } = await easel(361, 121);
  const hollow = paint(words({ color: 'transparent' }, 'Willow gypsy'));
  // A rasteriser may move the corners of a quad by 1/32 px each way, so two quads can disagree on an edge by this much.
  expect(difference(hollow, paint(words({ color: 'black' }, 'Willow gypsy'))).max).toBeLessThanOrEqual(24);
  const expected = painted(361, 121, (context) => {
    context.fillRect(0, 0, 361, 121);
    Object.assign(context, { font: '40px inter', textRendering: 'geometricPrecision' });
    Object.assign(context, { strokeStyle: 'red', lineWidth: 12, lineJoin: 'round' });
    context.strokeText('Willow gypsy', 15.3, 50);
    context.fillText('Willow gypsy', 15.3, 50);
  }).pixels();
  expect(difference(hollow, expected, 200).count).toBeLessThan(10);
});

test('a translucent outline or hard shadow is even where those of two letters meet', async () => {
  const { paint } = await easel(361, 121);
  const black = { color: 'black', width: 6 };
  for (const styleOf of [
    (color) => ({ color: 'black', outline: { color, width: 6 } }),
    (color) => ({ color: 'black', outline: black, shadows: [{ color, offset: { x: 0, y: 20 } }] }),
  ]) {
    expectSame(paint(words(styleOf('#ff000080'))), fadedPicture(paint(words(styleOf('red'))), 0.5));
  }
});

test('1,000 fading, changing labels with outlines are one draw call, and upload no texture once warm', async () => {
  const textRenderer = styled({ fontSize: 10, outline: { color: 'red', width: 1 } });
  const labels = Array.from(
    { length: 1000 },
    (_, i) => new TextComponent({ text: `${i}`, textRenderer, position: { x: i % 300, y: i % 140 } }),
  );
  const widget = await showAll(labels);
  for (const [i, label] of labels.entries()) Object.assign(label, { text: `${10_000 + i * 37}`, opacity: i / 1000 });
  widget.step(0);
  expect(widget.stats).toMatchObject({ drawCalls: 1, textureUploads: 0 });
});
