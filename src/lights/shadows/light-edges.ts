import type { WordBuffer } from '../../draw/buffers/word-buffer.js';
import { EDGE_WORDS, type LightRecord } from '../../draw/lights/light-records.js';
import { Segment } from './segment.js';

/** An edge's two ends, then its caster's depth. */
const STRIDE = 5;
/** Edges are cut to this, in the light's own space, so that a long one loses no precision as floats. */
const AROUND_LIGHT = { left: -2, top: -2, right: 2, bottom: 2 };

/** The edges near one light, in its own space, where its radius is 1. */
export class LightEdges {
  /** Fill it in, and `depth`, then call `add`. */
  readonly segment = new Segment();
  /** How far light goes into the solid. */
  depth = 0.5;
  count = 0;
  private numbers = new Float64Array(64 * STRIDE);

  add(): void {
    const { segment } = this;
    if (!segment.clipTo(AROUND_LIGHT)) return;
    const at = this.count++ * STRIDE;
    if (at === this.numbers.length) {
      const numbers = new Float64Array(2 * at);
      numbers.set(this.numbers);
      this.numbers = numbers;
    }
    segment.write(this.numbers, at);
    this.numbers[at + 4] = this.depth;
  }

  /**
   * For a light inside the solid whose edges are those from `first` on: has its shadows fall from just outside the
   * nearest of them, if that is within `reach`. So a torch on a wall lights the room on its own side.
   */
  liftOut(light: LightRecord, first: number, reach: number): void {
    const { segment, numbers } = this;
    let least = reach;
    for (let i = first; i < this.count; i++) {
      segment.read(numbers, i * STRIDE);
      segment.findNearest();
      const { nearX, nearY, distance } = segment;
      if (distance >= least) continue;
      least = distance;
      const isOnEdge = distance < light.pixel / 1000;
      const outX = isOnEdge ? segment.by - segment.ay : nearX;
      const outY = isOnEdge ? segment.ax - segment.bx : nearY;
      const clearance =
        Math.min(reach / 2, Math.max(light.softness, reach / 32)) / Math.sqrt(outX * outX + outY * outY);
      light.sourceX = nearX + outX * clearance;
      light.sourceY = nearY + outY * clearance;
    }
  }

  /** Appends those that can hide any of the light, and tells its record where they are. */
  write(light: LightRecord, stream: WordBuffer): void {
    const { segment, numbers, count } = this;
    // A lamp is never so large as to poke through an edge, or it would shine out on the other side.
    for (let at = 0; at < count * STRIDE; at += STRIDE) {
      this.readFromSource(light, at);
      light.softness = Math.min(light.softness, 0.95 * segment.distance);
    }
    const reach = 1 + Math.abs(light.sourceX) + Math.abs(light.sourceY);
    light.firstEdge = stream.usedWords / EDGE_WORDS;
    for (let at = 0; at < count * STRIDE; at += STRIDE) {
      this.readFromSource(light, at);
      if (segment.distance >= reach) continue;
      // A shadow begins at the far side of its caster, whose own face is therefore lit.
      this.depth = 0;
      this.writeIfAway(light, stream);
      if (numbers[at + 4] === Infinity) continue;
      segment.reverse();
      this.depth = Math.max(numbers[at + 4], light.pixel / 2);
      this.writeIfAway(light, stream);
    }
    light.edgeCount = stream.usedWords / EDGE_WORDS - light.firstEdge;
  }

  private readFromSource({ sourceX, sourceY }: LightRecord, at: number): void {
    const { segment } = this;
    segment.read(this.numbers, at);
    segment.ax -= sourceX;
    segment.ay -= sourceY;
    segment.bx -= sourceX;
    segment.by -= sourceY;
    segment.findNearest();
  }

  /** Writes the segment if it faces away from any part of the lamp. */
  private writeIfAway(light: LightRecord, stream: WordBuffer): void {
    const { ax, ay, bx, by } = this.segment;
    const length = Math.sqrt((bx - ax) ** 2 + (by - ay) ** 2);
    if (length < light.pixel / 1000 || ax * by - ay * bx < -light.softness * length) return;
    const at = stream.append(EDGE_WORDS);
    this.segment.write(stream.floats, at);
    stream.floats[at + 4] = this.depth;
    if (this.depth > 0) light.channelCount = 2;
  }
}
