import type { BatchEnd } from '../draw/commands/command.js';

const CAUSES: Record<BatchEnd, string> = {
  'end of frame': 'nothing more to draw',
  texture: 'an image outside the atlas: over 2048 px, a video or a render texture',
  'blend mode': 'to or from multiply or screen',
  shader: 'a paint with another shader, or other uniforms',
  clip: 'a clip or a viewport began or ended',
  'render target': 'a render texture, a filter, lighting or a post-process',
  'retained buffer': 'a tile layer, a SpriteBatch or a StaticLayer has a buffer of its own',
  'buffer full': 'more quads than one upload holds',
};
const MAX_LINES = 12;

/** A line for each run of draw calls that ended for one reason, in order. */
export function explainBatchEnds(ends: readonly BatchEnd[]): string[] {
  const lines: string[] = [];
  let next = 0;
  while (next < ends.length && lines.length < MAX_LINES) {
    const first = next;
    while (ends[next] === ends[first]) next++;
    lines.push(`${next > first + 1 ? `${first + 1}–${next}` : next}. ${ends[first]}: ${CAUSES[ends[first]]}`);
  }
  const rest = new Map<BatchEnd, number>();
  for (const end of ends.slice(next)) rest.set(end, (rest.get(end) ?? 0) + 1);
  if (rest.size > 0) lines.push(`Then ${[...rest].map(([end, count]) => `${count} × ${end}`).join(', ')}`);
  return lines;
}
