import type { LightRecord } from '../../draw/lights/light-records.js';
import type { Clip } from '../../draw/state/draw-state.js';
import type { NodePlacement } from './node-placement.js';
import type { Light } from './world-lights.js';

/** Fills in the record of a light, with no shadows yet. False if it lights nothing in the clip. */
export function placeLight(light: Light, placement: NodePlacement, clip: Clip, record: LightRecord): boolean {
  const { a, b, c, d, e, f, opacity } = placement;
  const { radius } = light;
  const { box } = record;
  const reachX = radius * Math.sqrt(a * a + c * c);
  const reachY = radius * Math.sqrt(b * b + d * d);
  const left = Math.max(clip.left, Math.floor(e - reachX));
  const top = Math.max(clip.top, Math.floor(f - reachY));
  const right = Math.min(clip.right, Math.ceil(e + reachX));
  const bottom = Math.min(clip.bottom, Math.ceil(f + reachY));
  if (!(radius > 0 && left < right && top < bottom)) return false;
  box.setBox(left | 0, top | 0, right | 0, bottom | 0);

  light._describe(record);
  record.red *= opacity;
  record.green *= opacity;
  record.blue *= opacity;
  const determinant = (a * d - b * c) * radius;
  record.a = d / determinant;
  record.b = -b / determinant;
  record.c = -c / determinant;
  record.d = a / determinant;
  record.x = e;
  record.y = f;
  record.pixel = 1 / (radius * placement.scale);
  record.elevation /= record.pixel;
  record.sourceX = record.sourceY = 0;
  record.edgeCount = 0;
  record.channelCount = 1;
  return record.red + record.green + record.blue > 0 && record.halfCone > 0;
}
