import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import { GameImage } from '../../draw/images/game-image.js';
import { SurfaceTable } from '../../draw/lights/surface-table.js';
import { checkChoice, checkInstance } from '../../math/checks.js';
import { turnedFramesOf } from '../../sprites/turned-frames.js';
import { LiveImage } from '../../video/live-image.js';
import { bakeSurface, type SurfaceSources } from './bake-surface.js';

/** How a normal map is stored. */
export interface NormalMapOptions {
  /** Which way a green surface faces: `up` for maps made for OpenGL, `down` for DirectX. Default `up`. */
  green?: 'up' | 'down';
}

/** The maps of one image. */
interface Surface extends SurfaceSources {
  /** Both in one image, made when it is first lit. */
  baked: GameImage | null;
  /** How many turned frames had been cut from the image by then. */
  turnedCount: number;
}

const byImage = /* @__PURE__ */ new WeakMap<GameImage, Surface>();
/** Held weakly, so that an image that a game lets go of without disposing it is still collected. */
const mappedImages: WeakRef<GameImage>[] = [];

/**
 * Gives an image a normal map of the same size and layout, or with null takes it away. All that is cut from the image
 * then has relief under lights, which turns and flips with it: sprites, animations, tiles, particles and meshes.
 */
export function setNormalMap(image: GameImage, normalMap: GameImage | null, options: NormalMapOptions = {}): void {
  const green = checkChoice('green', options.green ?? 'up', ['up', 'down']);
  const surface = changeSurface(image, 'normal map', normalMap);
  surface.normals = normalMap;
  surface.isGreenUp = green === 'up';
}

/**
 * Gives an image a glow map of the same size and layout, or with null takes it away. Where that is white the image keeps
 * its own colours in any light, as for eyes or runes; where it is black or clear, the image is lit.
 */
export function setGlowMap(image: GameImage, glowMap: GameImage | null): void {
  changeSurface(image, 'glow map', glowMap).glow = glowMap;
}

/** @internal Puts the maps of the images that this frame has drawn in the atlas, and in their textures' tables. */
export function placeSurfaceMaps(atlas: TextureAtlas): void {
  const { frame } = atlas;
  for (let i = mappedImages.length - 1; i >= 0; i--) {
    const image = mappedImages[i].deref();
    const surface = image && byImage.get(image);
    if (!image || !surface || image.isDisposed) {
      surface?.baked?.dispose();
      mappedImages.splice(i, 1);
      continue;
    }
    for (let k = 0; k < image.slots.length; k++) {
      const slot = image.slots[k];
      if (slot.owner !== atlas || slot.lastUsed !== frame || !(surface.normals || surface.glow)) continue;
      const map = atlas.slotFor(bakedOf(image, surface));
      if (!map) continue;
      const table = SurfaceTable.of(slot.texture);
      map.lastUsed = frame;
      table.pair(slot, map, frame);
      if (surface.normals) table.normalsFrame = frame;
      if (surface.glow) table.glowFrame = frame;
    }
  }
}

function bakedOf(image: GameImage, surface: Surface): GameImage {
  const turned = turnedFramesOf(image);
  if (surface.baked && surface.turnedCount === (turned?.size ?? 0)) return surface.baked;
  surface.baked?.dispose();
  surface.turnedCount = turned?.size ?? 0;
  surface.baked = bakeSurface(image, surface, turned?.values() ?? []);
  return surface.baked;
}

/** Checks a new map, and returns the surface to put it in. */
function changeSurface(image: GameImage, kind: string, map: GameImage | null): Surface {
  checkStill('image', image);
  if (map !== null && (checkStill(`The ${kind}`, map).width !== image.width || map.height !== image.height)) {
    throw new RangeError(
      `The ${kind} "${map.name}" is ${map.width}×${map.height} px, but must be as large as "${image.name}", which is ${image.width}×${image.height} px.`,
    );
  }
  let surface = byImage.get(image);
  if (!surface) {
    surface = { normals: null, glow: null, isGreenUp: true, baked: null, turnedCount: 0 };
    byImage.set(image, surface);
    mappedImages.push(new WeakRef(image));
  }
  surface.baked?.dispose();
  surface.baked = null;
  return surface;
}

function checkStill(name: string, image: GameImage): GameImage {
  checkInstance(name, image, GameImage, 'a GameImage from images.load');
  if (image.isDisposed) throw new RangeError(`${name} must not be disposed, but "${image.name}" is.`);
  if (image.isTarget || image instanceof LiveImage)
    throw new TypeError(`${name} must be a loaded image, but is the live picture "${image.name}".`);
  return image;
}
