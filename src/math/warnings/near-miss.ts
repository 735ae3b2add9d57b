/** The one of `names` that `typed` is a slip for: in case, underscores or doubled letters, or by one keystroke. */
export function nearMiss(typed: string, names: Iterable<string>): string | undefined {
  const plain = typed.toLowerCase().replaceAll('_', '');
  const all = [...names];
  return (
    all.find((name) => undoubled(name.toLowerCase()) === undoubled(plain)) ??
    all.find((name) => isOneKeystrokeFrom(plain, name.toLowerCase()))
  );
}

function undoubled(word: string): string {
  return word.replace(/(.)\1+/g, '$1');
}

/** Whether a letter was added, dropped, swapped with the next, or changed. */
function isOneKeystrokeFrom(typed: string, name: string): boolean {
  let same = 0;
  while (same < typed.length && typed[same] === name[same]) same++;
  const restIsEqual = (skipTyped: number, skipName: number) =>
    typed.slice(same + skipTyped) === name.slice(same + skipName);
  const isSwap = typed[same] === name[same + 1] && typed[same + 1] === name[same] && restIsEqual(2, 2);
  // In a short name, one letter makes another word: onTick and onKick, render and sender.
  return (
    name.length >= 5 && (isSwap || restIsEqual(1, 0) || restIsEqual(0, 1) || (name.length >= 8 && restIsEqual(1, 1)))
  );
}
