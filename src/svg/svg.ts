import { assetUrl, escapeUrl } from '../assets/asset-url.js';
import { fetchText } from '../assets/decode-text.js';
import type { LoadOptions } from '../assets/fetch-bytes.js';
import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import { Anchor } from '../math/anchor.js';
import { refuse } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { decodeSvg } from './decode-svg.js';
import { RasterCache } from './raster-cache.js';
import { readSvgSource } from './svg-source.js';

/** How a picture meets a box of another shape: whole and centred, or stretched. */
export type SvgFit = 'contain' | 'fill';

/** Where and how `svg.render` draws. */
export interface SvgRenderOptions {
  /** Default (0, 0). */
  position?: Point;
  /** Default: the picture's own size. */
  size?: Point;
  /** Default top left. */
  anchor?: Anchor;
  /** Default `contain`, unless the file has `preserveAspectRatio="none"`. */
  fit?: SvgFit;
  overridePaint?: Paint;
}

/**
 * Vector art. The browser rasterises it at the size it has on screen, again as that changes, and it is drawn in
 * the same batch as sprites. Any number of components can share one. In Node it has a size and draws nothing.
 */
export class Svg {
  /** Its natural size in CSS pixels: from `width` and `height`, or else the `viewBox`. */
  readonly size: Readonly<Vector2>;
  readonly #fit: SvgFit;
  #rasters: RasterCache | undefined;

  private constructor(size: Vector2, fit: SvgFit, rasters: RasterCache | undefined) {
    this.size = size;
    this.#fit = fit;
    this.#rasters = rasters;
  }

  /** Loads a file. `url` takes no prefix, and nothing is cached: keep the result, and `dispose` it when done. */
  static async load(url: string, options: LoadOptions = {}): Promise<Svg> {
    const svg = await Svg.#decode(url, await fetchText(assetUrl(url, ''), options), escapeUrl(url));
    options.signal?.throwIfAborted();
    return svg;
  }

  /** Makes one from markup. */
  static async loadFromString(markup: string): Promise<Svg> {
    if (typeof markup !== 'string') refuse('markup', 'the text of an SVG', markup);
    return Svg.#decode('the SVG markup', markup);
  }

  static async #decode(name: string, markup: string, fileUrl?: string): Promise<Svg> {
    const { width, height, stretches, text } = readSvgSource(name, markup);
    const canDecode = typeof Image !== 'undefined';
    const rasters = canDecode ? new RasterCache(name, await decodeSvg(name, text, fileUrl)) : undefined;
    return new Svg(new Vector2(width, height), stretches ? 'fill' : 'contain', rasters);
  }

  render(canvas: Canvas, options?: SvgRenderOptions): void {
    const rasters = this.#rasters;
    if (!rasters) return;
    const position = options?.position ?? Anchor.topLeft;
    const size = options?.size ?? this.size;
    const anchor = options?.anchor ?? Anchor.topLeft;
    canvas.noteScaleDependence();
    if (!canvas.mayShow(position.x - anchor.x * size.x, position.y - anchor.y * size.y, size.x, size.y)) return;
    const quad = canvas.quadOf(position.x - anchor.x * size.x, position.y - anchor.y * size.y, size.x, size.y);
    const { ux, uy, vx, vy } = quad;
    const boxWidth = Math.sqrt(ux * ux + uy * uy);
    const boxHeight = Math.sqrt(vx * vx + vy * vy);
    if (!(boxWidth * boxHeight > 0)) return;

    // From here on, lengths are device pixels along the box's two edges.
    const aspect = Math.abs((this.size.x * size.y) / (this.size.y * size.x));
    const fills = (options?.fit ?? this.#fit) === 'fill';
    const width = fills ? boxWidth : boxWidth * Math.min(1, aspect);
    const height = fills ? boxHeight : boxHeight * Math.min(1, 1 / aspect);
    const marginX = (boxWidth - width) / 2;
    const marginY = (boxHeight - height) / 2;
    const { wanted } = rasters;
    wanted.width = width;
    wanted.height = height;
    // The margin's fraction goes into the raster, so a box on whole pixels has every texel on a pixel.
    wanted.left = marginX - Math.floor(marginX + 1e-6);
    wanted.top = marginY - Math.floor(marginY + 1e-6);
    const { region, shape } = rasters.pick(canvas);

    const texelX = width / shape.width;
    const texelY = height / shape.height;
    const left = (marginX - shape.left * texelX) / boxWidth;
    const top = (marginY - shape.top * texelY) / boxHeight;
    quad.x += ux * left + vx * top;
    quad.y += uy * left + vy * top;
    quad.ux *= (region.width * texelX) / boxWidth;
    quad.uy *= (region.width * texelX) / boxWidth;
    quad.vx *= (region.height * texelY) / boxHeight;
    quad.vy *= (region.height * texelY) / boxHeight;
    canvas.fillQuad(region, options?.overridePaint ?? canvas.plainPaint);
  }

  /** Frees its rasters and their atlas space. It draws nothing afterwards. */
  dispose(): void {
    this.#rasters?.dispose();
    this.#rasters = undefined;
  }
}
