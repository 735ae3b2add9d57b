/** The one of `names` that `typed` is most likely a slip for: in case, in underscores, or by one wrong keystroke. */
export function nearMiss(typed: string, names: Iterable<string>): string | undefined {
  const plain = typed.toLowerCase().replaceAll('_', '');
  const all = [...names];
  return (
    all.find((name) => name.toLowerCase() === plain) ??
    // Among short words, one letter makes another word.
    all.find((name) => name.length >= 5 && differByOneKeystroke(plain, name.toLowerCase()))
  );
}

/** Whether a letter was added, dropped, changed, or swapped with the next. */
function differByOneKeystroke(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const restIsEqual = (skipA: number, skipB: number) => a.slice(same + skipA) === b.slice(same + skipB);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && restIsEqual(2, 2);
  return isSwap || restIsEqual(1, 0) || restIsEqual(0, 1) || restIsEqual(1, 1);
}
