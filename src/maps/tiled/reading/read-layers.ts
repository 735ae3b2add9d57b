import type { BlendMode } from '../../../draw/paint/paint.js';
import { checkChoice } from '../../../math/checks.js';
import { Color } from '../../../math/color.js';
import type { TiledLayer, TiledLayerBase } from '../tiled-layer.js';
import type { TiledObject } from '../tiled-object.js';
import { TiledProperties } from '../tiled-properties.js';
import type { CellReader } from './read-cells.js';
import { type ObjectContext, readObject } from './read-object.js';
import { at, type Values } from './values.js';

const MAX_LAYERS = 4096;
const MAX_DEPTH = 64;
const MAX_OBJECTS = 200_000;
const BLEND_MODES = new Map<string, BlendMode>([
  ['add', 'additive'],
  ['multiply', 'multiply'],
  ['screen', 'screen'],
]);

/** Reads the layers of one map, and holds them all to its limits. */
export class LayerReader {
  private layers = 0;
  private objects = 0;

  constructor(
    private readonly context: ObjectContext,
    private readonly cells: CellReader,
  ) {}

  /** The layers of a map or a group. Their files load side by side. */
  read(parent: Values, depth = 0): Promise<TiledLayer[]> {
    const layers = parent.list('layers');
    this.layers += layers.length;
    if (this.layers > MAX_LAYERS) throw new RangeError(`the map has over ${MAX_LAYERS} layers, the limit`);
    if (depth > MAX_DEPTH) throw new RangeError(`groups are nested over ${MAX_DEPTH} deep, the limit`);
    return Promise.all(
      layers.map((layer) => at(`layer "${layer.json.name ?? ''}"`, () => this.readLayer(layer, depth))),
    );
  }

  private async readLayer(layer: Values, depth: number): Promise<TiledLayer> {
    const base = this.readBase(layer);
    const type = checkChoice('its type', layer.text('type'), ['tilelayer', 'objectgroup', 'imagelayer', 'group']);
    if (type === 'tilelayer') return { ...base, kind: 'tiles', blocks: await this.cells.read(layer) };
    if (type === 'group') return { ...base, kind: 'group', layers: await this.read(layer, depth + 1) };
    if (type === 'objectgroup') return { ...base, kind: 'objects', objects: await this.readObjects(layer) };
    const { url, files } = this.context;
    const reference = {
      from: url,
      name: layer.text('image'),
      role: `the image of the layer "${base.name}"`,
      among: [],
    };
    const image = reference.name ? await files.image(reference, layer.color('transparentcolor')) : null;
    // Before Tiled 0.15 an image layer has a position in place of an offset.
    const offset = layer.has('offsetx') || layer.has('offsety') ? base.offset : layer.pair('x', 'y');
    return { ...base, offset, kind: 'image', image, repeatsX: layer.flag('repeatx'), repeatsY: layer.flag('repeaty') };
  }

  private readBase(layer: Values): TiledLayerBase {
    const { url, files } = this.context;
    const [name, type] = [layer.text('name'), layer.text('class')];
    return {
      id: layer.number('id', 0),
      name,
      class: type,
      isVisible: layer.flag('visible', true),
      opacity: layer.opacity,
      offset: layer.pair('offsetx', 'offsety'),
      parallax: layer.pair('parallaxx', 'parallaxy', 1),
      tint: layer.color('tintcolor') ?? Color.white,
      blendMode: BLEND_MODES.get(layer.text('mode')) ?? 'normal',
      properties: new TiledProperties(`the layer "${name}"`, {
        ...files.properties.defaultsOf(type),
        ...files.properties.read(url, layer),
      }),
    };
  }

  private readObjects(layer: Values): Promise<TiledObject[]> {
    const objects = layer.list('objects');
    this.objects += objects.length;
    if (this.objects > MAX_OBJECTS) throw new RangeError(`the map has over ${MAX_OBJECTS} objects, the limit`);
    // A y that is no number is refused below, with its object's id.
    if (layer.text('draworder', 'topdown') === 'topdown')
      objects.sort((a, b) => Number(a.json.y ?? 0) - Number(b.json.y ?? 0));
    return Promise.all(
      objects.map((object) => at(`object ${object.json.id ?? 'with no id'}`, () => readObject(object, this.context))),
    );
  }
}
