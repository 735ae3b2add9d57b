import type { GameImage } from '../../draw/images/game-image.js';
import { Rect } from '../../math/rect.js';
import { checkImageSize, copyImage, MAX_IMAGE_SIDE } from '../decode-image.js';
import type { LoadOptions } from '../fetch-bytes.js';
import type { AsepriteFile, Cel, Frame, Layer } from './aseprite-file.js';
import { needsColor, scale } from './blend-modes.js';
import { CelPainter } from './cel-painter.js';
import { Picture } from './picture.js';

/** The most pixels in the images of one file: those of an 8192 px square. */
const MAX_PIXELS = 2 ** 26;
/** The most pixels to blend for one file, which takes a few seconds. */
const MAX_BLENDED_PIXELS = 2 ** 28;

/** A frame with its visible layers flattened. */
export interface PaintedFrame {
  image: GameImage;
  /** The part of the canvas that the image shows. The rest is clear. */
  area: Rect;
}

/** The settings of {@link paintFrames}. */
export interface PaintOptions extends LoadOptions {
  /** The longest side allowed. */
  maxSize?: number;
  /** Whether an image may leave out the clear space around its cels. */
  trim?: boolean;
}

/** A cel, or a group with what is in it, bottom first. */
interface Part {
  layer: Layer;
  area: Rect;
  cel?: Cel;
  parts: Part[];
}

/** Flattens `frames` of a file into images called `name`. Frames whose cels are all linked share one result. */
export async function paintFrames(
  name: string,
  file: AsepriteFile,
  frames: readonly Frame[],
  { maxSize = MAX_IMAGE_SIDE, trim, signal }: PaintOptions,
): Promise<PaintedFrame[]> {
  checkImageSize(name, file, maxSize);
  const painter = new CelPainter(file);
  const canvas = Rect.fromLTWH(0, 0, file.width, file.height);
  const ids = new Map<object, number>();
  const idOf = (thing: object) => ids.get(thing) ?? ids.set(thing, ids.size).size - 1;
  const plans = new Map<string, { cels: Cel[]; palette: Uint8Array; parts: Part[]; area: Rect }>();
  const keys = frames.map(({ cels: all, palette }) => {
    const cels = [...all.values()].filter((cel) => cel.layer.isShown && pixelsIn(painter.areaOf(cel)) > 0);
    const key = `${idOf(palette)} ${cels.map(({ grid, x, y, opacity, zIndex }) => [idOf(grid), x, y, opacity, zIndex])}`;
    const parts = arrange(cels, painter);
    const area = trim ? withBorder(enclosing(parts), canvas) : canvas;
    plans.set(key, { cels, palette, parts, area });
    return key;
  });
  const distinct = [...plans.values()];
  if (distinct.reduce((sum, { area }) => sum + pixelsIn(area), 0) > MAX_PIXELS) {
    throw new RangeError(`its frames have over ${MAX_PIXELS} pixels together, the limit`);
  }
  if (distinct.reduce((sum, { parts }) => sum + workOf(parts), 0) > MAX_BLENDED_PIXELS) {
    throw new RangeError(`its layers have over ${MAX_BLENDED_PIXELS} pixels in all frames together, the limit`);
  }
  await painter.prepare(
    distinct.flatMap(({ cels }) => cels),
    signal,
  );

  const flatten = (parts: Part[], area: Rect, palette: Uint8Array): Picture => {
    const picture = new Picture(area);
    for (const { layer, cel, ...group } of parts) {
      const source = cel ? painter.paint(cel, palette) : flatten(group.parts, group.area, palette);
      const mode = file.bytesPerPixel === 2 && needsColor(layer.blendMode) ? 0 : layer.blendMode;
      picture.blend(source, mode, scale(layer.opacity, cel?.opacity ?? 255));
    }
    return picture;
  };
  const painted = new Map<string, PaintedFrame>();
  for (const [key, { parts, area, palette }] of plans) {
    const { data } = flatten(parts, area, palette);
    painted.set(key, { area, image: copyImage(name, { width: area.width, height: area.height, data }) });
  }
  return keys.map((key) => painted.get(key) as PaintedFrame);
}

/** Puts cels into their groups, in the order of painting. */
function arrange(cels: readonly Cel[], painter: CelPainter): Part[] {
  const members = new Map<Layer | undefined, Part[]>([[undefined, []]]);
  const add = (part: Part): void => {
    const { group } = part.layer;
    if (group && !members.has(group)) {
      const parts: Part[] = [];
      members.set(group, parts);
      add({ layer: group, area: part.area, parts });
    }
    members.get(group)?.push(part);
  };
  for (const cel of cels) add({ layer: cel.layer, area: painter.areaOf(cel), cel, parts: [] });
  const zOf = ({ cel }: Part) => cel?.zIndex ?? 0;
  const settle = (parts: Part[]): Part[] => {
    for (const part of parts) if (!part.cel) part.area = enclosing(settle(part.parts));
    return parts.sort((a, b) => a.layer.index + zOf(a) - b.layer.index - zOf(b) || zOf(a) - zOf(b));
  };
  return settle(members.get(undefined) as Part[]);
}

function enclosing(parts: readonly Part[]): Rect {
  return parts.reduce((all, { area }) => all.expandToInclude(area), parts[0]?.area ?? Rect.fromLTWH(0, 0, 0, 0));
}

/** A clear pixel is kept all round, so that a smoothed edge fades as it does untrimmed. */
function withBorder(area: Rect, canvas: Rect): Rect {
  const { left, top, right, bottom } = area.inflate(1);
  return Rect.fromLTRB(
    Math.max(0, left),
    Math.max(0, top),
    Math.min(canvas.right, right),
    Math.min(canvas.bottom, bottom),
  );
}

/** A group counts four times, which also bounds the memory that nested ones hold at once. */
function workOf(parts: readonly Part[]): number {
  return parts.reduce((sum, { area, cel, parts }) => sum + (cel ? 1 : 4) * pixelsIn(area) + workOf(parts), 0);
}

function pixelsIn({ width, height }: Rect): number {
  return width * height;
}
