// Builds Flare documents in the JSON encoding. Parts refer to one another by name, and `flareDocument` numbers them.

const REFERENCES = new Set(['parent', 'target', 'component', 'node', 'inTargetId', 'outTargetId']);

/** A node of any type, at (x, y). */
export const node = (name, { x = 0, y = 0, type = 'node', ...more } = {}) => ({
  type,
  name,
  translation: [x, y],
  rotation: 0,
  scale: [1, 1],
  opacity: 1,
  isCollapsed: false,
  clips: [],
  ...more,
});

export const bone = (name, parent, length, more) => node(name, { type: 'bone', parent, length, ...more });

/** A corner of a path, or with `handles` (in x, in y, out x, out y) a curved point. */
export const point = (x, y, { radius = 0, handles, weights } = {}) =>
  handles
    ? { pointType: 2, translation: [x, y], in: handles.slice(0, 2), out: handles.slice(2), weights }
    : { pointType: 0, translation: [x, y], radius, weights };

export const path = (points, more) => ({ type: 'path', bones: [], isVisible: true, isClosed: true, points, ...more });
export const box = (width, height = width, more) => ({ type: 'rectangle', width, height, cornerRadius: 0, ...more });
export const oval = (width, height = width, more) => ({ type: 'ellipse', width, height, ...more });
export const fill = (color, more) => ({ type: 'colorFill', opacity: 1, color, fillRule: 1, ...more });
export const stroke = (color, width, more) => ({
  ...fill(color),
  type: 'colorStroke',
  width,
  cap: 0,
  join: 0,
  trim: 0,
  ...more,
});

const DRAWABLE = { isVisible: true, blendMode: 3, drawOrder: 0 };

/** A shape and its paths and paints, which are named after it: "name.0", "name.1". */
export const shape = (name, settings, ...parts) => [
  node(name, { type: 'shape', ...DRAWABLE, transformAffectsStroke: false, ...settings }),
  ...parts.map((part, i) => {
    const named = { name: `${name}.${i}`, parent: name, ...part };
    return /Fill|Stroke/.test(part.type) ? named : node(named.name, named);
  }),
];

/** An image of two triangles. `corners` are its vertices, clockwise from the texture's top left. */
export const image = (name, corners, { weights, ...more } = {}) =>
  node(name, {
    type: 'image',
    ...DRAWABLE,
    bones: [],
    atlas: 0,
    numVertices: 4,
    vertices: corners.flatMap((corner, i) => [...corner, +(i === 1 || i === 2), +(i > 1), ...(weights?.[i] ?? [])]),
    isDynamic: false,
    numTriangles: 2,
    triangles: [0, 1, 2, 0, 2, 3],
    ...more,
  });

/** A constraint of a kind such as "ik" or "distance". Every space is the world's unless `more` says otherwise. */
export const constraint = (kind, parent, target, more) => ({
  type: `${kind}Constraint`,
  name: `${parent}.${kind}`,
  parent,
  target,
  strength: 1,
  isEnabled: true,
  sourceSpaceId: 1,
  destSpaceId: 1,
  minMaxSpaceId: 1,
  ...more,
});

/** The weights of a vertex that follows only one of its skin's bones, counted from 1. */
export const follows = (boneNumber) => [boneNumber, 0, 0, 0, 1, 0, 0, 0];

/** Keys of one property, each `[time, value, more]`. They are linear unless `more` says otherwise. */
export const keys = (component, property, ...frames) => ({
  component,
  [property]: [frames.map(([time, value, more]) => ({ time, interpolatorType: 1, value, ...more }))],
});

/** The `more` of a key that eases along a cubic Bézier curve. */
export const cubic = (cubicX1, cubicY1, cubicX2, cubicY2) => ({
  interpolatorType: 2,
  cubicX1,
  cubicY1,
  cubicX2,
  cubicY2,
});

export const animation = (name, { duration = 1, isLooping = false }, ...keyed) => ({
  type: 'animation',
  name,
  fps: 60,
  duration,
  isLooping,
  keyed: keyed.flat(),
});

/** A document of one artboard, 100 × 100 unless `artboard` says otherwise. */
export function flareDocument(parts, animations = [], { version = 24, atlases, ...artboard } = {}) {
  const nodes = parts.flat(2);
  const idOf = (value) => {
    if (typeof value !== 'string') return value;
    const id = nodes.findIndex(({ name }) => name === value);
    if (id < 0) throw new Error(`No part is called ${value}.`);
    return id;
  };
  const settings = { name: 'Artboard', translation: [0, 0], width: 100, height: 100, origin: [0, 0] };
  const look = { clipContents: true, color: [0, 0, 0, 1] };
  const artboards = [{ type: 'artboard', ...settings, ...look, ...artboard, nodes, animations }];
  const number = (key, value) => {
    if (key === 'bones' || key === 'clips') return value.map(idOf);
    return REFERENCES.has(key) ? idOf(value) : value;
  };
  return JSON.parse(JSON.stringify({ version, artboards, atlases }, number));
}
