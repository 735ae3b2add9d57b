import type { TextureAtlas } from '../draw/atlas/texture-atlas.js';
import type { RenderStats } from '../gpu/render-stats.js';
import { refuse } from '../math/checks.js';
import type { Signal } from '../math/signal.js';
import { drawAtlasPages } from './atlas-picture.js';
import { explainBatchEnds } from './batch-ends.js';
import { count } from './count.js';
import { FrameMeter } from './frame-meter.js';

/** Milliseconds between refreshes. */
const INTERVAL = 500;

/** The settings of a {@link StatsPanel}. */
export interface StatsPanelOptions {
  /** The `GameWidget` to watch. */
  widget: { readonly canvas: HTMLCanvasElement; readonly stats: RenderStats & { frameTime: number } };
  /** Where to put it. Default: over the game's top-left corner. */
  parent?: HTMLElement;
  /** Whether it starts unfolded, with more than its first line. Default true. */
  open?: boolean;
}

type Widget = StatsPanelOptions['widget'] & {
  readonly _renderer: { atlas: TextureAtlas } | undefined;
  readonly _onFrame: Signal<number>;
  readonly _lifetime: { cleanUps: (() => void)[] };
};

/** Shows what a game's frames cost: time, draw calls and why each ended, and the atlas pages. */
export class StatsPanel {
  /** The panel, to restyle or move. */
  readonly element: HTMLDetailsElement = document.createElement('details');
  readonly #widget: Widget;
  readonly #summary = this.element.appendChild(document.createElement('summary'));
  readonly #text = this.element.appendChild(document.createElement('div'));
  readonly #pages = this.element.appendChild(document.createElement('div'));
  readonly #timer: ReturnType<typeof setInterval>;
  readonly #stopListening: () => void;
  readonly #meter = new FrameMeter();

  /** It goes away with its widget. */
  constructor({ widget, parent, open = true }: StatsPanelOptions) {
    this.#widget = widget as Widget;
    if (!this.#widget?._onFrame) refuse('widget', 'a GameWidget', widget);
    const { element } = this;
    Object.assign(element.style, {
      boxSizing: 'border-box',
      maxWidth: '100%',
      padding: '6px 10px',
      font: '12px/1.6 ui-monospace, monospace',
      color: '#dde',
      background: '#112d',
      borderRadius: '6px',
    });
    if (!parent) {
      // Only its first line takes the pointer, so that the game can be played through it.
      Object.assign(element.style, { position: 'absolute', top: '0', left: '0', zIndex: '1', pointerEvents: 'none' });
    }
    Object.assign(this.#summary.style, { cursor: 'pointer', pointerEvents: 'auto' });
    Object.assign(this.#pages.style, { display: 'flex', flexWrap: 'wrap', gap: '6px', margin: '4px 0' });
    this.#text.style.whiteSpace = 'pre-wrap';
    element.open = open;
    element.ontoggle = () => this.refresh();
    (parent ?? widget.canvas.parentElement)?.append(element);
    this.#stopListening = this.#widget._onFrame.listen((time) => this.#meter.add(time));
    this.#timer = setInterval(() => this.refresh(), INTERVAL);
    this.#widget._lifetime.cleanUps.push(() => this.dispose());
    this.refresh();
  }

  /** Shows the latest figures now. It does so by itself twice a second. */
  refresh(): void {
    const atlas = this.#widget._renderer?.atlas;
    if (!atlas) return;
    const { stats } = this.#widget;
    const { rate, mean, worst } = this.#meter.read(stats.frameTime);
    this.#summary.textContent = `${rate} fps · ${mean.toFixed(1)} ms · ${count(stats.drawCalls, 'draw call')} · ${count(stats.quads, 'quad')}`;
    if (!this.element.open) return;
    const { pages, images, ownTextures } = stats.atlas;
    this.#text.textContent = [
      `Frame time: ${mean.toFixed(1)} ms on average, ${worst.toFixed(1)} ms at worst`,
      `Uploaded: ${(stats.uploadedBytes / 1000).toFixed(1)} kB, with ${count(stats.textureUploads, 'image')}`,
      'Why each batch ended:',
      ...explainBatchEnds(stats.batchEnds).map((line) => `  ${line}`),
      `Atlas: ${count(images, 'image')}, ${count(pages, 'page')}, ${count(ownTextures, 'separate texture')}`,
    ].join('\n');
    drawAtlasPages(this.#pages, atlas, pages);
  }

  /** Takes it off the page. */
  dispose(): void {
    clearInterval(this.#timer);
    this.#stopListening();
    this.element.remove();
  }
}
