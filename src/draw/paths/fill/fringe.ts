import { Contours } from '../outline/contours.js';
import type { Pieces } from '../pieces.js';

/** A corner is sharp if the tangent of half its turn is more than this: a tip of under 32°. */
const SHARP = 3.5;
/** How far past its tip a sharp corner is cut off, in pixels. */
const TIP = 0.87;

/** The band, one pixel wide, in which the edge of an area fades out. Its two sides have a point for a point. */
export class Fringe {
  /** The loops with every edge moved half a pixel in. */
  readonly inner = new Contours();
  /** And half a pixel out. */
  readonly outer = new Contours();

  /** Follows loops that have their area on the right. */
  follow({ points, starts, count }: Contours): void {
    const { inner, outer } = this;
    inner.clear();
    outer.clear();
    for (let loop = 0; loop < count; loop++) {
      const first = starts[loop];
      const last = starts[loop + 1] - 2;
      let inX = points[first] - points[last];
      let inY = points[first + 1] - points[last + 1];
      let inLength = Math.sqrt(inX * inX + inY * inY) || 1;
      inX /= inLength;
      inY /= inLength;
      for (let i = first; i <= last; i += 2) {
        const next = i < last ? i + 2 : first;
        const x = points[i];
        const y = points[i + 1];
        const dx = points[next] - x;
        const dy = points[next + 1] - y;
        const outLength = Math.sqrt(dx * dx + dy * dy) || 1;
        const outX = dx / outLength;
        const outY = dy / outLength;
        // How far along the edges their moved copies meet, per unit moved: the tangent of half the turn.
        const slide = (inX * outY - inY * outX) / Math.max(1 + inX * outX + inY * outY, 1e-9);
        const isSharp = Math.abs(slide) > SHARP || inX * outX + inY * outY < -0.99;
        // A sharp corner is cut off square past its tip. On its inner side the point slides up the wedge, so a spike fades.
        const ahead = isSharp ? TIP : SHARP / 2;
        const behind = -Math.max(SHARP / 2, Math.min(inLength, outLength));
        const innerSlide = Math.max(behind, Math.min(-slide / 2, ahead));
        const outerSlide = Math.max(behind, Math.min(slide / 2, ahead));
        inner.add(x - inY / 2 + inX * innerSlide, y + inX / 2 + inY * innerSlide);
        outer.add(x + inY / 2 + inX * outerSlide, y - inX / 2 + inY * outerSlide);
        if (isSharp) {
          inner.add(x - outY / 2 - outX * innerSlide, y + outX / 2 - outY * innerSlide);
          outer.add(x + outY / 2 - outX * outerSlide, y - outX / 2 - outY * outerSlide);
        }
        inX = outX;
        inY = outY;
        inLength = outLength;
      }
      inner.end();
      outer.end();
    }
  }

  addTo(pieces: Pieces): void {
    const { points, starts, count } = this.inner;
    for (let loop = 0; loop < count; loop++) {
      const end = starts[loop + 1];
      for (let from = end - 2, to = starts[loop]; to < end; from = to, to += 2) {
        pieces.addFade(points, this.outer.points, from, to);
      }
    }
  }
}
