import type { GameImage, Images, Point } from 'flamelet';
import { TiledMap } from 'flamelet/maps';

/** What a level is made from. Its light and its weather are properties of the map. */
export interface Land {
  /** That of its files, and of its saved time. */
  name: string;
  title: string;
  map: TiledMap;
  start: Point;
  /** From the sky to the nearest trees. */
  backdrop: GameImage[];
}

export function loadLands(images: Images, assets: string): Promise<Land[]> {
  const load = async (name: string): Promise<Land> => {
    const [map, backdrop] = await Promise.all([
      TiledMap.load(`${assets}maps/foxfire/${name}.tmx`),
      images.loadAll([0, 1, 2, 3].map((depth) => `${name}-${depth}.png`)),
    ]);
    const start = map.findObject('Start')?.position;
    if (!start) throw new Error(`${name}.tmx has no object named Start.`);
    return { name, title: map.properties.get('title', 'string'), map, start, backdrop };
  };
  return Promise.all(['hollow', 'deep', 'peak'].map(load));
}
