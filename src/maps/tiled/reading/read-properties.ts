import { resolveSibling } from '../../../assets/asset-url.js';
import type { ResolveOptions } from '../../../assets/find-image.js';
import { refuse } from '../../../math/checks.js';
import { naming } from '../../../sprites/atlas/atlas-data.js';
import { type JsonObject, readList, readName, readObject } from '../../../sprites/atlas/json-values.js';
import type { TiledValue, TiledValues } from '../tiled-properties.js';
import { readColor, readFlag, Values } from './values.js';

const MAX_DEPTH = 32;

/** A class of a project: the file that defines it, and its members by name. */
interface ClassType {
  url: string;
  members: Map<string, Values>;
  defaults?: TiledValues;
}

/** Reads custom properties. A map leaves out the members of a class that have their defaults; its project has those. */
export class PropertyReader {
  private readonly classes = new Map<string, ClassType>();

  constructor(private readonly resolve: ResolveOptions['resolve']) {}

  /** Learns the classes of a `.tiled-project` file, or of the property types exported from one. */
  learn(url: string, project: JsonObject): void {
    const types = new Values('The project', {
      propertyTypes: Array.isArray(project) ? project : project.propertyTypes,
    });
    for (const type of types.list('propertyTypes').filter(({ json }) => json.type === 'class')) {
      this.classes.set(type.text('name'), {
        url,
        members: new Map(type.list('members').map((member) => [member.text('name'), member])),
      });
    }
    for (const name of this.classes.keys()) naming('class', name, () => this.defaultsOf(name));
  }

  /** What everything of a class starts from. */
  defaultsOf(name: string, depth = 0): TiledValues {
    const type = this.classes.get(name);
    if (!type) return {};
    type.defaults ??= this.readAll(type.url, [...type.members.values()], depth);
    return type.defaults;
  }

  /** The properties that something in the file at `url` states itself. */
  read(url: string, { json }: Values): TiledValues {
    const { properties } = json;
    if (properties == null) return {};
    // Before Tiled 1.2 they are an object, with their types in another.
    const types = readObject('propertytypes', json.propertytypes ?? {});
    const list = Array.isArray(properties)
      ? properties
      : Object.entries(readObject('properties', properties)).map(([name, value]) => ({
          name,
          value,
          type: types[name],
        }));
    return this.readAll(
      url,
      list.map((item) => new Values('A property', item)),
      0,
    );
  }

  private readAll(url: string, properties: Values[], depth: number, base: TiledValues = {}): TiledValues {
    if (depth > MAX_DEPTH) throw new RangeError(`it is nested over ${MAX_DEPTH} deep, the limit`);
    const entryOf = (property: Values) => {
      const name = property.text('name');
      return [name, naming('property', name, () => this.readValue(url, property, depth, base[name]))];
    };
    return { ...base, ...Object.fromEntries(properties.map(entryOf)) };
  }

  private readValue(url: string, property: Values, depth: number, base?: TiledValue): TiledValue {
    const { value } = property.json;
    const type = property.text('type', typeOf(value));
    if (type === 'bool') return readFlag('its value', value);
    if (type === 'color') return readColor('its value', value);
    if (type === 'class') return this.readClass(url, property, depth + 1, base);
    if (type === 'list') {
      const items = readList('its value', value).map(
        (item, name) => new Values('An item', { ...readObject('An item', item), name }),
      );
      return Object.values(this.readAll(url, items, depth + 1));
    }
    if (type === 'int' || type === 'float' || type === 'object') {
      const number = typeof value === 'string' ? Number(value) : value;
      return typeof number === 'number' && !Number.isNaN(number) ? number : refuse('its value', 'a number', value);
    }
    const text = readName('its value', value ?? '');
    return type === 'file' && text ? this.urlOf(url, text) : text;
  }

  private readClass(url: string, { json }: Values, depth: number, base?: TiledValue): TiledValues {
    const name = readName('propertytype', json.propertytype ?? json.propertyType ?? '');
    const known = this.classes.get(name)?.members;
    // In JSON the members are bare values, whose types only the project knows.
    const members = Array.isArray(json.value)
      ? json.value
      : Object.entries(readObject('its value', json.value ?? {})).map(([key, value]) => ({
          ...known?.get(key)?.json,
          name: key,
          value,
        }));
    const inherited = base?.constructor === Object ? (base as TiledValues) : this.defaultsOf(name, depth);
    return this.readAll(
      url,
      members.map((member) => new Values('A member', member)),
      depth,
      inherited,
    );
  }

  private urlOf(from: string, name: string): string {
    return this.resolve?.(name) ?? resolveSibling(from, name);
  }
}

function typeOf(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'list' : 'class';
  return typeof value === 'boolean' ? 'bool' : typeof value === 'number' ? 'float' : 'string';
}
