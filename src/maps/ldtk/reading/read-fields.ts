import { refuse } from '../../../math/checks.js';
import { Vector2 } from '../../../math/vector2.js';
import { naming } from '../../../sprites/atlas/atlas-data.js';
import { readList, readName, readNumbers, readObject } from '../../../sprites/atlas/json-values.js';
import { type Field, LdtkFields, type LdtkValue } from '../ldtk-fields.js';
import { readColor, readObjects } from './json-parts.js';
import type { ProjectArt } from './project-art.js';

/** What the values of fields are measured against. */
export interface FieldContext {
  art: ProjectArt;
  /** Of the layer's cells, which points count. */
  cellSize: number;
  offset: Readonly<Vector2>;
}

/** Reads `fieldInstances`. `owner` names the entity or the level in messages. */
export function readFields(owner: string, instances: unknown, context: FieldContext): LdtkFields {
  const fields = new Map<string, Field>();
  for (const { __identifier, __type, __value } of readObjects('fieldInstances', instances)) {
    const name = readName('A field’s name', __identifier);
    naming('the field', name, () => {
      const declared = readName('__type', __type);
      const isList = declared.startsWith('Array<');
      const type = typeOf(isList ? declared.slice('Array<'.length, -1) : declared);
      const read = (value: unknown) => (value == null ? null : readValue(type, value, context));
      fields.set(name, { type, value: isList ? readList('Its value', __value).map(read) : read(__value) });
    });
  }
  return new LdtkFields(owner, fields);
}

function typeOf(declared: string): Field['type'] {
  if (/^(Int|Float)$/.test(declared)) return 'number';
  if (/^((String|Multilines|FilePath)$|(Local|Extern)?Enum\b)/.test(declared)) return 'string';
  if (declared === 'Bool') return 'boolean';
  if (declared === 'Color') return 'color';
  if (declared === 'Point') return 'point';
  if (declared === 'EntityRef') return 'reference';
  return declared === 'Tile' ? 'tile' : undefined;
}

function readValue(type: Field['type'], value: unknown, { art, cellSize, offset }: FieldContext): LdtkValue {
  switch (type) {
    case 'color':
      return readColor('Its value', value);
    case 'tile':
      return art.sprite(value);
    case 'point': {
      const { cx, cy } = readNumbers('Its value', value, ['cx', 'cy']);
      return new Vector2(cx + 0.5, cy + 0.5).scale(cellSize).add(offset);
    }
    case 'reference': {
      const { entityIid, levelIid } = readObject('Its value', value);
      return { entityIid: readName('entityIid', entityIid), levelIid: readName('levelIid', levelIid) };
    }
    default:
      return !type || typeof value === type ? (value as LdtkValue) : refuse('Its value', `a ${type}`, value);
  }
}
