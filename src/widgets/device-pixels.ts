/**
 * The size of a canvas's buffer, for a box of `width` × `height` CSS pixels. The browser snaps each edge of a box to
 * the display, so the pixels that it covers depend on where it is. `deviceBox` tells those, where the browser can.
 */
export function bufferSize(
  width: number,
  height: number,
  ratio: number,
  deviceBox?: ResizeObserverSize,
): [width: number, height: number] {
  const [x, y] = [width * ratio, height * ratio];
  // Snapping moves a size by under a pixel. A box further off is stale, or ignores an emulated scale factor.
  if (deviceBox && Math.abs(deviceBox.inlineSize - x) < 1 && Math.abs(deviceBox.blockSize - y) < 1) {
    return [deviceBox.inlineSize, deviceBox.blockSize];
  }
  return [Math.round(x), Math.round(y)];
}
