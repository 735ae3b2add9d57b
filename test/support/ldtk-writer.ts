// Writes the JSON of LDtk projects for tests. Unless told otherwise, cells and tiles are 4 px, and levels 16×8 px.

/** A tile of the first row of a tileset with no gaps. */
export const tile = (t, x, y, more = {}) => ({ px: [x, y], src: [4 * t, 0], t, f: 0, a: 1, ...more });

export const field = (__identifier, __type, __value) => ({ __identifier, __type, __value });

export const entity = (__identifier, x, y, more = {}) => ({
  __identifier,
  iid: `${__identifier} ${x}`,
  px: [x, y],
  __pivot: [0, 0],
  width: 4,
  height: 4,
  __tags: [],
  __tile: null,
  fieldInstances: [],
  ...more,
});

/** Its definition has its name as its uid. */
export const layer = (__identifier, __type, more = {}) => ({
  __identifier,
  __type,
  layerDefUid: __identifier,
  __gridSize: 4,
  __cWid: 4,
  __cHei: 2,
  __opacity: 1,
  __pxTotalOffsetX: 0,
  __pxTotalOffsetY: 0,
  __tilesetDefUid: __type === 'Entities' ? null : 1,
  visible: true,
  intGridCsv: [],
  autoLayerTiles: [],
  gridTiles: [],
  entityInstances: [],
  ...more,
});

/** `layerInstances` run from the top down. */
export const level = (identifier, layerInstances = [], more = {}) => ({
  identifier,
  iid: `iid of ${identifier}`,
  worldX: 0,
  worldY: 0,
  pxWid: 16,
  pxHei: 8,
  __bgColor: '#204060',
  fieldInstances: [],
  __neighbours: [],
  layerInstances,
  ...more,
});

export const tileset = (more = {}) => ({
  uid: 1,
  identifier: 'Cave',
  relPath: 'cave.png',
  pxWid: 16,
  pxHei: 4,
  tileGridSize: 4,
  spacing: 0,
  padding: 0,
  ...more,
});

export const project = (levels, { tilesets = [tileset()], layers = [], ...more } = {}) => ({
  jsonVersion: '1.5.3',
  bgColor: '#102030',
  worldLayout: 'Free',
  defs: { tilesets, layers, entities: [{ identifier: 'Player' }, { identifier: 'Door' }] },
  levels,
  worlds: [],
  ...more,
});
