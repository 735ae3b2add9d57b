/** From the lowest bit up. The mouse's `buttons` follow. */
const FLAGS = ['shiftKey', 'ctrlKey', 'altKey', 'metaKey', 'repeat'] as const;

/** What a recording keeps of a DOM event, or −1 if there was none. */
export function bitsOf(raw: unknown): number {
  if (!raw) return -1;
  const event = raw as Partial<KeyboardEvent & MouseEvent>;
  return FLAGS.reduce((bits, name, i) => (event[name] ? bits | (1 << i) : bits), (event.buttons ?? 0) << FLAGS.length);
}

/** Stands for the DOM event in a replay: its modifiers and buttons, `fields`, and methods that do nothing. */
export function rawEventOf<E extends Event>(bits: number, fields: object): E | undefined {
  if (bits < 0) return undefined;
  const flags = Object.fromEntries(FLAGS.map((name, i) => [name, (bits & (1 << i)) !== 0]));
  const methods = { preventDefault() {}, stopPropagation() {}, stopImmediatePropagation() {} };
  return { ...flags, buttons: bits >> FLAGS.length, ...methods, ...fields } as unknown as E;
}
