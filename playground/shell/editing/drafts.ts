// A draft is the files that differ from an example or a link. Each has an entry of its own in localStorage, so that
// two tabs which edit different files keep both.
const PREFIX = 'flamelet-draft:';

/** What the browser refused to store, which lasts as long as the page. Null is a removal. */
const unsaved = new Map<string, string | null>();

const prefixOf = (name: string) => `${PREFIX}${name}:`;

/** The edited files of the project with this name, by path. */
export function readDraft(name: string): Map<string, string> {
  const prefix = prefixOf(name);
  const draft = new Map<string, string>();
  for (const [key, text] of new Map([...stored(), ...unsaved])) {
    if (key.startsWith(prefix) && text !== null) draft.set(key.slice(prefix.length), text);
  }
  return draft;
}

/** Keeps one edited file, or with null forgets it. Returns whether that will outlast the page. */
export function saveDraft(name: string, path: string, text: string | null): boolean {
  const key = prefixOf(name) + path;
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, text);
    return text === null;
  }
}

/** Tells of each file that another tab edits. */
export function watchDraft(
  name: string,
  onEdit: (path: string, text: string | null) => void,
  signal: AbortSignal,
): void {
  const prefix = prefixOf(name);
  const listener = ({ key, newValue }: StorageEvent) => {
    if (key?.startsWith(prefix)) onEdit(key.slice(prefix.length), newValue);
  };
  addEventListener('storage', listener, { signal });
}

function stored(): [string, string][] {
  try {
    return Object.entries(localStorage);
  } catch {
    return [];
  }
}
