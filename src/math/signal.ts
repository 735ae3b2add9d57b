/** A list of listeners for one kind of event. */
export class Signal<T = void> {
  private listeners: readonly ((value: T) => void)[] = [];

  /** Returns the function that stops listening. With `isFirst`, it is called before those that already listen. */
  listen(listener: (value: T) => void, isFirst = false): () => void {
    this.listeners = isFirst ? [listener, ...this.listeners] : [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  emit(value: T): void {
    const { listeners } = this;
    for (let i = 0; i < listeners.length; i++) listeners[i](value);
  }
}
