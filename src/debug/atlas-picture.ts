import { PAGE_SIZE, type TextureAtlas } from '../draw/atlas/texture-atlas.js';

/** The side of a page's picture, in its own pixels. */
const SIDE = 256;

/** Fills `strip` with a canvas for each atlas page: a box for each image, bright if the last frame drew it. */
export function drawAtlasPages(strip: HTMLElement, atlas: TextureAtlas, pages: number): void {
  while (strip.children.length > pages) strip.lastElementChild?.remove();
  while (strip.children.length < pages) {
    const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE, role: 'img' });
    Object.assign(canvas.style, { width: `${SIDE / 2}px`, background: '#000', outline: '1px solid #556' });
    strip.append(canvas);
  }
  [...strip.querySelectorAll('canvas')].forEach((canvas, page) => {
    // Drawn in software, so that the panel takes no GPU time from what it measures.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) return;
    let used = 0;
    context.setTransform(SIDE / PAGE_SIZE, 0, 0, SIDE / PAGE_SIZE, 0, 0);
    context.clearRect(0, 0, PAGE_SIZE, PAGE_SIZE);
    for (const slot of atlas.slots) {
      if (atlas.pageOf(slot) !== page) continue;
      const { width, height, transient } = slot.image;
      used += width * height;
      context.globalAlpha = slot.lastUsed === atlas.frame ? 1 : 0.4;
      context.fillStyle = transient ? '#5cf' : '#fa4';
      context.fillRect(slot.x, slot.y, width, height);
    }
    canvas.title = canvas.ariaLabel = `Atlas page ${page + 1}, ${Math.round((100 * used) / PAGE_SIZE ** 2)}% full`;
  });
}
