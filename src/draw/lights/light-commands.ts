import type { WordBuffer } from '../buffers/word-buffer.js';
import { Command } from '../commands/command.js';
import type { QuadsCommand } from '../commands/quads-command.js';
import { Clip } from '../state/draw-state.js';

/** What lighting needs to know of the world beside its colours: which way it faces, or the part that glows. */
export type SurfaceKind = 'normals' | 'glow';

/** Draws earlier commands again, into a picture of their normals or their glow. */
export class SurfaceCommand extends Command {
  surface: SurfaceKind = 'normals';
  /** How many lit cameras its own is inside. Each has its own pictures. */
  depth = 0;
  /** It is the first for this picture, and empties it. */
  clears = false;
  /** Only this part is needed. */
  readonly box = new Clip();
  /** Only the first `count` belong to this frame. */
  readonly sources: QuadsCommand[] = [];
  count = 0;
  /** Quads to leave out at the start of the first source. */
  skipped = 0;
}

/** Multiplies what is in the clip by the light that falls on it. */
export class LightsCommand extends Command {
  /** As for {@link SurfaceCommand}. */
  depth = 0;
  /** Half of the ambient light, then how much of the lighting shows, from 0 to 1. */
  readonly ambient = new Float32Array(4);
  lights: WordBuffer | null = null;
  edges: WordBuffer | null = null;
  /** Its lights are in three runs: smooth ones, sharp ones, and those with shadows. */
  firstSmooth = 0;
  firstSharp = 0;
  firstShadowed = 0;
  end = 0;
  hasCones = false;
  hasNormals = false;
  hasGlow = false;
  /** All that glows is in here. */
  readonly glowBox = new Clip();

  override release(): void {
    this.lights = this.edges = null;
  }
}
