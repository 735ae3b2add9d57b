// Fetched on demand: see widgets/interaction.ts for what it may import.
import type { CameraComponent } from '../../camera/camera-component.js';
import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import type { Rect } from '../../math/rect.js';
import type { PositionComponent } from '../position-component.js';
import { PLACED, type TreeNode } from '../tree/tree-node.js';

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

/** What debug mode shows of a camera or a position component. */
export function drawDebug(canvas: Canvas, node: TreeNode): void {
  if (node.flags & PLACED) drawPlacement(canvas, node.owner as PositionComponent);
  else drawCamera(canvas, node.owner as CameraComponent);
}

function drawCamera(canvas: Canvas, camera: CameraComponent): void {
  const { debugPaint: paint, viewfinder, viewport, _bounds: bounds } = camera;
  const { x, y } = viewport.virtualSize;
  canvas.transform(camera.projectionMatrix);
  drawBox(canvas, 0.5, 0.5, x - 1, y - 1, paint);
  viewport.clip(canvas);
  canvas.transform(camera.viewMatrix);
  drawCross(canvas, viewfinder.x, viewfinder.y, 10, paint);
  if (bounds && 'left' in bounds) canvas.drawRect(bounds, paint);
  else if (bounds) canvas.drawCircle(bounds.center, bounds.radius, paint);
}

/** Outlines it, marks its anchor, and writes the world coordinates of two corners. */
function drawPlacement(canvas: Canvas, component: PositionComponent): void {
  const { writer } = canvas;
  const { width, height, anchor } = component;
  writer.setBox(0, 0, width, height);
  if (!writer.isVisible()) return;
  const { debugPaint: paint, debugCoordinatesPrecision: precision, debugTextPaint } = component;
  drawBox(canvas, 0, 0, width, height, paint);
  drawCross(canvas, anchor.x * width, anchor.y * height, 3, paint);

  const { frame } = writer.atlas;
  const tally = tallies.get(canvas) ?? { frame, labelled: 0, ink: canvas.plainPaint.clone() };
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
    const { state } = writer;
    state.setTransform(ratio, 0, 0, ratio, Math.round(state.e), Math.round(state.f));
    if (debugTextPaint) debugTextPaint.render(canvas, text, point.setValues(0, top));
    else drawDots(canvas, text, top, tally.ink);
    canvas.restore();
  }
}

/** Two strokes that reach `reach` device pixels from a point, at any zoom. */
function drawCross(canvas: Canvas, x: number, y: number, reach: number, paint: Paint): void {
  const arm = reach / canvas.pixelScale;
  drawBox(canvas, x - arm, y, 2 * arm, 0, paint);
  drawBox(canvas, x, y - arm, 0, 2 * arm, paint);
}

function drawDots(canvas: Canvas, text: string, top: number, ink: Paint): void {
  for (let i = 0; i < text.length; i++) {
    const glyph = GLYPHS[CHARACTERS.indexOf(text[i])];
    for (let dot = 0; dot < 15; dot++) {
      if (glyph & (0o40000 >> dot)) drawBox(canvas, 8 * i + 2 * (dot % 3), top + 2 * Math.floor(dot / 3), 2, 2, ink);
    }
  }
}

function drawBox(canvas: Canvas, left: number, top: number, width: number, height: number, paint: Paint): void {
  canvas.drawRect({ left, top, width, height } as Rect, paint);
}
