/** Names are compared over this many characters, which bounds the search. */
const COMPARED = 48;

/** Sorts by name, with runs of digits compared as numbers: "walk 10" follows "walk 9". */
export function sortNaturally<T extends { name: string }>(items: readonly T[]): T[] {
  // A number's length, as one character, goes before its digits.
  const keyOf = (name: string) =>
    name.replace(/\d+/g, (digits) => {
      const number = digits.replace(/^0+/, '');
      return `0${String.fromCharCode(number.length)}${number}`;
    });
  return items
    .map((item) => ({ item, key: keyOf(item.name) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ item }) => item);
}

/** One animation's frame names from two files of a multipack, each of which lists all of them or its own share. */
export function joinLists(first: string[] = [], second: string[]): string[] {
  const all = new Set([...first, ...second]);
  const whole = [first, second].find((list) => new Set(list).size === all.size);
  return whole ?? sortNaturally([...all].map((name) => ({ name }))).map(({ name }) => name);
}

/** `name` without the digits that end it. */
export function withoutNumber(name: string): string {
  let end = name.length;
  while (end > 0 && name[end - 1] >= '0' && name[end - 1] <= '9') end--;
  return name.slice(0, end);
}

/** Whether `name` is `prefix` and a frame number, as in "walk_07.png", "walk/7" or "walk (7)". */
export function isNumbered(name: string, prefix: string): boolean {
  return name.startsWith(prefix) && /^[\s_./\\(#-]*\d+\)?(\.\w+)?$/.test(name.slice(prefix.length));
}

/** The error for a name that is not among `known`. It lists the nearest ones. */
export function unknownName(kind: string, name: string, known: Iterable<string>): RangeError {
  const wanted = String(name).toLowerCase();
  const nearest = [...new Set(known)]
    .map((candidate) => ({ candidate, score: remoteness(wanted, candidate.toLowerCase()) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, 5)
    .map(({ candidate }) => JSON.stringify(candidate));
  const hint = nearest.length > 0 ? `The nearest are ${nearest.join(', ')}.` : 'It has none.';
  return new RangeError(`The atlas has no ${kind} ${JSON.stringify(name)}. ${hint}`);
}

function remoteness(wanted: string, candidate: string): number {
  // A forgotten folder or extension is the commonest slip, however long it is.
  if (candidate.includes(wanted)) return 1 - wanted.length / (candidate.length || 1);
  const stem = (name: string) => name.replace(/\.[a-z]{3,8}$/, '').slice(-COMPARED);
  return editDistance(stem(wanted), stem(candidate));
}

/** Levenshtein's distance. */
function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]++;
    for (let k = 1; k <= b.length; k++) {
      const replaced = diagonal + (a[i] === b[k - 1] ? 0 : 1);
      diagonal = row[k];
      row[k] = Math.min(replaced, row[k] + 1, row[k - 1] + 1);
    }
  }
  return row[b.length];
}
