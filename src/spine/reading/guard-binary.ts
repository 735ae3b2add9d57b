import { BinaryInput, DrawOrderFolderTimeline, DrawOrderTimeline } from '@esotericsoftware/spine-core';

/** No count or index exceeds the file's length, but for the number of a sequence's first image. */
const LARGEST_IN_SMALL_FILE = 2 ** 17;

/**
 * Runs `read`, which has the runtime read `bytes`. One wrong byte can make that allocate until the page dies, in two
 * ways: a huge count, and a draw order whose slots do not ascend. It has no hook for either, so for the length of this
 * call, which does not wait, its input is watched through its prototypes.
 */
export function guardingBinary<T>(bytes: Uint8Array, read: () => T): T {
  const limit = Math.max(bytes.length, LARGEST_IN_SMALL_FILE);
  const { readInt } = BinaryInput.prototype;
  const timelines = [DrawOrderTimeline.prototype, DrawOrderFolderTimeline.prototype];
  const originals = timelines.map(
    (timeline) => Object.getOwnPropertyDescriptor(timeline, 'setFrame') as PropertyDescriptor,
  );
  let input: BinaryInput | undefined;
  BinaryInput.prototype.readInt = function (this: BinaryInput, isCount: boolean) {
    const value = readInt.call(this, isCount);
    input ??= this;
    if (isCount && Math.abs(value) > limit) throw new Error(`${value} is too large for a count or an index`);
    return value;
  };
  for (const [i, timeline] of timelines.entries()) {
    // The method is looked up just before its arguments, a key's time and order, are read.
    const get = () => {
      checkOrder(Object.assign(new BinaryInput(bytes), input));
      return originals[i].value;
    };
    Object.defineProperty(timeline, 'setFrame', { get, configurable: true });
  }
  try {
    return read();
  } finally {
    BinaryInput.prototype.readInt = readInt;
    for (const [i, timeline] of timelines.entries()) Object.defineProperty(timeline, 'setFrame', originals[i]);
  }
}

/** Reads a key of a draw order from a copy of the input. */
function checkOrder(ahead: BinaryInput): void {
  ahead.readFloat();
  for (let left = ahead.readInt(true), last = -1; left > 0; left--) {
    const slot = ahead.readInt(true);
    if (slot <= last) throw new Error('the slots of a draw order are out of sequence');
    last = slot;
    ahead.readInt(true);
  }
}
