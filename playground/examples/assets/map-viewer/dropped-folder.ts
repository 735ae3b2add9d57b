/** The files of a folder, by their paths in it, as URLs that a loader can read. */
export class DroppedFolder {
  constructor(private readonly files: ReadonlyMap<string, File>) {}

  /** The paths of its maps. Tilesets and templates may be `.json` too, so those files are looked into. */
  async findMaps(): Promise<string[]> {
    const maps: string[] = [];
    for (const [path, file] of this.files) {
      if (/\.(tmx|tmj|ldtk)$/i.test(path) || (/\.json$/i.test(path) && /"tilesets"\s*:/.test(await file.text())))
        maps.push(path);
    }
    return maps.sort();
  }

  /** Runs `load` with the URL of one file, and a `resolve` for the others. Errors name the files, not their URLs. */
  async use(
    main: string,
    load: (url: string, resolve: (name: string) => string | undefined) => Promise<void>,
  ): Promise<void> {
    const urls = new Map([...this.files].map(([path, file]) => [path, URL.createObjectURL(file)]));
    try {
      await load(urls.get(main) as string, (name) => urls.get(this.find(name, main) ?? ''));
    } catch (error) {
      throw new Error([...urls].reduce((text, [path, url]) => text.replaceAll(url, path), (error as Error).message));
    } finally {
      for (const url of urls.values()) URL.revokeObjectURL(url);
    }
  }

  /** The file whose path ends most like `name`; of equals, the one that lies nearest to `main`. */
  private find(name: string, main: string): string | undefined {
    const partsOf = (path: string) => path.normalize().toLowerCase().split(/[\\/]/);
    const shared = (a: string[], b: string[]) => [...a, ''].findIndex((part, i) => part !== b[i]);
    const likeness = (path: string) => shared(partsOf(path).reverse(), partsOf(name).reverse());
    const nearness = (path: string) => shared(partsOf(path), partsOf(main));
    const candidates = [...this.files.keys()].filter((path) => likeness(path) > 0);
    return candidates.sort((a, b) => likeness(b) - likeness(a) || nearness(b) - nearness(a))[0];
  }
}
