import type { Canvas } from './canvas.js';

/** What `canvas.getLocalClipBounds` gives, in an object that is reused. */
export class VisibleBox {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;

  /** False if nothing can show. */
  read(canvas: Canvas): boolean {
    const { a, b, c, d, e, f, clip } = canvas.view;
    const determinant = a * d - b * c;
    const halfWidth = (clip.right - clip.left) / 2;
    const halfHeight = (clip.bottom - clip.top) / 2;
    const dx = clip.left + halfWidth - e;
    const dy = clip.top + halfHeight - f;
    const x = (d * dx - c * dy) / determinant;
    const y = (a * dy - b * dx) / determinant;
    const reachX = (Math.abs(d) * halfWidth + Math.abs(c) * halfHeight) / Math.abs(determinant);
    const reachY = (Math.abs(b) * halfWidth + Math.abs(a) * halfHeight) / Math.abs(determinant);
    this.left = x - reachX;
    this.top = y - reachY;
    this.right = x + reachX;
    this.bottom = y + reachY;
    return this.right > this.left && this.bottom > this.top;
  }
}
