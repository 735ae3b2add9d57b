import type { XmlElement } from '../../assets/parse-xml.js';
import { Anchor } from '../../math/anchor.js';
import type { Point } from '../../math/vector2.js';
import { type AtlasData, checkFrameCount, type FrameData, naming, readNumber } from './atlas-data.js';
import { withoutNumber } from './frame-names.js';

/** Reads the XML atlas of Starling and Sparrow, which Kenney's packs and Adobe Animate use too. */
export function readStarlingAtlas(root: XmlElement): AtlasData {
  if (root.name !== 'TextureAtlas') {
    throw new RangeError(`it is XML, but not an atlas: its root is <${root.name.slice(0, 40)}>, not <TextureAtlas>`);
  }
  const elements = root.children.filter(({ name }) => name === 'SubTexture');
  checkFrameCount(elements.length);
  const pivots = new Map<string, Point>();
  const frames = elements.map(({ attributes }, i) => {
    const name = attributes.name ?? `${i}`;
    return naming('the frame', name, () => readFrame(name, attributes, pivots));
  });
  return { pages: [{ image: root.attributes.imagePath || undefined, frames }] };
}

/** `pivots` holds each numbered sequence's latest pivot: Animate writes it only where it changes. */
function readFrame(name: string, attributes: XmlElement['attributes'], pivots: Map<string, Point>): FrameData {
  const number = (key: string, otherwise?: number) => readNumber(key, attributes[key] ?? otherwise);
  const isTurned = /^(true|1)$/i.test(attributes.rotated ?? '');
  // Unlike TexturePacker's JSON, this is the size as stored.
  const srcSize = { x: number('width'), y: number('height') };
  const size = {
    x: number('frameWidth', 0) || (isTurned ? srcSize.y : srcSize.x),
    y: number('frameHeight', 0) || (isTurned ? srcSize.x : srcSize.y),
  };
  const sequence = withoutNumber(name);
  const hasPivot = attributes.pivotX ?? attributes.pivotY;
  const pivot = hasPivot ? { x: number('pivotX', 0), y: number('pivotY', 0) } : pivots.get(sequence);
  if (pivot && sequence !== name) pivots.set(sequence, pivot);
  return {
    name,
    options: {
      srcPosition: { x: number('x'), y: number('y') },
      srcSize,
      trim: { size, offset: { x: -number('frameX', 0), y: -number('frameY', 0) } },
      rotation: isTurned ? 'clockwise' : undefined,
      pivot: pivot && new Anchor(pivot.x / (size.x || 1), pivot.y / (size.y || 1)),
    },
  };
}
