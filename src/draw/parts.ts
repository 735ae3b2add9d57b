/** Something that lasts as long as a canvas or a device does. */
export interface Part {
  endFrame?(): void;
}

/** What only some games need of a canvas or a device. The caller names the class, so that other games do not ship it. */
export class Parts<Owner> {
  private readonly byClass = new Map<unknown, Part>();

  constructor(private readonly owner: Owner) {}

  /** The owner's one instance of a class, which is made at first use. */
  of<T extends Part>(type: new (owner: Owner) => T): T {
    if (!this.byClass.has(type)) this.byClass.set(type, new type(this.owner));
    return this.byClass.get(type) as T;
  }

  endFrame(): void {
    this.byClass.forEach(endFrameOf);
  }
}

/** For `forEach`, which then needs no closure. */
export function endFrameOf(part: Part): void {
  part.endFrame?.();
}
