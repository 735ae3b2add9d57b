import type { OverlayBuilder } from '../components/overlays.js';
import type { ErrorContext, Game } from '../game/game.js';
import { GameRunner } from '../game/game-runner.js';
import type { RenderStats } from '../gpu/render-stats.js';
import { NO_WEBGL, Renderer } from '../gpu/renderer.js';
import { checkInteger, checkPositive, refuse } from '../math/checks.js';
import { Deferred } from '../math/deferred.js';
import { Signal } from '../math/signal.js';
import { FrameLoop } from './frame-loop.js';
import { Lifetime } from './lifetime.js';
import { showOverlays } from './overlay-stack.js';
import { listenToKeys } from './page-keys.js';
import { listenToPointers } from './page-pointers.js';
import { Stage, stages } from './stage.js';
import { errorView, loadingView } from './status-views.js';

/** Milliseconds that a frame of the running loop may spend on new glyphs. The rest follow in the next frames. */
const GLYPH_TIME = 8;

/** The settings of a {@link GameWidget}. */
export interface GameWidgetOptions<G extends Game = Game> {
  game: G;
  /** The element to fill. */
  parent: HTMLElement;
  /** If false, no loop runs and you call `step`. Default true. */
  autoStart?: boolean;
  /** Device pixels per CSS pixel. Default: the display's, followed as it changes. */
  pixelRatio?: number;
  /** The most GPU memory for images, in pages of 2048 × 2048 pixels (21 MB each). Default 32. */
  maxAtlasPages?: number;
  /** The overlays that `game.overlays` can show, by name. Of equal priorities, later ones are on top. */
  overlayBuilderMap?: Readonly<Record<string, OverlayBuilder<G>>>;
  /** The overlays that show once the game has loaded. */
  initialActiveOverlays?: Iterable<string>;
  /** Makes what shows while the game's `onLoad` runs. */
  loadingBuilder?: (game: G) => HTMLElement;
  /** Makes what shows after an error, until the game is resumed. */
  errorBuilder?: (error: unknown, context?: ErrorContext) => HTMLElement;
}

/** What the last frame cost. */
export interface FrameStats extends RenderStats {
  /** Milliseconds of main-thread time spent on update and render. */
  frameTime: number;
}

/** Puts a game on a page: it fills its parent, runs the loop, and shows loading and errors. */
export class GameWidget<G extends Game = Game> {
  readonly game: G;
  /** Resolves once the game has loaded and drawn, or was disposed first. Rejects if it cannot start. */
  readonly ready: Promise<void>;
  /** @internal Fired with each frame's time in milliseconds. */
  readonly _onFrame = new Signal<number>();
  /** @internal */
  readonly _lifetime = new Lifetime();
  /** @internal Undefined if WebGL2 is not available. */
  _renderer: Renderer | undefined;
  /** @internal */
  readonly _runner: GameRunner;
  readonly #options: GameWidgetOptions<G>;
  readonly #stage: Stage;
  /** What covers the game while it loads, or after an error. */
  #view: HTMLElement | undefined;
  #frameTime = 0;
  #inFrame = false;
  #failed = false;

