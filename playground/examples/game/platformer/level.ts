import {
  Anchor,
  BlurFilter,
  ColorMatrixFilter,
  FilterEffect,
  FlowField,
  InputActions,
  NavigationGrid,
  Paint,
  type ParticleEmitterComponent,
  ShadowCaster,
  TimerComponent,
  Vector2,
  VignetteFilter,
} from 'flamelet';
import { TiledComponent } from 'flamelet/maps';
import { Beetle } from './beetle.js';
import type { Actions } from './controls.js';
import { Fox } from './fox.js';
import { Gloom } from './gloom.js';
import { Hud } from './hud.js';
import { Lift } from './lift.js';
import { createDust, createSparks } from './particles.js';
import { Scenery } from './scenery.js';
import { Crystal, Ember, Gate, Lantern, Mushroom } from './things.js';
import { createTouchControls } from './touch-controls.js';

/** One run through a land, from its start to its gate. */
export class Level extends Scenery {
  /** Seconds since the start. The clock stops at the gate. */
  time = 0;
  embers = 0;
  falls = 0;
  isWon = false;
  isRecord = false;
  /** Where the fox comes back: the start, or the last lantern. */
  readonly checkpoint = new Vector2();
  actions!: Actions;
  fox!: Fox;
  tiles!: TiledComponent;
  /** Leads to the fox from anywhere near it. One search serves every gloom. */
  scent!: FlowField;
  grid!: NavigationGrid;
  dust!: ParticleEmitterComponent;
  sparks!: ParticleEmitterComponent;
  // A filter that is off, or set to change nothing, costs nothing.
  private readonly vignette = new VignetteFilter({ color: '#140c24', strength: 0, radius: 0.2 });
  private readonly blur = new BlurFilter({ sigma: 2.5, resolution: 0.5, isEnabled: false });
  private readonly pallor = new ColorMatrixFilter();

  get emberCount(): number {
    return this.land.map.objects.filter((object) => object.class === 'Ember').length;
  }

  override onLoad(): void {
    const { art, camera, saves, hasTouch } = this.game;
    const { map, start } = this.land;
    this.fox = new Fox(art, this.checkpoint.setFrom(start), map.properties.get('glow', 'number'));
    this.tiles = new TiledComponent({
      map,
      solid: { Ground: true, Thorns: true },
      oneWay: { Shelves: true },
      factories: {
        Start: () => this.fox,
        Beetle: (object) => new Beetle(art, object),
        Gloom: (object) => new Gloom(art, object),
        Lift: (object) => new Lift(art, object),
        Ember: (object) => new Ember(art, object),
        Lantern: (object) => new Lantern(art, object),
        Mushroom: (object) => new Mushroom(art, object),
        Crystal: (object) => new Crystal(art, object),
        Gate: (object) => new Gate(art, object),
      },
    });
    const ground = this.tiles.tileLayer('Ground');
    ground.add(new ShadowCaster({ lightDepth: 26 }));
    const thorns = this.tiles.tileLayer('Thorns');
    thorns.castsShadows = false;
    thorns.paint = new Paint({ isLit: false });
    this.grid = new NavigationGrid({ layer: ground });
    this.scent = new FlowField({ grid: this.grid, maxCost: 11 });
    this.dust = createDust(art);
    this.sparks = createSparks(art);

    const touch = createTouchControls(art, hasTouch);
    this.actions = new InputActions({
      bindings: saves.bindings,
      touch,
      onActionDown: (action) => action === 'pause' && this.pause(),
    });
    this.addAll([this.actions, this.tiles, this.dust, this.sparks]);
    this.dress(this.fox);
    camera.viewport.addAll([new Hud(this), ...Object.values(touch)]);
    camera.imageFilters = [this.blur, this.pallor, this.vignette];
    // There is more to see above the fox than below it.
    camera.viewfinder.anchor = new Anchor(0.5, 0.6);
    this.followFox();
  }

  override onGameResize(): void {
    this.keepCameraInside();
  }

  override update(dt: number): void {
    if (!this.isWon) this.time += dt;
    this.scent.setTarget(this.fox.center);
    this.blur.isEnabled = false;
  }

  /** The level stands still under the menu, so the blur lasts until its next update. */
  pause(): void {
    if (this.isWon) return;
    this.blur.isEnabled = true;
    this.game.router.pushNamed('pause');
  }

  shake(intensity: number): void {
    if (this.game.saves.settings.hasScreenEffects) this.game.camera.shake({ intensity, duration: 0.2 });
  }

  /** The colour drains and the dark closes in for a moment, and the fox is back. */
  onFoxLost(): void {
    this.falls++;
    this.shake(4);
    if (this.game.saves.settings.hasScreenEffects) {
      const controller = { duration: 0.1, atMaxDuration: 0.25, reverseDuration: 0.3 };
      this.add(new FilterEffect({ target: this.pallor, to: { saturation: 0.4 }, controller }));
      this.add(new FilterEffect({ target: this.vignette, to: { strength: 1 }, controller }));
    }
    const respawn = () => {
      this.fox.appearAt(this.checkpoint);
      for (const gloom of this.tiles.layer('Things').children) if (gloom instanceof Gloom) gloom.goHome();
      this.followFox();
    };
    this.add(new TimerComponent({ period: 0.45, removeOnFinish: true, onTick: respawn }));
  }

  win(): void {
    const { saves, router } = this.game;
    this.isWon = true;
    this.isRecord = saves.addTime(this.land.name, this.time);
    this.add(new TimerComponent({ period: 1.1, onTick: () => router.pushNamed('results') }));
  }

  private followFox(): void {
    this.game.camera.follow(this.fox, {
      snap: true,
      smoothing: 0.12,
      deadZone: { x: 8, y: 36 },
      lookAhead: { x: 44, y: 0 },
    });
  }
}
