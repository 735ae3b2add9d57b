import type { TreeNode } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import { LightRecord } from '../draw/lights/light-records.js';
import { LitPicture } from '../draw/lights/lit-picture.js';
import { DrawState } from '../draw/state/draw-state.js';
import { Passes } from '../draw/targets/passes.js';
import { LIGHT_KINDS } from '../gpu/lights/light-kinds.js';
import type { Color } from '../math/color.js';
import { NodePlacement } from './placing/node-placement.js';
import { placeLight } from './placing/place-light.js';
import { WorldLights } from './placing/world-lights.js';
import { Shadows } from './shadows/shadows.js';
import { placeSurfaceMaps } from './surfaces/surface-maps.js';

/** A `Lighting`, as a view sees it. */
interface Settings {
  readonly ambient: Color;
  readonly lightsBackground: boolean;
}

/** Each canvas has one for each depth of cameras that see cameras. */
const byCanvas = /* @__PURE__ */ new WeakMap<Canvas, LitView[]>();

/** Draws one camera's world, then finds the lights and shadows in view and lights it with them. */
export class LitView {
  private readonly picture: LitPicture;
  private readonly records: LightRecord[] = [];
  private readonly placement = new NodePlacement();
  private readonly shadows = new Shadows();
  /** From the world to a picture of the world alone. */
  private readonly toPicture = new DrawState();
  // In fields, so that a frame allocates no closure. They are null between pictures.
  private settings: Settings | null = null;
  private world: TreeNode | null = null;
  private drawWorld: ((canvas: Canvas) => void) | null = null;

  private constructor(depth: number) {
    this.picture = new LitPicture(depth, LIGHT_KINDS, placeSurfaceMaps);
  }

  static render(canvas: Canvas, settings: Settings, world: TreeNode, drawWorld: (canvas: Canvas) => void): void {
    const { left, top, right, bottom } = canvas.view.clip;
    if (right <= left || bottom <= top) return;
    const views = byCanvas.get(canvas) ?? [];
    byCanvas.set(canvas, views);
    let depth = 0;
    while (depth < views.length && views[depth].world) depth++;
    views[depth] ??= new LitView(depth);
    const view = views[depth];
    view.settings = settings;
    view.world = world;
    view.drawWorld = drawWorld;
    try {
      // A recording has no edge to make a picture of. It is not kept anyway, since lights cannot be replayed.
      if (settings.lightsBackground || canvas.isRecording) view.drawLit(canvas);
      else view.drawApart(canvas);
    } finally {
      view.settings = view.world = view.drawWorld = null;
    }
  }

  /** Lights the world in a picture of its own, and lays that over what is behind it. */
  private drawApart(canvas: Canvas): void {
    const { left, top, right, bottom } = canvas.view.clip;
    this.toPicture.copy(canvas.view as DrawState);
    this.toPicture.e -= left;
    this.toPicture.f -= top;
    const target = canvas.parts.of(Passes).capture(right - left, bottom - top, this.drawInPicture);
    canvas.save();
    canvas.setTransform(1, 0, 0, 1, 0, 0);
    canvas.drawRegion(target.region, left, top, right - left, bottom - top);
    canvas.restore();
    target.release();
  }

  private readonly drawInPicture = (canvas: Canvas): void => {
    const { a, b, c, d, e, f } = this.toPicture;
    canvas.setTransform(a, b, c, d, e, f);
    this.drawLit(canvas);
  };

  private drawLit(canvas: Canvas): void {
    const { picture, settings, world } = this;
    if (!settings || !world) return;
    picture.begin(canvas);
    try {
      this.drawWorld?.(canvas);
    } finally {
      picture.endWorld();
    }
    const count = this.findLights(canvas, world);
    picture.light(settings.ambient, canvas.view.opacity, this.records, count);
  }

  /** Fills the first of `records` with the lights that reach the view, and returns how many. */
  private findLights({ view, frameNumber }: Canvas, world: TreeNode): number {
    const { records, placement, shadows } = this;
    const { lights } = WorldLights.of(world);
    let count = 0;
    let hasCasters = false;
    for (let i = 0; i < lights.length; i++) {
      const light = lights[i];
      records[count] ??= new LightRecord();
      if (!placement.read(light, view) || !placeLight(light, placement, view.clip, records[count])) continue;
      if (light.castsShadows) {
        if (!hasCasters) shadows.begin(world, view, frameNumber);
        hasCasters = true;
        shadows.cast(records[count], this.picture.edges);
      }
      count++;
    }
    shadows.end();
    return count;
  }
}
