// What a file holds. It never changes once read, so any number of players can share it. Every number that an
// animation can key lives in one array for the artboard, the pose; a field called `at` is an index into it.
import type { Matrix } from '../math/matrix.js';

/** A node's numbers in the pose, from its `at`. */
export const X = 0;
export const Y = 1;
export const ROTATION = 2;
export const SCALE_X = 3;
export const SCALE_Y = 4;
export const OPACITY = 5;
/** The first number that depends on the type: a bone's length, a solo's child, a draw order, or a width. */
export const EXTRA = 6;

/** A place in the hierarchy. */
export interface Node {
  readonly type: string;
  readonly name: string;
  readonly at: number;
  readonly isCollapsed: boolean;
  parent: Node | null;
  readonly children: Node[];
  /** Nodes are numbered parents first, so those from `index` to just before `end` are it and its descendants. */
  index: number;
  end: number;
}

/** Ties vertices to bones. Each vertex has four bone numbers, counted from 1, and then four weights. */
export interface Skin {
  readonly boneIds: number[];
  bones: Node[];
  /** For each bone, from the vertices' own space into the bone's, as they were when bound. */
  readonly binds: Matrix[];
  /** Where the vertices were in the artboard when bound. */
  readonly world: Matrix;
  readonly weights: number[];
}

/** One outline of a shape. */
export interface Path {
  readonly node: Node;
  readonly isClosed: boolean;
  /** The number of points, before any corner is rounded. */
  readonly count: number;
  /** For a free-form path: which points have handles (six numbers), not a corner radius (three). */
  readonly curved: boolean[];
  readonly skin: Skin | null;
}

/** How an outline is stroked. Its numbers are the width, then the trim's start, end and offset. */
export interface Stroke {
  readonly at: number;
  readonly cap: CanvasLineCap;
  readonly join: CanvasLineJoin;
  readonly trim: 'off' | 'sequential' | 'synced';
}

/** A fill or a stroke. Its numbers are the opacity, then RGBA or a gradient: squash, start, end and stops. */
export interface Brush {
  readonly at: number;
  readonly kind: 'color' | 'linear' | 'radial';
  /** Each stop is RGBA and a position. */
  readonly stopCount: number;
  readonly fillRule: CanvasFillRule;
  readonly stroke: Stroke | null;
}

/** A textured mesh. Its vertices follow the draw order in the pose. */
export interface Mesh {
  readonly atlas: number;
  readonly uvs: number[];
  readonly triangles: number[];
  readonly skin: Skin | null;
}

/** Shapes that, taken together, limit a drawable to their inside or to their outside. */
export interface Clip {
  readonly shapes: Drawable[];
  readonly keepsInside: boolean;
}

/** A shape or an image. */
export interface Drawable {
  readonly node: Node;
  readonly isVisible: boolean;
  readonly blend: GlobalCompositeOperation;
  readonly scalesStrokes: boolean;
  readonly mesh: Mesh | null;
  readonly paths: Path[];
  /** Fills before strokes. */
  readonly brushes: Brush[];
  clips: Clip[];
}

/** What a translation, rotation or scale constraint does to one part of a transform. */
export interface Channel {
  /** `X`, `Y`, `ROTATION`, `SCALE_X` or `SCALE_Y`. */
  readonly part: number;
  /** Null if the part is not copied from the target. */
  readonly factor: number | null;
  readonly min: number;
  readonly max: number;
}

/** The settings that differ between the kinds of constraint. */
export type Rule =
  | { kind: 'ik'; isInverted: boolean; boneIds: number[] }
  | { kind: 'distance'; distance: number; mode: 'closer' | 'further' | 'exact' }
  | { kind: 'transform'; readsLocal: boolean; writesLocal: boolean }
  | ChannelRule;

/** A translation, rotation or scale constraint. */
export interface ChannelRule {
  kind: 'channels';
  channels: Channel[];
  addsOwn: boolean;
  readsLocal: boolean;
  writesLocal: boolean;
  limitsLocal: boolean;
}

/** A constraint on `owner`. Its one number is the strength. */
export interface Constraint {
  readonly at: number;
  readonly rule: Rule;
  readonly owner: Node;
  readonly target: Node | null;
  /** The nodes that it may move, parents first: an IK's bones from the first to the last, or else the owner. */
  readonly chain: Node[];
  /** The places in `chain` of the bones that an IK names. */
  readonly joints: number[];
}

/** Bends the jelly bones of `bone` along a curve. */
export interface Jelly {
  readonly bone: Node;
  readonly segments: Node[];
  readonly easeIn: number;
  readonly easeOut: number;
  readonly scaleIn: number;
  readonly scaleOut: number;
  readonly inTarget: Node | null;
  readonly outTarget: Node | null;
}

/** A keyframe. `easing` shapes the way to the next: a hold, a straight line, or a Bézier's two control points. */
export interface Key {
  readonly time: number;
  readonly easing: 'hold' | 'linear' | readonly number[];
  readonly values: number[];
}

/** The keys, in time order, of a run of numbers in the pose. */
export interface Track {
  readonly at: number;
  readonly keys: Key[];
}

/** An animation. */
export interface Timeline {
  readonly name: string;
  readonly duration: number;
  readonly loops: boolean;
  readonly tracks: Track[];
  /** In time order. */
  readonly events: { time: number; name: string }[];
}

/** The hierarchy of an artboard. */
export interface Rig {
  /** The pose before any animation. */
  readonly rest: Float64Array;
  readonly nodes: Node[];
  readonly drawables: Drawable[];
  /** In the order that they run. */
  readonly constraints: Constraint[];
  readonly jellies: Map<Node, Jelly>;
}

/** A picture and its animations. */
export interface Artboard extends Rig {
  readonly name: string;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly clipsContents: boolean;
  readonly timelines: Timeline[];
}
