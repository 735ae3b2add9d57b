import { PRESSES, SECONDARY_TAP } from '../components/input/handler-kinds.js';
import type { Sample } from '../input/pointer-event.js';
import type { PointerRouter } from '../input/pointer-router.js';
import { Vector2 } from '../math/vector2.js';
import type { Lifetime } from './lifetime.js';
import type { Stage } from './stage.js';

/** The bit of `buttons` for each `button`. */
const BUTTON_BITS = [1, 4, 2];
/** Pixels in a line, for wheels that count in lines. */
const LINE = 16;

/** For WebKit, which has no `currentCSSZoom`: the product of its own CSS `zoom` and its ancestors'. */
function cssZoomOf(element: Element): number {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return (Number.parseFloat(getComputedStyle(element).zoom) || 1) * (parent ? cssZoomOf(parent) : 1);
}

/** Feeds a game the page's pointer events, as they come. */
export function listenToPointers(pointers: PointerRouter, { canvas, size }: Stage, lifetime: Lifetime): void {
  const { receivers } = pointers.dispatcher;
  const sampleOf = (raw: MouseEvent & Partial<PointerEvent>): Sample => {
    // The offsets have had every CSS transform and scroll undone, and count from the outside of the padding.
    const style = getComputedStyle(canvas);
    const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) =>
      Number.parseFloat(style.getPropertyValue(`padding-${side}`)),
    );
    const zoom = canvas.currentCSSZoom ?? cssZoomOf(canvas);
    const x = ((raw.offsetX / zoom - left) * Math.round(size.x)) / (canvas.clientWidth - left - right);
    const y = ((raw.offsetY / zoom - top) * Math.round(size.y)) / (canvas.clientHeight - top - bottom);
    return {
      pointerId: raw.pointerId ?? 1,
      pointerType: raw.pointerType || 'mouse',
      time: raw.timeStamp / 1000,
      canvas: new Vector2(x || 0, y || 0),
      device: new Vector2(raw.clientX, raw.clientY),
      raw,
    };
  };
  const claimTouches = () => {
    // Safari on iOS sends no `contextmenu` for a long touch, and selects the canvas instead.
    if (receivers.used & PRESSES) Object.assign(canvas.style, { touchAction: 'none', webkitUserSelect: 'none' });
  };
  receivers.onUsed = claimTouches;
  lifetime.cleanUps.push(() => (receivers.onUsed = undefined));
  claimTouches();

  /** The canvas's own inline cursor, kept while a component's shows. */
  let pageCursor: string | undefined;
  const showCursor = (cursor: string) => {
    pageCursor ??= canvas.style.cursor;
    // First, so that a value that the browser ignores does not leave the previous component's.
    canvas.style.cursor = pageCursor;
    if (cursor) canvas.style.cursor = cursor;
    else pageCursor = undefined;
  };
  lifetime.cleanUps.push(pointers.cursor.onChange.listen(showCursor));

  lifetime.on(canvas, 'pointerdown', (event) => {
    canvas.focus({ preventScroll: true });
    // A made-up event has no pointer to capture.
    if (event.isTrusted && !document.pointerLockElement) canvas.setPointerCapture(event.pointerId);
    pointers.down(sampleOf(event), event.button);
  });
  lifetime.on(canvas, 'pointermove', (event) => {
    const { button } = event;
    const at = sampleOf(event);
    pointers.move(at);
    // While one mouse button is down, a change of another comes as a move.
    if (button < 0 || !event.isTrusted) return;
    if (event.buttons & BUTTON_BITS[button]) pointers.down(at, button);
    else pointers.up(at, button);
  });
  lifetime.on(canvas, 'pointerup', (event) => pointers.up(sampleOf(event), -1));
  for (const type of ['pointercancel', 'lostpointercapture'] as const) {
    lifetime.on(canvas, type, (event) => pointers.up(sampleOf(event), -1, true));
  }
  lifetime.on(canvas, 'pointerleave', (event) => event.pointerType === 'touch' || pointers.leave());
  lifetime.on(canvas, 'wheel', (event) => {
    // A wheel may count in pixels, lines or pages.
    const delta = new Vector2(event.deltaX, event.deltaY).scale([1, LINE, size.y][event.deltaMode]);
    if (pointers.scroll(sampleOf(event), delta)) event.preventDefault();
  });
  lifetime.on(canvas, 'contextmenu', (event) => {
    // A long touch asks for the menu too.
    if (receivers.used & (event.pointerType === 'touch' ? PRESSES : SECONDARY_TAP)) event.preventDefault();
  });
}
