import type { Color } from '../../../math/color.js';
import { Rect } from '../../../math/rect.js';
import { Vector2 } from '../../../math/vector2.js';
import { naming, readNumber } from '../../../sprites/atlas/atlas-data.js';
import { type JsonObject, readName, readObject } from '../../../sprites/atlas/json-values.js';
import type { LdtkDirection, LdtkLevelInfo, LdtkNeighbor, LdtkWorld } from '../ldtk-level.js';
import { readColor, readObjects, readSide } from './json-parts.js';

const DIRECTIONS = /* @__PURE__ */ new Map<unknown, LdtkDirection>([
  ['n', 'north'],
  ['s', 'south'],
  ['e', 'east'],
  ['w', 'west'],
  ['ne', 'northEast'],
  ['nw', 'northWest'],
  ['se', 'southEast'],
  ['sw', 'southWest'],
  ['<', 'below'],
  ['>', 'above'],
  ['o', 'overlapping'],
]);

/** A level in its project's file. */
export interface LevelEntry {
  info: LdtkLevelInfo & { neighbors: LdtkNeighbor[] };
  json: JsonObject;
}

/** The definitions that all levels share, by their uid. */
export interface Definitions {
  layers: ReadonlyMap<unknown, JsonObject>;
  tilesets: ReadonlyMap<unknown, JsonObject>;
  entityClasses: readonly string[];
}

/** What a project's file says, but for the contents of its levels. */
export interface ProjectData {
  backgroundColor: Color;
  definitions: Definitions;
  worlds: LdtkWorld[];
  entries: LevelEntry[];
}

/** Reads a project's JSON. Bad data throws a `RangeError` that names the place. */
export function readProject(root: JsonObject): ProjectData {
  if (root.layerInstances) throw new RangeError('it is a single level; load the .ldtk file of its project');
  if (!root.defs) throw new RangeError('it is JSON, but not an LDtk project: it has no "defs"');
  const defs = readObject('defs', root.defs);
  const byUid = (name: string) => new Map(readObjects(name, defs[name]).map((def) => [def.uid, def]));
  const entityClasses = readObjects('entities', defs.entities).map((def) =>
    readName('An entity’s name', def.identifier),
  );
  const several = readObjects('worlds', root.worlds);
  const sources = several.length > 0 ? several : [{ ...root, identifier: 'World', iid: root.dummyWorldIid }];
  const uses = new Map<unknown, number>();
  for (const { identifier } of sources.flatMap((world: JsonObject) => readObjects('levels', world.levels))) {
    uses.set(identifier, (uses.get(identifier) ?? 0) + 1);
  }
  const read = sources.map((world) => readWorld(world, (name) => uses.get(name) !== 1));
  return {
    backgroundColor: readColor('bgColor', root.bgColor ?? '#000000'),
    definitions: { layers: byUid('layers'), tilesets: byUid('tilesets'), entityClasses },
    worlds: read.map(({ world }) => world),
    entries: read.flatMap(({ entries }) => entries),
  };
}

function readWorld(
  source: JsonObject,
  isShared: (name: unknown) => boolean,
): { world: LdtkWorld; entries: LevelEntry[] } {
  const worldName = readName('A world’s name', source.identifier);
  const layout = readName('worldLayout', source.worldLayout ?? 'Free');
  const axis = layout === 'LinearHorizontal' ? 'x' : layout === 'LinearVertical' ? 'y' : undefined;
  const next = new Vector2();
  const entries = readObjects('levels', source.levels).map((json) => {
    const ownName = readName('A level’s name', json.identifier);
    const name = isShared(json.identifier) ? `${worldName}/${ownName}` : ownName;
    return naming('the level', name, (): LevelEntry => {
      const size = new Vector2(readSide('pxWid', json.pxWid), readSide('pxHei', json.pxHei));
      const position = axis
        ? next.clone()
        : new Vector2(readNumber('worldX', json.worldX ?? 0), readNumber('worldY', json.worldY ?? 0));
      if (axis) next[axis] += size[axis];
      const info = {
        name,
        iid: readName('iid', json.iid ?? json.uid ?? name),
        worldName,
        position,
        size,
        bounds: Rect.fromLTWH(position.x, position.y, size.x, size.y),
        depth: readNumber('worldDepth', json.worldDepth ?? 0),
        neighbors: [],
        backgroundColor: readColor('__bgColor', json.__bgColor ?? json.bgColor ?? '#000000'),
      };
      return { info, json };
    });
  });
  linkNeighbors(entries, axis);
  const levels = entries.map(({ info }) => info);
  return { world: { name: worldName, iid: readName('iid', source.iid ?? ''), layout, levels }, entries };
}

/** The editor lists none in a linear layout, where they are the levels before and after. */
function linkNeighbors(entries: readonly LevelEntry[], axis: 'x' | 'y' | undefined): void {
  const byIid = new Map(entries.map(({ info }) => [info.iid, info]));
  const lost: string[] = [];
  entries.forEach(({ info, json }, i) => {
    const link = (letters: unknown, other: LdtkLevelInfo | undefined) => {
      const direction = DIRECTIONS.get(letters);
      if (direction && other) info.neighbors.push({ direction, name: other.name });
    };
    if (axis) {
      link(axis === 'x' ? 'w' : 'n', entries[i - 1]?.info);
      link(axis === 'x' ? 'e' : 's', entries[i + 1]?.info);
      return;
    }
    naming('the level', info.name, () => {
      for (const { dir, levelIid, levelUid } of readObjects('__neighbours', json.__neighbours)) {
        const iid = readName('A neighbour’s levelIid', levelIid ?? levelUid);
        if (byIid.has(iid)) link(dir, byIid.get(iid));
        else lost.push(info.name);
      }
    });
  });
  if (lost.length > 0) console.warn(`The LDtk level "${lost[0]}" lists a neighbour that its world does not have.`);
}
