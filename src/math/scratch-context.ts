/** A new 2D canvas in main memory, where it is quick to read and a GPU reset cannot reach it. */
export function scratchContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  return context as OffscreenCanvasRenderingContext2D;
}
