import type { GameImage } from '../../../draw/images/game-image.js';
import { checkPositive } from '../../../math/checks.js';
import { Rect } from '../../../math/rect.js';
import { type Point, Vector2 } from '../../../math/vector2.js';
import { naming, readNumber } from '../../../sprites/atlas/atlas-data.js';
import { type JsonObject, readList, readName, readObject } from '../../../sprites/atlas/json-values.js';
import type { LdtkBackground, LdtkLevel, LdtkLevelInfo } from '../ldtk-level.js';
import { readObjects, readPair } from './json-parts.js';
import type { ProjectArt } from './project-art.js';
import { readFields } from './read-fields.js';
import { readLayer } from './read-layer.js';
import type { Definitions } from './read-project.js';

const MAX_LAYERS = 256;
/** The most cells in all the layers of a level that hold tiles or values. */
const MAX_CELLS = 2 ** 26;
/** The most copies of a repeating background in a level. */
const MAX_COPIES = 2 ** 20;

/** Reads a level whose tilesets have been loaded. Its background image is still to come. */
export function readLevel(json: JsonObject, info: LdtkLevelInfo, definitions: Definitions, art: ProjectArt): LdtkLevel {
  return naming('the level', info.name, () => {
    if (!json.layerInstances) throw new RangeError('it has no "layerInstances"');
    const instances = readObjects('layerInstances', json.layerInstances);
    if (instances.length > MAX_LAYERS) throw new RangeError(`it has over ${MAX_LAYERS} layers, the limit`);
    const layers = instances.reverse().map((layer) => {
      const name = readName('A layer’s name', layer.__identifier);
      const def = definitions.layers.get(layer.layerDefUid) ?? {};
      return naming('the layer', name, () => readLayer(name, layer, def, info.size, art));
    });
    const cells = layers
      .filter(({ kind }) => kind !== 'Entities')
      .reduce((sum, { cellSize }) => sum + Math.ceil(info.size.x / cellSize) * Math.ceil(info.size.y / cellSize), 0);
    if (cells > MAX_CELLS) throw new RangeError(`its layers have ${cells} cells, and the limit is ${MAX_CELLS}`);
    const context = { art, cellSize: layers[0]?.cellSize ?? 16, offset: new Vector2() };
    return {
      ...info,
      fields: readFields(`the level "${info.name}"`, json.fieldInstances, context),
      layers,
      entities: layers.flatMap((layer) => layer.entities),
      backgroundImage: null,
      entityClasses: definitions.entityClasses,
    };
  });
}

/** Where a level's JSON puts its background image. */
export function readBackground({ __bgPos, bgPos }: JsonObject, levelSize: Point, image: GameImage): LdtkBackground {
  const placing = readObject('__bgPos', __bgPos ?? {});
  const crop = readList('cropRect', placing.cropRect ?? [0, 0, image.width, image.height]);
  const [left, top, width, height] = [0, 1, 2, 3].map((i) => readNumber('cropRect', crop[i]));
  const corner = readPair('topLeftPx', placing.topLeftPx ?? [0, 0]);
  const scale = readPair('scale', placing.scale ?? [1, 1]);
  for (const size of [width, height, scale.x, scale.y]) checkPositive('The background’s size and scale', size);
  const repeats = bgPos === 'Repeat';
  const copies = Math.ceil(levelSize.x / (image.width * scale.x)) * Math.ceil(levelSize.y / (image.height * scale.y));
  if (repeats && copies > MAX_COPIES)
    throw new RangeError(`its background repeats over ${MAX_COPIES} times, the limit`);
  return {
    image,
    source: Rect.fromLTWH(left, top, width, height),
    destination: Rect.fromLTWH(corner.x, corner.y, width * scale.x, height * scale.y),
    repeats,
  };
}
