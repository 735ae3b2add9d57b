import type { Canvas } from '../draw/canvas.js';
import { Paint } from '../draw/paint.js';
import { writeBox } from '../draw/shape-quads.js';
import { Vector2 } from '../math/vector2.js';
import type { DebugSettings } from './debug-mode.js';
import { localToAbsolute } from './hit-test.js';
import type { TreeNode } from './tree-node.js';

/** Components with coordinates in one frame. More could not be read, and each takes about 200 quads. */
const MAX_LABELLED = 100;
const CHARACTERS = '0123456789-.xy:';
/** Three by five dots for each character: an octal digit per row, from the top. */
const GLYPHS = [
  0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717, 0o700, 0o2, 0o525, 0o5524,
  0o2020,
];

/** What each canvas has labelled in its current frame. */
const tallies = /* @__PURE__ */ new WeakMap<Canvas, { frame: number; count: number; ink: Paint }>();

/** Outlines a placed node, marks its anchor, and writes the world coordinates of two corners. */
export function drawPlacement(canvas: Canvas, node: TreeNode, settings: DebugSettings & { debugPaint: Paint }): void {
  const { writer } = canvas;
  const { size, anchor } = node;
  writer.setBox(0, 0, size.x, size.y);
  if (!writer.isVisible()) return;
  const paint = settings.debugPaint;
  writeBox(writer, canvas.box.set(0, 0, size.x, size.y, 0), paint);
  drawCross(canvas, anchor.x * size.x, anchor.y * size.y, 3, paint);

  const { frame } = writer.atlas;
  const precision = settings.debugCoordinatesPrecision;
  const tally = tallies.get(canvas) ?? { frame: -1, count: 0, ink: new Paint() };
  if (tally.frame !== frame) tallies.set(canvas, Object.assign(tally, { frame, count: 0 }));
  if (precision === null || tally.count++ >= MAX_LABELLED) return;
  tally.ink.color = paint.color;
  for (const end of size.x || size.y ? [0, 1] : [0]) {
    const corner = Vector2.from(size).scale(end);
    const { x, y } = localToAbsolute(node, corner, new Vector2());
    const text = `x:${x.toFixed(precision)} y:${y.toFixed(precision)}`;
    const ratio = Math.round(globalThis.devicePixelRatio) || 1;
    const top = end ? 4 : -14;
    canvas.save();
    canvas.translate(corner.x, corner.y);
    const { state } = writer;
    state.setTransform(ratio, 0, 0, ratio, Math.round(state.e), Math.round(state.f));
    if (settings.debugTextPaint) settings.debugTextPaint.render(canvas, text, new Vector2(0, top));
    else drawDots(canvas, text, top, tally.ink);
    canvas.restore();
  }
}

/** Two strokes that reach `reach` device pixels from a point, at any zoom. */
export function drawCross(canvas: Canvas, x: number, y: number, reach: number, paint: Paint): void {
  const arm = reach / canvas.pixelScale;
  writeBox(canvas.writer, canvas.box.set(x - arm, y, 2 * arm, 0, 0), paint);
  writeBox(canvas.writer, canvas.box.set(x, y - arm, 0, 2 * arm, 0), paint);
}

function drawDots(canvas: Canvas, text: string, top: number, ink: Paint): void {
  for (let i = 0; i < text.length; i++) {
    const glyph = GLYPHS[CHARACTERS.indexOf(text[i])];
    for (let dot = 0; dot < 15; dot++) {
      if (!(glyph & (0o40000 >> dot))) continue;
      writeBox(canvas.writer, canvas.box.set(8 * i + 2 * (dot % 3), top + 2 * Math.floor(dot / 3), 2, 2, 0), ink);
    }
  }
}
