/** Names a component, so that `game.findByKey` can find it. A plain string works as a named key too. */
export class ComponentKey {
  private constructor(/** @internal */ readonly id: string | symbol) {}

  /** Equal to every other key of the same name. */
  static named(name: string): ComponentKey {
    return new ComponentKey(name);
  }

  /** Equal only to itself. */
  static unique(): ComponentKey {
    return new ComponentKey(Symbol('unique key'));
  }
}

/** What a key is stored under. */
export function keyId(key: ComponentKey | string): string | symbol {
  return typeof key === 'string' ? key : key.id;
}
