import { Component, componentOf } from '../components/component.js';
import { nodeOf } from '../components/tree/node-access.js';
import type { TreeNode } from '../components/tree/tree-node.js';
import { count } from '../debug/count.js';
import { FrameMeter } from '../debug/frame-meter.js';
import { checkInstance, refuse } from '../math/checks.js';
import { DomLayer } from '../widgets/dom/dom-layer.js';
import type { GameWidget } from '../widgets/game-widget.js';
import { Lifetime } from '../widgets/lifetime.js';
import { DrawingView } from './drawing/drawing-view.js';
import { PropertyForm } from './editing/property-form.js';
import { element, setText } from './panel/element.js';
import { PanelFrame } from './panel/panel-frame.js';
import { playButtons } from './panel/play-buttons.js';
import { Tabs } from './panel/tabs.js';
import { Highlight } from './picking/highlight.js';
import { Picker } from './picking/picker.js';
import { TimeView } from './timing/time-view.js';
import { Census } from './tree/census.js';
import { TreeView } from './tree/tree-view.js';

/** Milliseconds between refreshes. */
const INTERVAL = 200;
/** Averages are taken over this many of those. */
const REFRESHES_PER_AVERAGE = 5;

/** The settings of an {@link Inspector}. */
export interface InspectorOptions {
  /** The `GameWidget` to inspect. It need not be ready. */
  widget: Pick<GameWidget, 'canvas' | 'stats' | 'step'>;
  /** An element to fill. Default: it lies over the game's right edge. */
  parent?: HTMLElement;
  /** Whether it starts unfolded, with more than its row of buttons. Default true. */
  open?: boolean;
}

/** A panel to look into a running game: its component tree, the time that each class takes, and what is drawn. */
export class Inspector {
  /** The panel, to move or resize. */
  readonly element: HTMLElement;
  readonly #widget: GameWidget;
  readonly #lifetime = new Lifetime();
  readonly #meter = new FrameMeter();
  readonly #status = element('footer');
  readonly #census: Census;
  readonly #tree: TreeView;
  readonly #form: PropertyForm;
  readonly #highlight: Highlight;
  readonly #tabs: Tabs;
  #selected: TreeNode | null = null;
  #speed = '';

  /** It goes away with its widget. */
  constructor(options: InspectorOptions) {
    const { parent, open = true } = options;
    const widget = options.widget as GameWidget;
    if (!widget?._onFrame) refuse('widget', 'a GameWidget', widget);
    if (widget._lifetime.hasEnded) throw new Error('This widget has been disposed, so there is nothing to inspect.');
    if (parent !== undefined && typeof parent?.append !== 'function') refuse('parent', 'an element', parent);
    const { game } = widget;
    const lifetime = this.#lifetime;
    const select = (node: TreeNode) => this.#select(node);
    const preview = (node: TreeNode | null) => this.#highlight.preview(node);
    this.#widget = widget;
    this.#census = new Census(game, lifetime);
    this.#highlight = new Highlight(game, this.#census, lifetime);
    this.#tree = new TreeView(game, lifetime, { select, preview });
    this.#form = new PropertyForm(select, () => {
      DomLayer.of(game)?.redraw();
      this.#refreshViews();
    });
    const components = {
      name: 'Components',
      element: element('div', 'components', this.#tree.element, this.#form.element),
      refresh: () => {
        this.#tree.refresh();
        this.#form.refresh();
      },
    };
    this.#tabs = new Tabs([components, new TimeView(widget, this.#census), new DrawingView(widget)]);
    const picker = new Picker(game, lifetime, {
      preview,
      selected: () => this.#selected,
      pick: (node) => {
        frame.isOpen = true;
        this.#tabs.choose(components);
        select(node);
        this.#tree.focus();
      },
    });
    const frame = new PanelFrame({
      parent: parent ?? (widget.canvas.parentElement as HTMLElement),
      isOverGame: !parent,
      buttons: [picker.button, ...playButtons(widget, lifetime, () => this.#refreshViews())],
      content: [this.#tabs.element, this.#status],
      onFold: (isOpen) => this.#tabs.setShown(isOpen),
      onEscape: () => picker.stop(),
    });
    this.element = frame.element;
    frame.isOpen = open;
    this.#keepFresh();
    const dispose = () => this.dispose();
    const { cleanUps } = widget._lifetime;
    cleanUps.push(dispose);
    lifetime.cleanUps.push(() => {
      if (cleanUps.includes(dispose)) cleanUps.splice(cleanUps.indexOf(dispose), 1);
      this.#tabs.setShown(false);
      this.#selected = null;
      this.element.remove();
    });
    this.refresh();
  }

  /** The component that the panel shows and outlines. Assigning one of the game's opens the tree at it. */
  get selected(): Component | null {
    return this.#selected && componentOf(this.#selected);
  }
  set selected(value: Component | null) {
    const node = value === null ? null : nodeOf(checkInstance('selected', value, Component, 'a Component or null'));
    if (node && node.findTree() !== this.#widget.game._tree) refuse('selected', 'in the inspected game', value);
    if (!this.#lifetime.hasEnded) this.#select(node);
  }

  /** Shows the latest state and figures now. It does so by itself several times a second. */
  refresh(): void {
    if (this.#lifetime.hasEnded) return;
    const { rate, mean } = this.#meter.read(this.#widget._renderer ? this.#widget.stats.frameTime : 0);
    this.#speed = `${rate} fps · ${mean.toFixed(1)} ms`;
    this.#tabs.shown?.refreshFigures?.();
    this.#refreshViews();
  }

  /** Takes it off the page, stops measuring, and ends a pause that it began. Edits stay. */
  dispose(): void {
    this.#lifetime.end();
  }

  #keepFresh(): void {
    let refreshes = 0;
    const timer = setInterval(
      () => (++refreshes % REFRESHES_PER_AVERAGE ? this.#refreshViews() : this.refresh()),
      INTERVAL,
    );
    this.#lifetime.cleanUps.push(
      () => clearInterval(timer),
      this.#widget._onFrame.listen((time) => this.#meter.add(time)),
    );
  }

  #refreshViews(): void {
    if (this.#lifetime.hasEnded) return;
    const speed = this.#widget.game.paused ? 'Paused' : this.#speed;
    setText(this.#status, `${speed} · ${count(this.#census.total, 'component')}`);
    this.#tabs.shown?.refresh?.();
    this.#highlight.refresh();
  }

  #select(node: TreeNode | null): void {
    this.#selected = node;
    this.#form.show(node);
    this.#tree.show(node);
    this.#highlight.show(node);
  }
}
