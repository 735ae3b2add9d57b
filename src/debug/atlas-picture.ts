import type { AtlasSlot } from '../draw/atlas/texture.js';
import { PAGE_SIZE, type TextureAtlas } from '../draw/atlas/texture-atlas.js';

/** How the pages are shown. */
export interface AtlasLook {
  /** The side of a page's picture in its own pixels, which are half of CSS pixels. */
  side: number;
  /** Draws an image at its place on the page. */
  drawSlot(context: CanvasRenderingContext2D, slot: AtlasSlot, atlas: TextureAtlas): void;
}

/** A box for each image, bright if the last frame drew it. */
export const BOXES: AtlasLook = {
  side: 256,
  drawSlot(context, { image, x, y, lastUsed }, atlas) {
    context.globalAlpha = lastUsed === atlas.frame ? 1 : 0.4;
    context.fillStyle = image.transient ? '#5cf' : '#fa4';
    context.fillRect(x, y, image.width, image.height);
  },
};

/** Fills `strip` with a canvas for each atlas page. */
export function drawAtlasPages(strip: HTMLElement, atlas: TextureAtlas, pages: number, look = BOXES): void {
  const { side } = look;
  while (strip.children.length > pages) strip.lastElementChild?.remove();
  while (strip.children.length < pages) {
    const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side, role: 'img' });
    Object.assign(canvas.style, { width: `${side / 2}px`, background: '#000', outline: '1px solid #556' });
    strip.append(canvas);
  }
  [...strip.querySelectorAll('canvas')].forEach((canvas, page) => {
    // Drawn in software, so that the panel takes no GPU time from what it measures.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) return;
    let used = 0;
    context.setTransform(side / PAGE_SIZE, 0, 0, side / PAGE_SIZE, 0, 0);
    context.clearRect(0, 0, PAGE_SIZE, PAGE_SIZE);
    for (const slot of atlas.slots) {
      if (atlas.pageOf(slot) !== page) continue;
      used += slot.image.width * slot.image.height;
      look.drawSlot(context, slot, atlas);
    }
    canvas.title = canvas.ariaLabel = `Atlas page ${page + 1}, ${Math.round((100 * used) / PAGE_SIZE ** 2)}% full`;
  });
}
