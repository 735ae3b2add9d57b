import { Viewport } from '../../camera/viewport.js';
import { World } from '../../camera/world.js';
import type { Component } from '../../components/component.js';
import { PositionComponent } from '../../components/position-component.js';
import { hasRole, nodeOf } from '../../components/tree/node-access.js';
import { IS_ROUTE } from '../../components/tree/tree-node.js';
import { hostOf } from '../../input/input-host.js';
import type { Vector2 } from '../../math/vector2.js';
import { setTheme, themeOf } from '../theme/inherited-theme.js';

/**
 * @internal Holds a dialog or a tooltip over everything, outside every clip. It covers the canvas, with the theme and
 * the HUD's or the route's units of the component that it is shown for.
 */
export class TopLayer extends PositionComponent {
  readonly #source: Component;
  readonly #viewport: Viewport | null;
  readonly #route: PositionComponent | undefined;

  /** Adds itself to the game of `source`. */
  constructor(source: Component) {
    super({ priority: Infinity });
    const game = source.findRootGame() as unknown as Component;
    const camera = hostOf(nodeOf(source))._mainCamera()?.owner as { viewport?: Viewport } | undefined;
    const isSeenByCamera = source === game || source.findParent(World, { includeSelf: true });
    this.#source = source;
    this.#viewport =
      source.findParent(Viewport, { includeSelf: true }) ?? ((isSeenByCamera && camera?.viewport) || null);
    this.#route = [...source.ancestors({ includeSelf: true })].find((at) => hasRole(at, IS_ROUTE)) as PositionComponent;
    this.followSource();
    game.add(this);
  }

  /** Call it in each step, for a change of theme. */
  followSource(): void {
    setTheme(this, themeOf(this.#source));
  }

  /** @internal */
  override _layOut(canvasSize: Vector2): void {
    const scale = (this.#viewport?.scale ?? this.#route?.scale.x) || 1;
    this.scale.setValues(scale, scale);
    this.size = canvasSize.clone().scale(1 / scale);
  }

  /** Hides it at once, and takes it out of the game. */
  dismiss(): void {
    this.isVisible = false;
    this.removeFromParent();
  }
}
