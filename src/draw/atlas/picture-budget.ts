/** The time that a frame may spend on making new pictures, such as glyphs, when another frame is sure to follow. */
export class PictureBudget {
  milliseconds = Infinity;
  /** Whether this frame has left a picture for the next. */
  hasPostponed = false;
  /** When this frame began its first picture. */
  startTime: number | null = null;
  /** How many of the textures now being drawn into outlast the frame. What goes into those cannot wait. */
  keptTextures = 0;

  beginFrame(): void {
    this.hasPostponed = false;
    this.startTime = null;
  }
}

/** Whether to make one more picture in this frame. The first always is made. Not a method, so only text ships it. */
export function hasTime(budget: PictureBudget): boolean {
  if (budget.keptTextures > 0) return true;
  const now = performance.now();
  budget.startTime ??= now;
  budget.hasPostponed ||= now - budget.startTime > budget.milliseconds;
  return !budget.hasPostponed;
}
