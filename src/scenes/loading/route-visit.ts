import { Component } from '../../components/component.js';
import { reportError } from '../../components/tree/node-access.js';
import type { Canvas } from '../../draw/canvas.js';
import { checkInstance } from '../../math/checks.js';
import type { Point } from '../../math/vector2.js';
import type { RouteOptions } from '../routes/route-options.js';
import { ProgressBar } from './progress-bar.js';
import type { RouteAssets } from './route-assets.js';

/** A route, as its loading sees it. */
export interface VisitedRoute extends Component {
  build(): Component;
  _addPage(page: Component): void;
}

/** Stands in the tree's queue while a route's assets load, so that `game.ready()` waits for them. */
class AssetWait extends Component {
  constructor(readonly run: () => Promise<void>) {
    super();
  }

  override onLoad(): Promise<void> {
    return this.run();
  }
}

/** One life of a route's page: its assets load behind a display, it is built, and in the end both are let go. */
export class RouteVisit {
  page: Component | null = null;
  #display: Component | undefined;
  #bar: ProgressBar | undefined;
  #wait: AssetWait | undefined;
  #isReady = false;
  #hasEnded = false;

  /** `onFailure` is called, never from inside `start`, if the page will not come. The error has been reported. */
  constructor(
    private readonly route: VisitedRoute,
    readonly assets: RouteAssets,
    private readonly onFailure: () => void,
  ) {}

  /** Whether the page has mounted. */
  get isReady(): boolean {
    return this.#isReady;
  }

  /** Whether there is a page or a progress display to draw. */
  get hasPicture(): boolean {
    return this.#isReady || (this.#display ? this.#display.isMounted : this.assets.total > 0);
  }

  start({ images, load, loadingBuilder }: RouteOptions): void {
    const { route, assets } = this;
    try {
      // First, since a child that is loading holds back those that are added after it.
      const display = loadingBuilder?.(assets);
      if (loadingBuilder) checkInstance('What loadingBuilder returns', display, Component, 'a Component');
      if (display) this.#display = route.add(display);
    } catch (error) {
      reportError(route, error, 'load');
    }
    if (!images?.length && !load) this.#build();
    else {
      const loadAll = async () => Promise.all([assets.loadAll(images ?? []), (async () => load?.(assets))()]);
      this.#wait = route.add(new AssetWait(() => loadAll().then(() => this.#build(), this.#fail)));
    }
  }

  /** For each child of the route that mounts. */
  noteMount(child: unknown): void {
    if (child !== this.page) return;
    this.#isReady = true;
    this.#display?.removeFromParent();
    this.#display = undefined;
  }

  renderProgress(canvas: Canvas, size: Point): void {
    if (this.#isReady || this.#display || this.assets.total === 0) return;
    this.#bar ??= new ProgressBar();
    this.#bar.render(canvas, size, this.assets.progress);
  }

  /** Removes what it added. The assets are the caller's to free. */
  end(): void {
    this.#hasEnded = true;
    for (const child of [this.#wait, this.#display, this.page]) {
      if (child?.parent === this.route) child.removeFromParent();
    }
  }

  #build(): void {
    if (this.#hasEnded) return;
    this.#wait?.removeFromParent();
    try {
      const page = checkInstance('What a route builds', this.route.build(), Component, 'a Component');
      if (this.#hasEnded) return;
      this.page = page;
      this.route._addPage(page);
      page.loaded.catch(this.#giveUp);
    } catch (error) {
      this.#fail(error);
    }
  }

  readonly #fail = (error: unknown): void => {
    if (this.#hasEnded) return;
    reportError(this.route, error, 'load');
    queueMicrotask(this.#giveUp);
  };

  readonly #giveUp = (): void => {
    if (!this.#hasEnded) this.onFailure();
  };
}
