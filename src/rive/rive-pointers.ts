import type { PositionEvent } from '../components/input/input-events.js';
import type { HandlerName, InputHandlers } from '../components/input/input-handlers.js';
import type { RiveScene } from './rive-scene.js';

/** Somewhere that no listener is, to lift a cancelled pointer without a click. */
const NOWHERE = -1e9;

type Handler = (event: PositionEvent) => void;
type Action = 'pointerDown' | 'pointerMove' | 'pointerUp' | 'pointerExit';

/** Passes a component's taps, drags and hovering on to the listeners of its state machine. */
export class RivePointers {
  /** A tap is also cancelled when it turns into a drag, so whether the pointer is gone shows only later. */
  private readonly cancelled: PositionEvent[] = [];

  /** Wraps the handlers that `component` has, so that its own need no `super` call. */
  constructor(
    component: InputHandlers,
    private readonly sceneOf: () => RiveScene | null,
  ) {
    const lift: Handler = (event) => {
      this.send('pointerUp', event);
      if (event.pointerType === 'touch') this.send('pointerExit', event);
    };
    const cancel: Handler = (event) => this.cancelled.push(event);
    const handlers: Partial<Record<HandlerName, Handler>> = {
      onTapDown: (event) => {
        this.settle();
        this.send('pointerDown', event);
      },
      onTapUp: lift,
      onTapCancel: cancel,
      onDragStart: (event) => {
        if (this.cancelled.at(-1)?.pointerId === event.pointerId) this.cancelled.pop();
      },
      onDragUpdate: (event) => this.send('pointerMove', event),
      onDragEnd: lift,
      onDragCancel: cancel,
      onMouseMove: (event) => {
        this.send('pointerMove', event);
        event.continuePropagation = true;
      },
      onHoverExit: (event) => this.send('pointerExit', event),
    };
    const owner = component as unknown as Record<string, Handler>;
    for (const [name, forward] of Object.entries(handlers)) {
      const own = owner[name];
      owner[name] = (event) => {
        forward(event);
        own.call(component, event);
      };
    }
  }

  /** Lets go of the pointers that were cancelled and did not become drags. */
  settle(): void {
    while (this.cancelled.length > 0) {
      const event = this.cancelled.pop() as PositionEvent;
      this.sceneOf()?.machine?.pointerUp(NOWHERE, NOWHERE, event.pointerId);
      this.send('pointerExit', event);
    }
  }

  private send(action: Action, { localPosition: { x, y }, pointerId }: PositionEvent): void {
    const scene = this.sceneOf();
    if (!scene?.machine) return;
    const { offsetX, offsetY, scaleX, scaleY } = scene.frame;
    scene.machine[action]((x - offsetX) / scaleX, (y - offsetY) / scaleY, pointerId);
  }
}