  constructor(options: GameWidgetOptions<G>) {
    const { game, parent, pixelRatio, maxAtlasPages = 32, autoStart = true } = options;
    const lifetime = this._lifetime;
    const started = new Deferred();
    const runner = new GameRunner(game);
    if (typeof parent?.append !== 'function') refuse('parent', 'an element', parent);
    checkPositive('pixelRatio', pixelRatio ?? 1);
    checkInteger('maxAtlasPages', maxAtlasPages, 1, 200);
    // A game that another widget is running keeps that widget's overlays; this one will fail to start.
    if (!game._tree.isClaimed) {
      for (const entry of Object.entries(options.overlayBuilderMap ?? {})) game.overlays.addEntry(...entry);
      game.overlays.addAll(options.initialActiveOverlays ?? []);
    }
    this.game = game;
    this.ready = started.promise;
    this.#options = options;
    this._runner = runner;
    this.#stage = new Stage(parent, pixelRatio, lifetime, () => {
      const { size } = this.#stage;
      // A game that is folded away keeps its last size, so no layout divides by zero.
      if (size.x * size.y > 0 && !size.equals(game.canvasSize)) runner.resize(size);
      this.#repaint();
    });
    lifetime.cleanUps.push(started.resolve);
    this.#start(autoStart, maxAtlasPages).then(started.resolve, (error) => {
      if (!lifetime.hasEnded) this.#showError(error);
      started.reject(error);
    });
  }

  get canvas(): HTMLCanvasElement {
    return this.#stage.canvas;
  }

  /** A snapshot of the last frame's counts. */
  get stats(): FrameStats {
    if (!this._renderer) throw new Error(NO_WEBGL);
    return { ...this._renderer.readStats(), frameTime: this.#frameTime };
  }

  /** Updates by exactly `dt` seconds and draws, even while paused. Does nothing before `ready`. */
  step(dt: number): void {
    this.#frame(dt, true);
  }

  /** Stops the game and frees the page and the GPU. The game can be given to a new widget afterwards. */
  dispose(): void {
    this._lifetime.end();
  }

  get #isRunning(): boolean {
    return this._runner.isRunning && !this._lifetime.hasEnded;
  }

  async #start(autoStart: boolean, maxAtlasPages: number): Promise<void> {
    const { game, canvas, _lifetime: lifetime } = this;
    const { cleanUps } = lifetime;
    const loop = new FrameLoop(
      () => autoStart && this.#isRunning && !game.paused,
      (elapsed) => this.#frame(elapsed, false),
    );
    const syncLoop = () => loop.sync();
    // A caller who steps by hand may read the canvas long after the step.
    const renderer = new Renderer(canvas, {
      maxAtlasPages,
      preserveDrawingBuffer: !autoStart,
      isPixelArt: game._tree.isPixelArt,
      onError: (error) => game._report(error, 'render'),
    });
    this._renderer = renderer;
    game.images.maxSize = renderer.atlas.maxTextureSize;
    cleanUps.push(
      () => renderer.dispose(),
      () => this._runner.stop(),
      syncLoop,
    );
    lifetime.on(canvas, 'webglcontextlost', (event) => renderer.onLost(event));
    lifetime.on(canvas, 'webglcontextrestored', () => {
      renderer.onRestored();
      this.#repaint();
    });
    lifetime.on(document, 'visibilitychange', syncLoop);
    // So that a widget that is disposed at once (React's StrictMode) never touches its game.
    await undefined;
    if (lifetime.hasEnded) return;
    this.#show(this.#options.loadingBuilder?.(game) ?? loadingView(game, lifetime));
    cleanUps.push(
      game._onFailure.listen(({ error, context }) => this.#showError(error, context)),
      game._onPausedChange.listen((paused) => {
        if (!paused && this.#isRunning) this.#show();
        if (paused && renderer.budget.hasPostponed) this.#repaint();
        syncLoop();
      }),
    );
    const starting = this._runner.start(this.#stage.size);
    stages.set(game._tree, this.#stage);
    cleanUps.push(() => stages.delete(game._tree));
    listenToPointers(game._pointers, this.#stage, lifetime);
    await starting;
    if (lifetime.hasEnded) return;
    if (!this.#failed) this.#show();
    showOverlays(game, this.#stage, lifetime);
    listenToKeys(game, this.#stage.element, lifetime);
    this.#repaint();
    syncLoop();
  }

  #frame(time: number, exact: boolean): void {
    if (this.#inFrame) throw new Error('step() cannot be called from inside a frame.');
    if (!this.#isRunning) return;
    const start = performance.now();
    this.#inFrame = true;
    try {
      this.#stage.checkRatio();
      if (exact) this._runner.update(time);
      else this._runner.advance(time);
      this.#draw(exact || this.game.paused ? Infinity : GLYPH_TIME);
    } finally {
      this.#inFrame = false;
    }
    this.#frameTime = performance.now() - start;
    this._onFrame.emit(this.#frameTime);
  }

  #draw(glyphTime = Infinity): void {
    const { game, _renderer: renderer } = this;
    if (!renderer || !this.#isRunning) return;
    renderer.budget.milliseconds = glyphTime;
    try {
      renderer.drawFrame(game.backgroundColor(), this.#stage.size, this._runner);
      this.#stage.onDrawn.emit();
    } catch (error) {
      game._report(error, 'render');
    }
  }

  /** Draws with no update, since the canvas lost its picture. */
  #repaint(): void {
    if (this.#inFrame) return;
    this.game._tree.isMuted = this.#failed;
    this.#draw();
    this.game._tree.isMuted = false;
  }

  /** The first error stays: later ones usually follow from it. */
  #showError(error: unknown, context?: ErrorContext): void {
    if (this.#failed) return;
    try {
      this.#show(this.#options.errorBuilder?.(error, context) ?? errorView(error, context));
    } catch (second) {
      console.error('Error in errorBuilder:', second);
      this.#show(errorView(error, context));
    }
    this.#failed = true;
  }

  #show(view?: HTMLElement): void {
    this.#view?.remove();
    this.#view = undefined;
    this.#failed = false;
    if (!view) return;
    // Unless it is positioned, a builder's element would lie under the canvas.
    view.style.position ||= 'relative';
    this.#stage.element.append(view);
    this.#view = view;
  }
}
