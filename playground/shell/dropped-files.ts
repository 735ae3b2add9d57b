/** The files that were dropped, by their paths, with those in folders at any depth. Call it in the drop's own event. */
export async function droppedFiles(transfer: DataTransfer): Promise<Map<string, File>> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return chosenFiles(transfer.files);
  return new Map((await Promise.all(entries.map(filesIn))).flat());
}

/** The files of a file input, by their paths. */
export function chosenFiles(files: FileList | null): Map<string, File> {
  return new Map([...(files ?? [])].map((file) => [file.webkitRelativePath || file.name, file]));
}

async function filesIn(entry: FileSystemEntry): Promise<[string, File][]> {
  if (entry.isFile) {
    return [
      [
        entry.fullPath.slice(1),
        await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
      ],
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const read = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  const found: [string, File][] = [];
  // A folder comes a hundred entries at a time.
  for (let some = await read(); some.length > 0; some = await read())
    found.push(...(await Promise.all(some.map(filesIn))).flat());
  return found;
}
