import type { OverlayBuilder } from '../components/overlays.js';
import type { TextureAtlas } from '../draw/texture-atlas.js';
import type { ErrorContext, Game } from '../game/game.js';
import { GameRunner } from '../game/game-runner.js';
import type { RenderStats } from '../gpu/render-stats.js';
import { Renderer } from '../gpu/renderer.js';
import { checkInteger, checkPositive, refuse } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';
import { Deferred } from '../math/deferred.js';
import { Signal } from '../math/signal.js';
import { FrameLoop } from './frame-loop.js';
import { showOverlays } from './overlay-stack.js';
import { listenToPage } from './page-input.js';
import { Stage } from './stage.js';
import { errorView, loadingView, type StatusView } from './status-views.js';

/** Milliseconds that a frame of the running loop may spend on new glyphs. The rest follow in the next frames. */
const GLYPH_TIME = 30;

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
  /** @internal Run by `dispose`, last first. */
  readonly _cleanUps: (() => void)[] = [];
  readonly #options: GameWidgetOptions<G>;
  readonly #runner: GameRunner;
  readonly #stage: Stage;
  readonly #loop = new FrameLoop((elapsed) => this.#frame(elapsed, false));
  readonly #started = new Deferred();
  #renderer: Renderer | undefined;
  #view: StatusView | undefined;
  #background: [ColorLike, Color] = [Color.black, Color.black];
  #frameTime = 0;
  #inFrame = false;
  #failed = false;
  #disposed = false;

  constructor(options: GameWidgetOptions<G>) {
    const { game, parent, pixelRatio, maxAtlasPages = 32, autoStart = true } = options;
    try {
      this.#runner = new GameRunner(game);
      if (typeof parent?.append !== 'function') refuse('parent', 'an element', parent);
      if (pixelRatio !== undefined) checkPositive('pixelRatio', pixelRatio);
      checkInteger('maxAtlasPages', maxAtlasPages, 1, 200);
      // A game that another widget is running keeps that widget's overlays; this one will fail to start.
      if (!game._tree.isClaimed) {
        for (const [name, builder] of Object.entries(options.overlayBuilderMap ?? {}))
          game.overlays.addEntry(name, builder);
        game.overlays.addAll(options.initialActiveOverlays ?? []);
      }
    } catch (error) {
      this.#loop.dispose();
      throw error;
    }
    this.game = game;
    this.ready = this.#started.promise;
    this.#options = options;
    this.#stage = new Stage(parent, pixelRatio, (resized) => this.#onStageChange(resized));
    try {
      // A caller who steps by hand may read the canvas long after the step.
      const preserveDrawingBuffer = !autoStart;
      this.#renderer = new Renderer(this.canvas, {
        maxAtlasPages,
        preserveDrawingBuffer,
        onRestored: () => this.#repaint(),
        onError: (error) => game._tree.report(error, game._node, 'render'),
      });
      game.images.maxSize = this.#renderer.atlas.limits.maxTextureSize;
    } catch (error) {
      this.#failToStart(error);
      return;
    }
    // A microtask later, so that a widget that is disposed at once (React's StrictMode) never touches its game.
    queueMicrotask(() => this.#start().catch((error) => this.#failToStart(error)));
  }

  get canvas(): HTMLCanvasElement {
    return this.#stage.canvas;
  }

  /** A snapshot of the last frame's counts. */
  get stats(): FrameStats {
    if (!this.#renderer) throw new Error('There are no stats, since WebGL2 is not available.');
    return { ...this.#renderer.stats, frameTime: this.#frameTime };
  }

  /** @internal */
  get _atlas(): TextureAtlas | undefined {
    return this.#renderer?.atlas;
  }

  /** Updates by exactly `dt` seconds and draws, even while paused. Does nothing before `ready`. */
  step(dt: number): void {
    this.#frame(dt, true);
  }

  /** Stops the game and frees the page and the GPU. The game can be given to a new widget afterwards. */
  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.#loop.dispose();
    for (const cleanUp of this._cleanUps.splice(0).reverse()) cleanUp();
    this.#runner.stop();
    this.#show(undefined);
    this.#renderer?.dispose();
    this.#stage.dispose();
    this.#started.resolve();
  }

  async #start(): Promise<void> {
    if (this.#disposed) return;
    const { game } = this;
    const { loadingBuilder } = this.#options;
    this.#show(loadingBuilder ? { element: loadingBuilder(game) } : loadingView(game));
    this._cleanUps.push(
      game._onFailure.listen(({ error, context }) => this.#showError(error, context)),
      game._onPausedChange.listen((paused) => {
        if (!paused && this.#failed && this.#runner.isRunning) this.#show(undefined);
        if (paused && this._atlas?.isUnfinished) this.#repaint();
        this.#syncLoop();
      }),
    );
    await this.#runner.start(this.#stage.size);
    if (this.#disposed) return;
    if (!this.#failed) this.#show(undefined);
    this._cleanUps.push(listenToPage(game, this.#stage), showOverlays(game, this.#stage));
    this.#repaint();
    this.#syncLoop();
    this.#started.resolve();
  }

  #failToStart(error: unknown): void {
    if (this.#disposed) return;
    this.#showError(error);
    this.#started.reject(error);
  }

  #syncLoop(): void {
    this.#loop.setRunning(this.#options.autoStart !== false && this.#runner.isRunning && !this.game.paused);
  }

  #frame(time: number, exact: boolean): void {
    if (this.#inFrame) throw new Error('step() cannot be called from inside a frame.');
    if (!this.#runner.isRunning || this.#disposed) return;
    const start = performance.now();
    this.#inFrame = true;
    try {
      this.#stage.checkRatio();
      if (exact) this.#runner.update(time);
      else this.#runner.advance(time);
      this.#draw(exact || this.game.paused ? Infinity : GLYPH_TIME);
    } finally {
      this.#inFrame = false;
    }
    this.#frameTime = performance.now() - start;
    this._onFrame.emit(this.#frameTime);
  }

  #draw(patience = Infinity): void {
    const renderer = this.#renderer;
    if (!renderer || !this.#runner.isRunning || this.#disposed) return;
    const { game } = this;
    renderer.atlas.patience = patience;
    try {
      const background = game.backgroundColor();
      if (background !== this.#background[0]) this.#background = [background, Color.from(background)];
      if (!renderer.beginFrame(this.#background[1], this.#stage.size)) return;
      this.#runner.render(renderer.canvas);
      renderer.endFrame();
    } catch (error) {
      game._tree.report(error, game._node, 'render');
    }
  }

  /** Draws with no update, since the canvas lost its picture. */
  #repaint(): void {
    if (this.#inFrame) return;
    this.game._tree.isMuted = this.#failed;
    this.#draw();
    this.game._tree.isMuted = false;
  }

  #onStageChange(resized: boolean): void {
    const { size } = this.#stage;
    // A game that is folded away keeps its last size, so no layout divides by zero.
    if (resized && size.x > 0 && size.y > 0 && !size.equals(this.game.canvasSize)) this.#runner.resize(size);
    this.#repaint();
  }

  /** The first error stays: later ones usually follow from it. */
  #showError(error: unknown, context?: ErrorContext): void {
    if (this.#failed) return;
    const { errorBuilder } = this.#options;
    try {
      this.#show(errorBuilder ? { element: errorBuilder(error, context) } : errorView(error, context));
    } catch (second) {
      console.error('Error in errorBuilder:', second);
      this.#show(errorView(error, context));
    }
    this.#failed = true;
  }

  #show(view: StatusView | undefined): void {
    this.#view?.element.remove();
    this.#view?.dispose?.();
    this.#view = undefined;
    this.#failed = false;
    if (!view) return;
    // Unless it is positioned, a builder's element would lie under the canvas.
    view.element.style.position ||= 'relative';
    this.#stage.element.append(view.element);
    this.#view = view;
  }
}
