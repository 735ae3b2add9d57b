import { Game, GameWidget, StatsPanel } from 'flamelet';
import type { Inspector } from 'flamelet/inspector';
import { element, Page, type Showing } from './page.js';

/** What an example's first file exports. */
export interface ExampleModule {
  default(page: Page): Showing | Promise<Showing>;
}

let statsAreOpen = false;

/** One run of an example, with its stage, controls and stats. The page and the sandboxed frame show the same. */
export class View {
  readonly element = element('div');
  readonly page: Page;
  private hasLeft = false;

  constructor() {
    const [stage, controls, panel] = ['stage', 'controls', 'panel'].map((id) => element('div', { id }));
    this.element.append(stage, controls, panel);
    this.page = new Page(stage, controls, panel);
  }

  /** Resolves once the game has drawn, or the view was left. */
  async start(loading: Promise<ExampleModule>): Promise<void> {
    const { page } = this;
    const { default: create } = await loading;
    if (this.hasLeft) return;
    const showing = typeof create === 'function' ? await create(page) : undefined;
    if (this.hasLeft) return page.leave();
    const options = showing instanceof Game ? { game: showing } : showing;
    if (!options?.game) {
      throw new TypeError(
        'The default export must be a function that returns a game: export default () => new MyGame();',
      );
    }
    const widget = new GameWidget({ ...options, parent: page.stage });
    page.onLeave(() => widget.dispose());
    page.announce(widget);
    page.toggle('Debug', widget.game.debugMode, (on) => {
      widget.game.debugMode = on;
    });
    this.offerInspector(widget);
    // Under the controls, where it covers nothing; it stays folded or unfolded from one example to the next.
    const stats = new StatsPanel({ widget, parent: this.element, open: statsAreOpen });
    page.onLeave(() => {
      statsAreOpen = stats.element.open;
    });
    // For the browser's console, and for tests.
    Object.assign(window, { widget, game: widget.game });
    await widget.ready;
  }

  leave(): void {
    this.hasLeft = true;
    this.page.leave();
  }

  /** The inspector downloads when it is first asked for, and shows under the controls. */
  private offerInspector(widget: GameWidget): void {
    const parent = element('div', { id: 'inspector' });
    let inspector: Inspector | undefined;
    this.page.toggle('Inspect', false, async (on) => {
      inspector?.dispose();
      inspector = undefined;
      if (!on) return parent.remove();
      this.page.panel.before(parent);
      const { Inspector } = await import('flamelet/inspector');
      if (parent.isConnected) inspector ??= new Inspector({ widget, parent });
    });
  }
}
