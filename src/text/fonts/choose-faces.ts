import type { Font } from './font.js';
import { systemFonts } from './system-fonts.js';
import type { FaceRequest, Typeface } from './typeface.js';

/**
 * The typefaces to try for each character: the families of `fonts` in their order, each with its best match first,
 * and then the browser's `families`.
 */
export function chooseFaces(fonts: readonly Font[], families: string, request: FaceRequest): Typeface[] {
  const rank = (font: Font) => fonts.findIndex(({ family }) => family === font.family);
  const sorted = [...fonts].sort((a, b) => rank(a) - rank(b) || mismatch(a, request) - mismatch(b, request));
  const onPage = sorted.flatMap(({ pageFace }) => pageFace?.family ?? []);
  const fallback = systemFonts().typeface([...onPage, families].join(), request);
  return [...sorted.flatMap((font) => font.typeface(request) ?? []), fallback];
}

/** As in CSS, slant counts before weight, and a bold request looks to heavier faces first. */
function mismatch({ weight, isItalic, axes }: Font, request: FaceRequest): number {
  const nearest = axes.wght ? Math.max(axes.wght.min, Math.min(axes.wght.max, request.weight)) : weight;
  const isWrongWay = request.weight > 500 ? nearest < request.weight : nearest > 500;
  const slants = isItalic === request.isItalic || (request.isItalic && (axes.ital || axes.slnt));
  return (slants ? 0 : 2000) + (isWrongWay ? 1000 : 0) + Math.abs(nearest - request.weight);
}
