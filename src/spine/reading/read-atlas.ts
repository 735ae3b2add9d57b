import { TextureAtlas, type TextureAtlasRegion } from '@esotericsoftware/spine-core';
import type { GameImage } from '../../draw/images/game-image.js';
import { RegionArt } from '../drawing/region-art.js';

/** Reads the text of an `.atlas` file. The runtime takes any text at all, so what it made is checked. */
export function parseAtlas(text: string): TextureAtlas {
  if (/^\s*[{[<]/.test(text)) throw new Error('it is JSON or XML, but a Spine atlas is a text file ending in .atlas');
  // The runtime would keep the spaces around a region's name.
  const lines = text.trim().split(/\r\n?|\n/);
  const atlas = new TextureAtlas(lines.map((line) => line.trim()).join('\n'));
  if (atlas.pages.length === 0) throw new Error('it names no page, so it is not a Spine atlas');
  const bare = atlas.pages.find(({ regions }) => regions.length === 0);
  if (bare)
    throw new Error(`its page "${bare.name.slice(0, 80)}" has no regions, so it is damaged or is no Spine atlas`);
  for (const region of atlas.regions) {
    const { name, x, y, width, height, offsetX, offsetY, originalWidth, originalHeight, degrees } = region;
    const isPlaced = x >= 0 && y >= 0 && Number.isFinite(offsetX + offsetY) && degrees % 90 === 0;
    if (!(isPlaced && width > 0 && height > 0 && originalWidth > 0 && originalHeight > 0)) {
      throw new Error(`the region "${name.slice(0, 80)}" has no valid bounds, offsets or rotation`);
    }
  }
  return atlas;
}

/** Gives each region the image of its page to draw from. */
export function bindPages({ pages }: TextureAtlas, images: readonly GameImage[]): void {
  for (const [index, page] of pages.entries()) {
    const image = images[index];
    const hasSize = page.width > 0 && page.height > 0;
    if (!hasSize) [page.width, page.height] = [image.width, image.height];
    for (const region of page.regions) {
      const { name, x, y, width, height, degrees } = region;
      const [across, down] = degrees % 180 === 0 ? [width, height] : [height, width];
      if (x + across > page.width || y + down > page.height) {
        const place = `${across}×${down} px at (${x}, ${y})`;
        throw new Error(`the region "${name}", ${place}, is outside its ${page.width}×${page.height} px page`);
      }
      if (!hasSize) placeOnPage(region, across, down);
      region.texture = new RegionArt(region, image);
    }
  }
}

/** Some packers leave out the page's size, which the runtime has already divided by. */
function placeOnPage(region: TextureAtlasRegion, across: number, down: number): void {
  const { x, y, page } = region;
  region.u = x / page.width;
  region.v = y / page.height;
  region.u2 = (x + across) / page.width;
  region.v2 = (y + down) / page.height;
}
