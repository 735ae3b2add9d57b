import { Vector2 } from '../../math/vector2.js';
import { formatNumber } from './number-field.js';

const MAX_FIELDS = 40;
const MAX_TEXT = 80;

/** The name and value of each plain field of a component, such as `health` or `velocity`. It runs no getter. */
export function ownFieldsOf(component: object): [name: string, value: string][] {
  return Object.entries(Object.getOwnPropertyDescriptors(component))
    .filter(([name, field]) => 'value' in field && typeof field.value !== 'function' && !/^_|^nativeAngle$/.test(name))
    .slice(0, MAX_FIELDS)
    .map(([name, { value }]) => [name, describe(value)]);
}

function describe(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'string') return `"${value.slice(0, MAX_TEXT)}"`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Vector2) return `(${formatNumber(value.x)}, ${formatNumber(value.y)})`;
  if (Array.isArray(value)) return `Array(${value.length})`;
  return `${Object.getPrototypeOf(value)?.constructor?.name || 'Object'}`;
}
