import type { Component } from '../components/component.js';
import type { PositionEvent, TapUpEvent } from '../components/input/input-events.js';
import { ignore } from '../components/input/input-handlers.js';
import type { Point } from '../math/vector2.js';

/** Gets the address of a link that was tapped. Nothing is opened unless this does it. */
export type LinkHandler = (href: string, event: TapUpEvent) => void;

/** @internal */
export interface Linked extends Component {
  linkAt(point: Point): string | null;
  readonly onLinkTap: LinkHandler | null;
}

type Handler = (event: PositionEvent) => unknown;

const listening = /* @__PURE__ */ new WeakSet<Linked>();

/**
 * @internal Makes a component take the taps on its links. Text with no handler for them takes no input at all. Other
 * taps go to the handlers that it had, or else to what is behind it.
 */
export function listenToLinks(component: Linked): void {
  if (listening.has(component)) return;
  listening.add(component);
  const { onTapDown, onTapUp, onTapCancel, onMouseMove } = component;
  const takesTaps = [onTapDown, onTapUp, onTapCancel].some((handler) => handler !== ignore);
  const pressed = new Map<number, string>();
  let outerCursor: { value: unknown } | null = null;
  const linkUnder = ({ localPosition }: PositionEvent) =>
    component.onLinkTap ? component.linkAt(localPosition) : null;
  const handlers: Record<string, Handler> = {
    onTapDown(event) {
      const href = linkUnder(event);
      if (href !== null) return pressed.set(event.pointerId, href);
      event.continuePropagation = !takesTaps;
      return onTapDown.call(component, event);
    },
    onTapUp(event) {
      const href = pressed.get(event.pointerId);
      if (!pressed.delete(event.pointerId)) return onTapUp.call(component, event);
      return href === linkUnder(event) && component.onLinkTap?.(href, event);
    },
    onTapCancel: (event) => pressed.delete(event.pointerId) || onTapCancel.call(component, event),
    onMouseMove(event) {
      const isOver = linkUnder(event) !== null;
      if (isOver !== (outerCursor !== null)) {
        const before = component.cursor;
        component.cursor = outerCursor ? outerCursor.value : 'pointer';
        outerCursor = isOver ? { value: before } : null;
      }
      event.continuePropagation = onMouseMove === ignore;
      return onMouseMove.call(component, event);
    },
  };
  Object.assign(component, handlers);
}
