import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import type { Point, Vector2 } from '../../math/vector2.js';
import type { DebugSettings } from './debug-mode.js';

/** Components with coordinates in one frame. More could not be read, and each takes about 200 quads. */
const MAX_LABELLED = 100;
const CHARACTERS = '0123456789-.xy:';
/** Three by five dots for each character: an octal digit per row, from the top. */
const GLYPHS = [
  0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717, 0o700, 0o2, 0o525, 0o5524,
  0o2020,
];

/** What each canvas has labelled in its current frame. */
const tallies = /* @__PURE__ */ new WeakMap<Canvas, { frame: number; labelled: number; ink: Paint }>();

/** What debug drawing reads of a position component. */
interface Placed extends DebugSettings {
  readonly width: number;
  readonly height: number;
  readonly anchor: Point;
  readonly debugPaint: Paint;
  absolutePositionOf(point: Point): Vector2;
}

/** Outlines it, marks its anchor, and writes the world coordinates of two corners. */
export function drawPlacement(canvas: Canvas, component: Placed): void {
  const { width, height, anchor } = component;
  if (!canvas.mayShow(0, 0, width, height)) return;
  const { debugPaint: paint, debugCoordinatesPrecision: precision, debugTextPaint } = component;
  canvas.drawBox(0, 0, width, height, 0, paint);
  drawCross(canvas, anchor.x * width, anchor.y * height, 3, paint);

  const frame = canvas.frameNumber;
  const tally = tallies.get(canvas) ?? { frame, labelled: 0, ink: new Paint() };
  tallies.set(canvas, tally);
  if (tally.frame !== frame) [tally.frame, tally.labelled] = [frame, 0];
  if (precision === null || tally.labelled++ >= MAX_LABELLED) return;
  tally.ink.color = paint.color;
  for (const end of width || height ? [0, 1] : [0]) {
    const corner = { x: width * end, y: height * end };
    const point = component.absolutePositionOf(corner);
    const text = `x:${point.x.toFixed(precision)} y:${point.y.toFixed(precision)}`;
    const ratio = Math.round(globalThis.devicePixelRatio) || 1;
    const top = end ? 4 : -14;
    canvas.save();
    canvas.translate(corner.x, corner.y);
    canvas.setTransform(ratio, 0, 0, ratio, Math.round(canvas.view.e), Math.round(canvas.view.f));
    if (debugTextPaint) debugTextPaint.render(canvas, text, point.setValues(0, top));
    else drawDots(canvas, text, top, tally.ink);
    canvas.restore();
  }
}

/** Two strokes that reach `reach` device pixels from a point, at any zoom. */
export function drawCross(canvas: Canvas, x: number, y: number, reach: number, paint: Paint): void {
  const arm = reach / canvas.pixelScale;
  canvas.drawBox(x - arm, y, 2 * arm, 0, 0, paint);
  canvas.drawBox(x, y - arm, 0, 2 * arm, 0, paint);
}

function drawDots(canvas: Canvas, text: string, top: number, ink: Paint): void {
  for (let i = 0; i < text.length; i++) {
    const glyph = GLYPHS[CHARACTERS.indexOf(text[i])];
    for (let dot = 0; dot < 15; dot++) {
      if (glyph & (0o40000 >> dot)) canvas.drawBox(8 * i + 2 * (dot % 3), top + 2 * Math.floor(dot / 3), 2, 2, 0, ink);
    }
  }
}
