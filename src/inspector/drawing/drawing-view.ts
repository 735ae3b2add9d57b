import { drawAtlasPages } from '../../debug/atlas-picture.js';
import { explainBatchEnds } from '../../debug/batch-ends.js';
import { count } from '../../debug/count.js';
import type { AtlasSlot } from '../../draw/atlas/texture.js';
import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import type { GameWidget } from '../../widgets/game-widget.js';
import { element, setRows, setText, table } from '../panel/element.js';
import type { View } from '../panel/tabs.js';
import { PICTURES } from './atlas-pictures.js';

const LARGEST_IMAGES = 8;

/** The tab of the last frame's draw calls, and the atlas. */
export class DrawingView implements View {
  readonly name = 'Drawing';
  readonly #figures = ['Draw calls', 'Quads', 'Uploaded'].map((name) => element('div', '', element('strong'), name));
  readonly #ends = element('ul');
  readonly #summary = element('div');
  readonly #pages = element('div', 'pages');
  readonly #images = table('Largest images', 'Size', 'Page');
  readonly element = element(
    'div',
    'page',
    element('div', 'figures', ...this.#figures),
    element('h2', '', 'Why each draw call ended'),
    this.#ends,
    element('h2', '', 'Atlas'),
    this.#summary,
    this.#pages,
    this.#images.table,
  );
  readonly #widget: GameWidget;
  /** What the pictures of the pages show. */
  #pictured = new WeakSet<AtlasSlot>();
  #picturedCount = -1;

  constructor(widget: GameWidget) {
    this.#widget = widget;
  }

  start(): void {
    this.refreshFigures();
  }

  refresh(): void {
    if (this.#widget.game.paused) this.refreshFigures();
  }

  refreshFigures(): void {
    const atlas = this.#widget._renderer?.atlas;
    if (!atlas) return;
    const { drawCalls, quads, uploadedBytes, batchEnds, atlas: use } = this.#widget.stats;
    const figures = [drawCalls, quads, Math.round(uploadedBytes / 1000)].map((value) => value.toLocaleString('en'));
    figures[2] += ' kB';
    for (const [i, text] of figures.entries()) setText(this.#figures[i].firstChild as Node, text);
    const lines = batchEnds.length > 0 ? explainBatchEnds(batchEnds) : ['The last frame drew nothing.'];
    if (this.#ends.textContent !== lines.join('')) {
      this.#ends.replaceChildren(...lines.map((line) => element('li', '', line)));
    }
    const amounts = [count(use.images, 'image'), count(use.pages, 'page'), count(use.ownTextures, 'separate texture')];
    setText(this.#summary, amounts.join(', '));
    this.#showAtlas(atlas, use.pages);
  }

  /** Only after a change, since it scales every image down. */
  #showAtlas(atlas: TextureAtlas, pages: number): void {
    const slots = [...atlas.slots];
    if (slots.length === this.#picturedCount && slots.every((slot) => this.#pictured.has(slot))) return;
    this.#pictured = new WeakSet(slots);
    this.#picturedCount = slots.length;
    drawAtlasPages(this.#pages, atlas, pages, PICTURES);
    const areaOf = ({ image }: AtlasSlot) => image.width * image.height;
    const rows = slots
      .sort((a, b) => areaOf(b) - areaOf(a))
      .slice(0, LARGEST_IMAGES)
      .map((slot) => {
        const { name, width, height } = slot.image;
        return [name, `${width} × ${height}`, `${atlas.pageOf(slot) + 1 || 'separate'}`];
      });
    setRows(this.#images.body, rows);
    this.#images.table.hidden = rows.length === 0;
  }
}
