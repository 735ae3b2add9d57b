import type { Component as TreeComponent } from '../components/component.js';
import { nodeOf } from '../components/tree/node-access.js';
import { reportOrThrow } from '../components/walks/update-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { Game, type GameOptions } from '../game/game.js';
import type { Anchor } from '../math/anchor.js';
import type { Point } from '../math/vector2.js';
import type { Component } from './component.js';
import type { Entity } from './entity.js';
import type { RenderSystem } from './game-systems.js';
import { ParticleComponent } from './particle-system.js';
import {
  AnchorComponent,
  AngleComponent,
  FlipComponent,
  type FlipInit,
  PositionComponent,
  SizeComponent,
} from './placement-components.js';
import { SpriteComponent } from './sprite-component.js';
import { TextComponent } from './text-component.js';
import { World } from './world.js';

/** The settings of `game.createEntity`. Vectors are copied. */
export interface EntityOptions extends FlipInit {
  name?: string;
  /** Default (0, 0). */
  position?: Point;
  /** Default (0, 0). */
  size?: Point;
  /** Radians, clockwise. Default 0. */
  angle?: number;
  /** Default top left. */
  anchor?: Anchor;
}

/** A {@link World}, typed to fit where a game's world is a tree component. It has none of a component's members. */
export type GameWorld = World & TreeComponent & Record<Exclude<keyof TreeComponent, keyof World>, never>;

/** A game made of entities and systems. Register yours in `init`. Coordinates are the canvas's. */
export class OxygenGame extends Game {
  readonly #world = new World();
  /** Whether the systems have still to run, and whether they have drawn, in this frame. */
  #isDue = false;
  #hasDrawn = false;

  constructor(options?: GameOptions) {
    super(options);
    this.#world._game = this;
    const types = [
      PositionComponent,
      SizeComponent,
      AngleComponent,
      AnchorComponent,
      FlipComponent,
      SpriteComponent,
      TextComponent,
      ParticleComponent,
    ];
    for (const type of types) this.#world.registerComponent<Component>(type);
  }

  /** Its entities and systems. The built-in components are registered; no system is. */
  override get world(): GameWorld {
    return this.#world as GameWorld;
  }

  /** Register components and systems, load assets and make entities here. The systems are initialised after it. */
  init(): void | Promise<void> {}

  /** Runs `init`, so an override must await `super.onLoad()`. */
  override async onLoad(): Promise<void> {
    await this.init();
    this.#world.init();
  }

  /** A new entity with a position, a size, an angle, an anchor and a flip. */
  createEntity(options: EntityOptions = {}): Entity {
    const entity = this.#world.createEntity(options.name);
    try {
      return entity
        .add(PositionComponent, options.position)
        .add(SizeComponent, options.size)
        .add(AngleComponent, options.angle)
        .add(AnchorComponent, options.anchor)
        .add(FlipComponent, options);
    } catch (error) {
      entity.dispose();
      throw error;
    }
  }

  /** The systems run when an override calls `super.update`, or else after it. */
  override update(dt: number): void {
    this.#isDue = false;
    this.#execute(dt);
    super.update(dt);
  }

  override updateTree(dt: number): void {
    this.#isDue = true;
    super.updateTree(dt);
    if (this.#isDue) this.#execute(dt);
  }

  /** The systems draw when an override calls `super.render`, or else over what it drew. */
  override render(canvas: Canvas): void {
    this.#hasDrawn = true;
    this.#renderSystems(canvas);
    super.render(canvas);
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    if (!this.#hasDrawn) this.#renderSystems(canvas);
    this.#hasDrawn = false;
    super._renderChildren(canvas);
  }

  #execute(dt: number): void {
    try {
      this.#world.execute(dt);
    } catch (error) {
      reportOrThrow(error, nodeOf(this), 'update');
    }
  }

  #renderSystems(canvas: Canvas): void {
    const { systems } = this.#world;
    for (let i = 0; i < systems.length; i++) {
      const system = systems[i] as RenderSystem;
      if (!system._isReady || !system.render) continue;
      const outer = canvas.enter();
      try {
        system.render(canvas);
      } catch (error) {
        reportOrThrow(error, nodeOf(this), 'render');
      } finally {
        canvas.leave(outer);
      }
    }
  }
}
