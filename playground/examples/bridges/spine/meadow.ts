import { type Canvas, Gradient, Paint, Path, PositionComponent, Rect } from 'flamelet';

const VIEW = Rect.fromLTWH(0, 0, 960, 540);
const GROUND = Rect.fromLTRB(0, 325, 960, 540);
const MOON = { x: 770, y: 96 };
const STARS = Array.from({ length: 70 }, (_, i) => ({ x: (i * 397.3) % 960, y: (i * i * 13.7) % 230 }));

/** A line of hills about a height, with firs on it. */
function ridge(height: number, phase: number, fir: number): Path {
  const path = new Path();
  const at = (x: number) => height + 22 * Math.sin(x / 130 + phase) + 9 * Math.sin(x / 47 + 3 * phase);
  path.moveTo(0, 330);
  for (let x = 0; x <= 960; x += 16) {
    path.lineTo(x, at(x));
    if (Math.sin(x * x + phase) > 0.1) path.lineTo(x + 8, at(x) - fir * (1 + 0.4 * Math.sin(x)));
  }
  path.lineTo(960, 330);
  path.close();
  return path;
}

const fade = (from: number, to: number, ...colors: string[]) =>
  new Paint({ gradient: Gradient.linear({ from: { x: 0, y: from }, to: { x: 0, y: to }, colors }) });

/** The backdrop: a meadow at dusk. */
export class Meadow extends PositionComponent {
  private readonly sky = fade(0, 300, '#14173d', '#46357a', '#d9788a');
  private readonly grass = fade(325, 540, '#2f3f63', '#1b2140');
  private readonly pale = new Paint({ color: '#fff4dc' });
  private readonly hills = [
    { path: ridge(255, 1, 14), paint: new Paint({ color: '#574583' }) },
    { path: ridge(296, 4, 28), paint: new Paint({ color: '#2e2d5c' }) },
  ];

  constructor() {
    super({ size: { x: VIEW.width, y: VIEW.height } });
  }

  override render(canvas: Canvas): void {
    canvas.drawRect(VIEW, this.sky);
    for (let i = 0; i < STARS.length; i++) canvas.drawCircle(STARS[i], 0.5 + (i % 3) * 0.35, this.pale);
    canvas.drawCircle(MOON, 34, this.pale);
    for (const { path, paint } of this.hills) canvas.drawPath(path, paint);
    canvas.drawRect(GROUND, this.grass);
  }
}
