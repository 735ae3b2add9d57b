/** A mirror that has not been drawn from for this many frames gives its GPU memory back. */
const IDLE_FRAMES = 600;

/** The GL objects that copy something. */
export interface Mirror {
  dispose(): void;
}

/** Keeps a mirror for each thing that is drawn, and frees it once that is disposed or long idle. */
export class MirrorCache<Key extends { readonly isDisposed: boolean }, M extends Mirror> {
  private readonly entries = new Map<Key, { mirror: M; idleFrames: number }>();

  /** Its mirror, if it has one, noted as used. */
  get(key: Key): M | undefined {
    const entry = this.entries.get(key);
    if (entry) entry.idleFrames = 0;
    return entry?.mirror;
  }

  add(key: Key, mirror: M): M {
    this.entries.set(key, { mirror, idleFrames: 0 });
    return mirror;
  }

  delete(key: Key): void {
    this.entries.get(key)?.mirror.dispose();
    this.entries.delete(key);
  }

  endFrame(): void {
    this.entries.forEach(this.age);
  }

  private readonly age = (entry: { idleFrames: number }, key: Key): void => {
    if (key.isDisposed || ++entry.idleFrames >= IDLE_FRAMES) this.delete(key);
  };
}
