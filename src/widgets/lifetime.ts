/** Gathers what has to be undone when a widget is disposed. */
export class Lifetime {
  /** Run by `end`, last first. */
  readonly cleanUps: (() => void)[] = [];
  hasEnded = false;

  /** Listens to the page until the end. */
  on<K extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: K | 'pagehide' | 'visibilitychange' | 'webglcontextlost' | 'webglcontextrestored',
    listener: (event: HTMLElementEventMap[K]) => unknown,
    capture = false,
  ): void {
    target.addEventListener(type, listener as EventListener, capture);
    this.cleanUps.push(() => target.removeEventListener(type, listener as EventListener, capture));
  }

  end(): void {
    this.hasEnded = true;
    for (const cleanUp of this.cleanUps.splice(0).reverse()) cleanUp();
  }
}
