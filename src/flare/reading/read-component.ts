import type { Node } from '../model.js';
import type { Draft, Entry } from './draft.js';
import type { Fields, TypedFields, TypeNames } from './fields.js';
import { readBrush } from './read-brush.js';
import { readConstraint, readJelly } from './read-constraint.js';
import { readDrawable, readFigure, readPath } from './read-geometry.js';

/** The kinds of component. */
export const COMPONENT_TYPES: TypeNames = {
  2: 'node',
  3: 'bone',
  4: 'rootBone',
  5: 'image',
  12: 'event',
  17: 'rectangleCollider',
  18: 'triangleCollider',
  19: 'circleCollider',
  20: 'polygonCollider',
  21: 'lineCollider',
  22: 'imageSequence',
  23: 'solo',
  28: 'jelly',
  29: 'jellyBone',
  30: 'ikConstraint',
  31: 'distanceConstraint',
  32: 'translationConstraint',
  33: 'rotationConstraint',
  34: 'scaleConstraint',
  35: 'transformConstraint',
  100: 'shape',
  101: 'path',
  102: 'colorFill',
  103: 'colorStroke',
  104: 'gradientFill',
  105: 'gradientStroke',
  106: 'radialGradientFill',
  107: 'radialGradientStroke',
  108: 'ellipse',
  109: 'rectangle',
  110: 'triangle',
  111: 'star',
  112: 'polygon',
  117: 'mask',
  118: 'blur',
  119: 'dropShadow',
  120: 'innerShadow',
};

const LEFT_OUT = new Map([
  ['imageSequence', 'image sequences'],
  ['mask', 'masks'],
  ['blur', 'blurs'],
  ['dropShadow', 'drop shadows'],
  ['innerShadow', 'inner shadows'],
]);
const NODE_PROPERTIES = ['posX', 'posY', 'rotation', 'scaleX', 'scaleY', 'opacity'];

/** The component with id 0, which files do not store. */
export function rootEntry(draft: Draft): Entry {
  const entry: Entry = { name: '', parentId: 0, keyable: new Map() };
  addNode(draft, entry, 'node', [0, 0, 0, 1, 1, 1], false);
  return entry;
}

/** Reads one component. One that plays no part still gets an entry, to keep its id. */
export function readComponent(draft: Draft, { type, fields }: TypedFields): Entry {
  const entry: Entry = { name: '', parentId: 0, keyable: new Map() };
  const feature = LEFT_OUT.get(type);
  if (feature) draft.leftOut.add(feature);
  if (feature || !Object.values(COMPONENT_TYPES).includes(type)) return entry;
  entry.name = fields.text('name');
  entry.parentId = fields.id('parent');
  if (type.endsWith('Fill') || type.endsWith('Stroke')) entry.brush = readBrush(draft, entry, type, fields);
  else if (type.endsWith('Constraint')) readConstraint(draft, entry, type, fields);
  else if (type === 'jelly') entry.jelly = readJelly(fields);
  else if (type === 'jellyBone') {
    addNode(draft, entry, type, [0, 0, 0, 1, 1, fields.float('opacity', 1)], fields.flag('isCollapsed'));
  } else if (type !== 'event') readNode(draft, entry, type, fields);
  return entry;
}

function readNode(draft: Draft, entry: Entry, type: string, fields: Fields): void {
  const values = [
    ...fields.floats('translation', 2),
    fields.float('rotation'),
    ...fields.floats('scale', 2, 1),
    fields.float('opacity', 1),
  ];
  const node = addNode(draft, entry, type, values, fields.flag('isCollapsed'));
  entry.clips = fields.list('clips', 1, (clip) => ({
    id: clip.id('node'),
    keepsInside: draft.version < 23 || clip.flag('intersect', true),
  }));
  switch (type) {
    case 'bone':
      draft.storeKeyable(entry, [fields.float('length')], 'length');
      break;
    case 'solo':
      draft.storeKeyable(entry, [fields.integer('activeChild', 4)], 'activeChild');
      break;
    case 'shape':
    case 'image':
      entry.drawable = readDrawable(draft, entry, node, fields);
      break;
    case 'path':
      entry.path = readPath(draft, entry, node, fields);
      break;
    case 'ellipse':
    case 'rectangle':
    case 'triangle':
    case 'star':
    case 'polygon':
      entry.path = readFigure(draft, entry, node, fields);
  }
}

function addNode(draft: Draft, entry: Entry, type: string, values: number[], isCollapsed: boolean): Node {
  const at = draft.store(values);
  for (const [i, name] of NODE_PROPERTIES.entries()) entry.keyable.set(name, [at + i, 1]);
  entry.node = { type, name: entry.name, at, isCollapsed, parent: null, children: [], index: -1, end: -1 };
  return entry.node;
}
